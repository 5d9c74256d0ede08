/** Turns a settled week and what has happened since into the input of a repair. */
package org.wardline.replay.repair;
