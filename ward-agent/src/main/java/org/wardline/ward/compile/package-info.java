/**
 * Turns a ward, with its names, dates and rule tables, into a model for the solvers. {@link
 * org.wardline.ward.compile.RuleKinds} leads from each row of the rules table to the class that
 * puts it in force.
 */
package org.wardline.ward.compile;
