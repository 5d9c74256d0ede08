/**
 * The rostering engine as the rest of Wardline sees it, with names and dates. {@link
 * org.wardline.ward.roster.WardProblem} is the way in. On the way back, {@code Roster} gives the
 * duties, and {@code GapFinder} the gaps with their obstacles and proofs.
 */
package org.wardline.ward.roster;
