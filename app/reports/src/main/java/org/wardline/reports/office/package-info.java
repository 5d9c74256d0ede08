/** Files for people's own programs: workbooks and calendars. */
package org.wardline.reports.office;
