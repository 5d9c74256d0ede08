/** The lines and their towns, the seats table, and what a change to the table costs. */
package org.wardline.negotiation.seats;
