package org.wardline.replay.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Compares a table of an earlier release with today's, which may have more columns or keys. */
final class EarlierTable {
  private EarlierTable() {}

  static boolean isTable(Path name) {
    return isCsv(name) || name.toString().equals("summary.json");
  }

  static boolean agrees(Path earlier, Path today) throws IOException {
    // This character set reads any bytes, and the same bytes as the same text.
    String then = Files.readString(earlier, ISO_8859_1);
    String now = Files.readString(today, ISO_8859_1);
    try {
      ObjectMapper json = new ObjectMapper();
      return isCsv(earlier)
          ? hasFirstColumns(rows(then), rows(now))
          : isPartOf(json.readTree(then), json.readTree(now));
    } catch (JsonProcessingException | UncheckedIOException malformed) {
      return false;
    }
  }

  private static boolean isCsv(Path file) {
    return file.toString().endsWith(".csv");
  }

  private static List<List<String>> rows(String csv) throws IOException {
    try (CSVParser parser = CSVParser.parse(csv, CSVFormat.DEFAULT)) {
      return parser.stream().map(CSVRecord::toList).toList();
    }
  }

  private static boolean hasFirstColumns(List<List<String>> then, List<List<String>> now) {
    return !then.isEmpty()
        && now.stream()
            .map(row -> row.stream().limit(then.get(0).size()).toList())
            .toList()
            .equals(then);
  }

  private static boolean isPartOf(JsonNode then, JsonNode now) {
    if (then.isObject() && now.isObject()) {
      return then.properties().stream()
          .allMatch(it -> isPartOf(it.getValue(), now.path(it.getKey())));
    }
    if (then.isArray() && now.isArray() && then.size() == now.size()) {
      return IntStream.range(0, then.size()).allMatch(i -> isPartOf(then.get(i), now.get(i)));
    }
    return then.equals(now);
  }
}
