/** Checks the token protocol: its assessment, elections, hearings and bid tokens. */
package org.wardline.replay.audit.protocol.token;
