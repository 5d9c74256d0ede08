/** The week's shifts as instants, and the trips that serve them. */
package org.wardline.negotiation.week;
