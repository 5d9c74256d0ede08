package org.wardline.files.grid;

import java.time.LocalDate;
import org.wardline.files.table.Cell;

/**
 * A cell of a grid that has text or a colour.
 *
 * @param shift what the cell's column or row says it is about; an empty cell for the whole day
 * @param fill its colour, such as #FFFF00, or empty
 */
public record DatedCell(LocalDate day, Cell shift, Cell content, String fill) {}
