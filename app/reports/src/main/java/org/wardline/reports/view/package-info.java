/** A settled week arranged as people read it. Pages, workbooks and calendars all draw on it. */
package org.wardline.reports.view;
