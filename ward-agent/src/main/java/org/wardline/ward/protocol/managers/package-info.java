/** The resource-managers protocol: a line's manager, and a ward that hears from several. */
package org.wardline.ward.protocol.managers;
