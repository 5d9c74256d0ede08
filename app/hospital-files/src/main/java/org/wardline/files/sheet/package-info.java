/**
 * Turns the bytes of a CSV file or a workbook into sheets of text, within {@link
 * org.wardline.files.sheet.Limits}.
 *
 * <p>Workbooks are read with the JDK's own ZIP and XML readers. The light libraries do not see
 * merged or shaded cells, which a ward's grid depends on, and the full one is slow to start.
 */
package org.wardline.files.sheet;
