/**
 * A ward's answers to requests and suggestions for change, from the transport agent or from a
 * line's manager.
 */
package org.wardline.ward.protocol.changes;
