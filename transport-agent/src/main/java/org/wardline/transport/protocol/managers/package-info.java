/**
 * The resource-managers protocol, in which the transport agent only opens iterations and records
 * agreements.
 */
package org.wardline.transport.protocol.managers;
