/**
 * Checks the protocols that try one entry at a time: synchronized, concurrent and
 * resource-managers.
 */
package org.wardline.replay.audit.protocol.loops;
