/**
 * The token protocol, in which the transport agent keeps the books and the bid tokens, and rations
 * seats at the end.
 */
package org.wardline.transport.protocol.token;
