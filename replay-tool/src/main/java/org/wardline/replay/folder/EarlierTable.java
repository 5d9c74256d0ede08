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
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Compares a table of an earlier release with today's, which may have more columns or keys. */
final class EarlierTable {
  /** The columns of fairness.csv and the keys of summary.json that format version 3 added. */
  private static final Set<String> ADDED =
      Set.of(
          "nights_alone",
          "nights",
          "evenings_alone",
          "evenings",
          "weekend_shifts_alone",
          "weekend_shifts",
          "shifts_alone",
          "shifts",
          "hours_alone",
          "hours",
          "load_balance",
          "days",
          "agency_shifts",
          "agency_cost",
          "saved_by_fuller_vehicles",
          "saved_by_fewer_riders");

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
        && now.get(0).stream().skip(then.get(0).size()).allMatch(ADDED::contains)
        && now.stream()
            .map(row -> row.stream().limit(then.get(0).size()).toList())
            .toList()
            .equals(then);
  }

  private static boolean isPartOf(JsonNode then, JsonNode now) {
    if (then.isObject() && now.isObject()) {
      return then.properties().stream()
              .allMatch(it -> isPartOf(it.getValue(), now.path(it.getKey())))
          && now.properties().stream()
              .allMatch(it -> then.has(it.getKey()) || ADDED.contains(it.getKey()));
    }
    if (then.isArray() && now.isArray() && then.size() == now.size()) {
      return IntStream.range(0, then.size()).allMatch(i -> isPartOf(then.get(i), now.get(i)));
    }
    return then.equals(now);
  }
}
