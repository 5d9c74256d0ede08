package org.wardline.reports.office;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Writes the properties of RFC 5545, one to a row. */
final class ICalendar {
  private static final int LONGEST_ROW_BYTES = 75;
  private static final DateTimeFormatter UTC =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final StringBuilder rows = new StringBuilder();

  ICalendar put(String property, Instant at) {
    return put(property, UTC.format(at));
  }

  /** Escapes the text, and folds the row between characters. */
  ICalendar put(String property, String text) {
    String row = property + ":" + escaped(text);
    int bytes = 0;
    for (int at = 0; at < row.length(); at = row.offsetByCodePoints(at, 1)) {
      int character = row.codePointAt(at);
      int size = character < 0x80 ? 1 : Character.toString(character).getBytes(UTF_8).length;
      if (bytes + size > LONGEST_ROW_BYTES) {
        rows.append("\r\n ");
        bytes = 1;
      }
      rows.appendCodePoint(character);
      bytes += size;
    }
    rows.append("\r\n");
    return this;
  }

  byte[] bytes() {
    return rows.toString().getBytes(UTF_8);
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\")
        .replace(";", "\\;")
        .replace(",", "\\,")
        .replace("\r", "")
        .replace("\n", "\\n");
  }
}
