/**
 * The General Iterative Restart Algorithm, over forward checking with conflict-directed
 * backjumping. A variable is a <em>place</em>: one person's share of one task on one slot. Its
 * values are the people, and nobody. It knows rules only through the model's interfaces.
 */
package org.wardline.rostering.gira;
