/** The scheduled export, which hands a billing system each change of a cost exactly once. */
package org.wardline.planning.export;
