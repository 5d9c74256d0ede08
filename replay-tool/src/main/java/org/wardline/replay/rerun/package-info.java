/** Negotiates a logged week again, in memory, and compares every event. */
package org.wardline.replay.rerun;
