/** What wards and the transport agent must agree on. */
package org.wardline.negotiation;
