package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.wardline.files.table.Cell;
import org.wardline.files.value.Numbers;

/**
 * One shift and task of a ward's demand, from a table or a grid.
 *
 * @param counts the cells that speak of a day, the strongest first
 */
record DemandRow(
    Cell shift,
    Cell task,
    Cell underWeight,
    Cell overWeight,
    Numbers numbers,
    Function<LocalDate, List<Cell>> counts) {}
