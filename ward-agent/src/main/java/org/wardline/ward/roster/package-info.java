/**
 * The rostering engine as the rest of Wardline sees it, with names and dates. {@link
 * org.wardline.ward.roster.WardProblem} is the way in.
 *
 * <p>{@code WardCompiler} turns a ward into a model, and {@code RuleKinds} leads it from each row
 * of the rules table to the class that puts it in force. On the way back, {@code Roster} gives the
 * duties, and {@code GapFinder} the gaps with their obstacles and proofs.
 */
package org.wardline.ward.roster;
