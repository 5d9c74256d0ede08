/** Says in plain words how a week came about, and how two weeks differ. */
package org.wardline.replay.explain;
