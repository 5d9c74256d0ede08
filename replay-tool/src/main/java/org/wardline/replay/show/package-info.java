/** Events for people and for scripts. It goes by the schemas, so a new kind needs no code here. */
package org.wardline.replay.show;
