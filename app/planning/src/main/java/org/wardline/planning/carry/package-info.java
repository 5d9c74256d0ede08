/** Copies into a run's input what it must know of the calendar, so that it replays alone. */
package org.wardline.planning.carry;
