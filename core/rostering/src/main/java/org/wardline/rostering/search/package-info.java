/**
 * Local search: a roster that prices a move without making it, and annealing over such moves. To
 * <em>flip</em> a slot is to take it if it is not worked, and to drop it if it is. {@link
 * org.wardline.rostering.search.Annealer} is the way in. The seeded random numbers, the outside
 * prices and the loss limits serve the other searches too.
 */
package org.wardline.rostering.search;
