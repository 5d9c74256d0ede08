package org.wardline.files.grid;

import java.time.LocalDate;
import org.wardline.files.table.Cell;

/**
 * What a row of a list, or a cell of a grid, says about one person's day. Only its date has been
 * read, so that an entry for another period can be set aside whatever else it holds.
 *
 * @param shift the shift that the content is about; an empty cell for the whole day
 */
public record DayEntry(Cell who, LocalDate day, Cell shift, Cell content) {}
