/** Sick calls: the commands that repair a settled week, and that rank who could cover a shift. */
package org.wardline.cli.replan;
