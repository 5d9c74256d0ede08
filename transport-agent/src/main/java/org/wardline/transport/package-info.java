/**
 * The transport agent and the phases of a run: it gathers the wards' requests for seats, runs a
 * protocol, and settles the week.
 */
package org.wardline.transport;
