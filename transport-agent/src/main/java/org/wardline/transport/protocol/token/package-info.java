/**
 * The token protocol, in which the transport agent records agreements and bid tokens, and rations
 * seats at the end.
 */
package org.wardline.transport.protocol.token;
