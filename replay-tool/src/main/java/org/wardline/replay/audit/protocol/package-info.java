/**
 * The {@link org.wardline.replay.audit.protocol.ProtocolCheck} of the simpler protocols, and the
 * checks that several protocols share. A protocol that takes more than one class has a package
 * below.
 */
package org.wardline.replay.audit.protocol;
