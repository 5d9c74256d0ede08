/** How wards settle the shifts of the people whom they share, before any protocol begins. */
package org.wardline.ward.protocol.shared;
