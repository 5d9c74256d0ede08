/** Repairs a settled week after a sick call, and ranks who could cover a shift. */
package org.wardline.planning.revise;
