/** Judges rosters by a ward's demand, wishes and rules, in the plainest way and from scratch. */
package org.wardline.replay.audit.roster;
