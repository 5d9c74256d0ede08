/**
 * Finds a model's best roster, and a bound on its score. It lets each person work a mix of
 * schedules (column generation), then <em>dives</em> step by step to one schedule each, and does
 * the same again on parts of the best roster. {@link org.wardline.rostering.solver.Solver} is the
 * way in.
 */
package org.wardline.rostering.solver;
