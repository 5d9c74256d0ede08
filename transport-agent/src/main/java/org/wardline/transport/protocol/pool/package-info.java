/**
 * The pool protocol, in which the transport agent searches among the wards' alternative rosters.
 */
package org.wardline.transport.protocol.pool;
