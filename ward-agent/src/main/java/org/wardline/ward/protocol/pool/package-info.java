/** A ward's part in the pool protocol. */
package org.wardline.ward.protocol.pool;
