/** A ward in the pool protocol: it offers draft rosters, and the transport agent picks one. */
package org.wardline.ward.protocol.pool;
