/** The transport agent: it gathers the wards' requests, runs a protocol, and settles the week. */
package org.wardline.transport;
