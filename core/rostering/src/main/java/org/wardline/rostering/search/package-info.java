/** Local search: a roster that prices a move without making it, and annealing over such moves. */
package org.wardline.rostering.search;
