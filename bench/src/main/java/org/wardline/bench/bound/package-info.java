/**
 * A Lagrangian lower bound on a week's total: transport, plus the price of the points given up.
 *
 * <p>Whoever works a served slot must be carried. That constraint is replaced by a price for each
 * <em>person</em> and trip. Prices by town would give only the convex envelope of the fares, in
 * which a seat never costs more than in a full vehicle. With a price each, a tenth of a vehicle can
 * carry only a tenth of any one person, and a tenth of what one ward has places for ({@code
 * CrewCeiling}).
 *
 * <p>The week then falls apart into trips and wards. Each trip picks the riders who make its profit
 * largest ({@code PricedTrip}), at fares that are never above the true ones ({@code HireCosts}).
 * Within a ward, the demand, the crew rules and the permitted range get prices too ({@code
 * PricedWard}), and each person picks the cheapest of all their legal schedules ({@code
 * Schedules}). Trips and people are solved exactly, by dynamic programs. Any legal week is among
 * their choices, and its price terms add up to zero or less. So the sum of the cheapest choices is
 * at most its total, <em>whatever the prices are</em>.
 *
 * <p>Prices alone let a person work a part of a shift, and a trip hire a part of a vehicle. Two
 * kinds of branching take some of that back. Each divides the possibilities into cases that leave
 * none out, gives every case prices of its own, and counts the lowest.
 *
 * <ul>
 *   <li>{@code WardCases} splits on who works a slot. Wards are independent at given prices of
 *       rides, so their gains add up.
 *   <li>{@code TripCases} splits the whole week on what one trip spends.
 * </ul>
 *
 * <p>Subgradient steps ({@code Price}) and linear programs ({@code WardProgram}) only look for good
 * prices. The bound is always worked out from the dynamic programs, so it rests on no solver's
 * tolerance, and holds however little work is done.
 *
 * <p>Points given up count from the own best roster that the ward's solver finds. If a better one
 * exists, true totals are higher and the true range is narrower, so the bound still holds. Limits
 * on load depend on which own best roster is found, so with a load tolerance the bound is that for
 * runs of the given seed.
 *
 * <p>Limits on vehicles, caps on one person's losses and demand with a weight are left out, which
 * keeps the bound valid but makes it weaker. Repairs and weeks with gaps are refused.
 */
package org.wardline.bench.bound;
