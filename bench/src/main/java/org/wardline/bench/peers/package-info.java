/**
 * Central solvers that see every ward's secrets, for comparison with the negotiation.
 *
 * <p>A person's week is a {@code long} here, with a bit for each slot that they work. Totals are in
 * thousandths of a minor unit, like the price of a point.
 */
package org.wardline.bench.peers;
