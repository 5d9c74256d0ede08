/**
 * A ward's roles in the token protocol. After stage I only one thing is under way at a time, and
 * whoever asks several wards waits for all, so timing decides nothing.
 */
package org.wardline.ward.protocol.token;
