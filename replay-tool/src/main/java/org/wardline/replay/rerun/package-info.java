/** Negotiates a logged week again, in memory: as it was, or as it might have been. */
package org.wardline.replay.rerun;
