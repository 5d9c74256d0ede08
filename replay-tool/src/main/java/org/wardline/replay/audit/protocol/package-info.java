/** One check for each protocol. A new protocol is one class, and one case in {@code Steps.of}. */
package org.wardline.replay.audit.protocol;
