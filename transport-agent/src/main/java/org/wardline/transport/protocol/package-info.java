/**
 * What the transport agent's protocols have in common. Each protocol that negotiates has a package
 * below.
 */
package org.wardline.transport.protocol;
