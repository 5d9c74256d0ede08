/**
 * The synchronized and concurrent protocols, in which the transport agent runs every loop itself.
 */
package org.wardline.transport.protocol.central;
