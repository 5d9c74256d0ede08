/**
 * A ward in the market and in a repair: its search against each tariff, its bids, and its values
 * for seats.
 */
package org.wardline.ward.protocol.market;
