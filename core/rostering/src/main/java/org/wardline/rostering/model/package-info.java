/**
 * A rostering problem in numbers, for any horizon, with no names, dates or files.
 *
 * <p>A <em>slot</em> is one shift on one day, numbered {@code day * shifts + shift}. A person's
 * <em>schedule</em> is a {@code long[]} with one number a day, whose bits are the shifts worked. A
 * slot's <em>crew</em> is the people on it. Person rules evaluate schedules; posts and crew rules
 * evaluate crews.
 */
package org.wardline.rostering.model;
