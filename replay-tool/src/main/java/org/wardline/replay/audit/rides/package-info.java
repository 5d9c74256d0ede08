/** Prices trips afresh, and checks the rides that were booked. Amounts are in minor units. */
package org.wardline.replay.audit.rides;
