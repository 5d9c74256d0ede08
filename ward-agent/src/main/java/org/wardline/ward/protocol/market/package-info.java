/** A ward in the market: its search against each tariff, its bids, and its values for seats. */
package org.wardline.ward.protocol.market;
