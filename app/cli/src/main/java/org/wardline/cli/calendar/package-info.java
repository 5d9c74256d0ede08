/** The commands that show a hospital's calendar, and take a run out of it. */
package org.wardline.cli.calendar;
