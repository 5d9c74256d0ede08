/**
 * Reads a hospital's folder into one checked, canonical input. {@link
 * org.wardline.files.HospitalFolder} is the way in.
 *
 * <p>Each table has one reader, which declares its columns and turns rows into records. A new
 * column is a constant in that reader's layout and one statement that reads it. A new setting is a
 * constant of {@link org.wardline.files.hospital.Setting}. A new table is a reader and one call
 * from {@code HospitalTables} or {@code WardFolder}.
 */
package org.wardline.files;
