/** Checks how wards settle the shifts of the people whom they share. */
package org.wardline.replay.audit.shared;
