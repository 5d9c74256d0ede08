/**
 * Finds a model's best roster: column generation with a bound, dives to whole schedules, and the
 * same again on parts of the best roster. {@link org.wardline.ward.solver.Solver} is the way in.
 */
package org.wardline.rostering.solver;
