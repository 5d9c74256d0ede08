/** The transport agent's side of each protocol. */
package org.wardline.transport.protocol;
