/** The resource-managers protocol, in which the transport agent only keeps time and the books. */
package org.wardline.transport.protocol.managers;
