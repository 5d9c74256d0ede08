/** A ward's side of the negotiation: events in, searches on its own roster, events out. */
package org.wardline.ward.agent;
