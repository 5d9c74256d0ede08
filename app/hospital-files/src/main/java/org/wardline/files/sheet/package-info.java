/**
 * Turns the bytes of a CSV file or a workbook into sheets of text, within {@link
 * org.wardline.files.sheet.Limits}.
 *
 * <p>Workbooks are read with the JDK's own ZIP and XML readers. Fastexcel's reader does not see
 * merged cells, fills or fonts, which a ward's grid depends on. Apache POI does, but it takes four
 * times the work to open a small workbook, and a sheet within the limits does not fit in 96 MB.
 */
package org.wardline.files.sheet;
