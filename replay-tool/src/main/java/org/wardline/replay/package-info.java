/** Everything that is done with a run's log: project it, audit it, explain it, repeat it. */
package org.wardline.replay;
