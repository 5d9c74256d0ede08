/**
 * Plans one person's cheapest schedule at given prices for the slots, by dynamic programming over a
 * graph that is unrolled from the person's rules. {@link
 * org.wardline.rostering.planner.SchedulePlanner} is the way in.
 */
package org.wardline.rostering.planner;
