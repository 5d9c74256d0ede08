/**
 * The General Iterative Restart Algorithm, over forward checking with conflict-directed
 * backjumping. A variable is a <em>place</em>: the room for one person in a post. Its values are
 * the people, and nobody. It knows rules only through the model's interfaces.
 */
package org.wardline.rostering.gira;
