/**
 * How likely each person is to work each slot, if every legal roster is the likelier the less it
 * costs. This is belief propagation between people and crews. {@link
 * org.wardline.rostering.odds.RosterOdds} is the way in.
 *
 * <p>A <em>gain</em> is an amount of money in favour of working a slot. At a temperature T, a gain
 * of g multiplies the odds by exp(g / T).
 */
package org.wardline.rostering.odds;
