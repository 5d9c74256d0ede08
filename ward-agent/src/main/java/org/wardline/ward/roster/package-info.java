/**
 * The rostering engine as the rest of Wardline sees it: {@link
 * org.wardline.ward.roster.WardProblem} turns a ward's names, dates and rules into a model, and the
 * model's solutions back into duties and gaps.
 */
package org.wardline.ward.roster;
