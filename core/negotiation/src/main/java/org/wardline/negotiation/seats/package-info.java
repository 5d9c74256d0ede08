/** The Global Seats Table and its price. */
package org.wardline.negotiation.seats;
