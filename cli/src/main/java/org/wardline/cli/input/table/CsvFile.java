package org.wardline.cli.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.wardline.cli.input.value.Numbers;
import org.wardline.cli.input.value.Unreadable;

/** Reads delimited text. */
final class CsvFile {
  private CsvFile() {}

  static Sheet read(String source, byte[] bytes) {
    Sheet sheet = new Sheet(source, Numbers.DECIMAL_POINT);
    CSVFormat format = CSVFormat.DEFAULT.builder().setIgnoreEmptyLines(false).get();
    int row = 0;
    try (CSVParser parser = CSVParser.parse(new String(bytes, UTF_8), format)) {
      for (CSVRecord record : parser) {
        sheet.add(++row, record.toList());
      }
    } catch (IOException | UncheckedIOException unclosed) {
      throw new Unreadable("A quotation mark in row " + (row + 1) + " is not closed. Close it.");
    }
    return sheet;
  }
}
