/** The pool protocol, in which the transport agent searches among the wards' timetables. */
package org.wardline.transport.protocol.pool;
