/** What a ward's sides of all protocols share. */
package org.wardline.ward.protocol;
