/** Changes a hospital's calendar: publishes a run, takes one back, and ends double charges. */
package org.wardline.planning.calendar;
