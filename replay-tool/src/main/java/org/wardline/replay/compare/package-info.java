/** What differs: between two runs, and between a ward's own best roster and the one it works. */
package org.wardline.replay.compare;
