/**
 * A Lagrangian lower bound on a week's total: transport, plus the price of the points given up.
 *
 * <p>Three kinds of constraint are replaced by prices:
 *
 * <ul>
 *   <li>each slot's demand and crew rules ({@code CrewLimit});
 *   <li>each ward's permitted range ({@code PricedWard});
 *   <li>that whoever works a served slot is carried, with a price for each <em>person</em> and
 *       trip. Prices by town would give only the convex envelope of the fares, in which a seat
 *       never costs more than in a full vehicle. With a price each, a tenth of a vehicle can carry
 *       only a tenth of any one person.
 * </ul>
 *
 * <p>The week then falls apart. Each person picks the cheapest of all their legal schedules ({@code
 * Schedules}), and each trip picks the riders who make its profit largest ({@code PricedTrip}).
 * Both are solved exactly, by dynamic programs, at fares that are never above the true ones ({@code
 * HireCosts}). Any legal week is among these choices, and its price terms add up to zero or less.
 * So the sum of the cheapest choices is at most its total, <em>whatever the prices are</em>.
 * Subgradient steps only make the bound higher: it rests on no tolerance, and holds wherever they
 * stop. The remaining time goes to branching on what single trips spend ({@code Cases}).
 *
 * <p>Points given up count from the own best roster that the ward's solver finds. If a better one
 * exists, true totals are higher and the true range is narrower, so the bound still holds. Limits
 * on load depend on which own best roster is found, so with a load tolerance the bound is that for
 * runs of seed 1.
 *
 * <p>Limits on vehicles, caps on one person's losses and demand with a weight are left out, which
 * keeps the bound valid but makes it weaker. Repairs and weeks with gaps are refused.
 */
package org.wardline.bench.bound;
