/** Files for people's own programs: workbooks and calendars. */
package org.wardline.cli.output.office;
