package org.wardline.files.write;

import java.util.List;

/**
 * What a ward's form is filled with.
 *
 * @param names of the staff, for the rows of the grids
 * @param requests the first person's on the first day, the second's on the second, and so on
 */
public record WardTables(
    TableText staff,
    TableText demand,
    TableText codes,
    TableText shifts,
    List<String> names,
    List<String> requests) {
  /** The one task of a new ward. */
  public static final String TASK = "general";
}
