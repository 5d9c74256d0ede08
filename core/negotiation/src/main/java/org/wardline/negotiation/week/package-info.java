/** The week's slots, the trips that serve them, and which of those a repair may still change. */
package org.wardline.negotiation.week;
