/** Checks the token protocol: its assessment, elections, requests for change and bid tokens. */
package org.wardline.replay.audit.protocol.token;
