/**
 * A ward's search for a roster that leaves an entry, and its answers to those who ask for one: the
 * transport agent, a resource manager or another ward.
 */
package org.wardline.ward.protocol.changes;
