package org.wardline.reports.office;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Writes the content lines of RFC 5545. */
final class ICalendar {
  private static final int LONGEST_LINE_BYTES = 75;
  private static final DateTimeFormatter UTC =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final StringBuilder lines = new StringBuilder();

  ICalendar put(String property, Instant at) {
    return put(property, UTC.format(at));
  }

  /** Escapes the text, and folds the line between characters. */
  ICalendar put(String property, String text) {
    String line = property + ":" + escaped(text);
    int bytes = 0;
    for (int at = 0; at < line.length(); at = line.offsetByCodePoints(at, 1)) {
      int character = line.codePointAt(at);
      int size = character < 0x80 ? 1 : Character.toString(character).getBytes(UTF_8).length;
      if (bytes + size > LONGEST_LINE_BYTES) {
        lines.append("\r\n ");
        bytes = 1;
      }
      lines.appendCodePoint(character);
      bytes += size;
    }
    lines.append("\r\n");
    return this;
  }

  byte[] bytes() {
    return lines.toString().getBytes(UTF_8);
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\")
        .replace(";", "\\;")
        .replace(",", "\\,")
        .replace("\r", "")
        .replace("\n", "\\n");
  }
}
