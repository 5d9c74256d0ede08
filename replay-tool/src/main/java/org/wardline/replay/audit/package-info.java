/**
 * Checks a run's log without repeating its search. Nothing here or below uses the agents' code or
 * the code that they share, so that a fault there cannot vouch for itself.
 */
package org.wardline.replay.audit;
