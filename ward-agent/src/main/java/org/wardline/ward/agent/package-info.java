/**
 * The agent of one ward. It opens and closes a run, and passes the events between to the ward's
 * side of the run's protocol.
 */
package org.wardline.ward.agent;
