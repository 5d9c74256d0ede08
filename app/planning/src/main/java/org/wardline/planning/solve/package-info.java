/** Rosters one ward by itself, against the clock. */
package org.wardline.planning.solve;
