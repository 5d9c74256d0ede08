/** Each hospital's calendar: which published plan stands on which date. */
package org.wardline.log.calendar;
