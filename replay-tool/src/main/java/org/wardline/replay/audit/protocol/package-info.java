/**
 * One {@link org.wardline.replay.audit.protocol.Steps} for each protocol, and the checks that
 * several of them share. A protocol that takes more than one class has a package below.
 */
package org.wardline.replay.audit.protocol;
