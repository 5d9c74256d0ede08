/**
 * What can be done with a run's log: audit, rerun, explain, compare and show it. Each has a package
 * below.
 */
package org.wardline.replay;
