package org.wardline.files.table;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardline.planning.text.Words;

/** Tells a fault that is repeated only once, at its first place, with a list of the others. */
final class Repeats {
  /** More messages than this, which differ only in a value, are one fault. */
  private static final int TOLD_APART = 3;

  private static final Pattern VALUE = Pattern.compile("^\"[^\"]*\"");
  private static final Pattern COUNT = Pattern.compile("\\d[\\d,]*(?: (\\p{L}+?)s?\\b)?");

  private Repeats() {}

  /** Files stay in the order of their first message, and each is told from top to bottom. */
  static List<Diagnostic> fold(Collection<Diagnostic> all) {
    Map<String, Integer> files = new HashMap<>();
    all.forEach(each -> files.putIfAbsent(each.position().file(), files.size()));
    Comparator<Diagnostic> order =
        Comparator.comparingInt((Diagnostic each) -> files.getOrDefault(each.position().file(), 0))
            .thenComparingInt(each -> each.position().row());
    return groups(all.stream().sorted(order).toList(), Repeats::withoutValues).stream()
        .flatMap(
            alike -> {
              Collection<List<Diagnostic>> equal = groups(alike, Diagnostic::message);
              return equal.size() > TOLD_APART ? Stream.of(alike) : equal.stream();
            })
        .map(Repeats::asOne)
        .sorted(order)
        .toList();
  }

  private static <T> Collection<List<T>> groups(List<T> items, Function<T, String> key) {
    return items.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values();
  }

  private static String withoutValues(Diagnostic each) {
    return COUNT.matcher(VALUE.matcher(each.message()).replaceFirst("")).replaceAll("#$1");
  }

  private static Diagnostic asOne(List<Diagnostic> group) {
    Diagnostic first = group.get(0);
    if (group.size() == 1) {
      return first;
    }
    List<String> otherValues =
        group.stream()
            .flatMap(each -> VALUE.matcher(each.message()).results().map(MatchResult::group))
            .distinct()
            .skip(1)
            .toList();
    List<FilePosition> others = group.stream().skip(1).map(Diagnostic::position).toList();
    List<String> places =
        groups(others, FilePosition::file).stream()
            .map(inFile -> place(inFile, first.position().file()))
            .toList();
    return new Diagnostic(
        first.position(),
        "%s Likewise%s in %s: %s."
            .formatted(
                first.message(),
                otherValues.isEmpty() ? "" : " " + Words.few(otherValues),
                Words.count(others.size(), "more place"),
                Words.few(places, "; ")),
        "",
        group.stream().flatMap(each -> each.details().stream()).toList());
  }

  /** Such as "rows 4 to 9, 12" or "wards/B/staff.csv, row 1, column phone". */
  private static String place(List<FilePosition> inFile, String fileAlreadyNamed) {
    String file = inFile.get(0).file();
    List<Integer> rows =
        inFile.stream().map(FilePosition::row).filter(row -> row > 0).distinct().toList();
    List<String> columns =
        inFile.stream().map(FilePosition::column).filter(it -> !it.isEmpty()).distinct().toList();
    List<String> parts = new ArrayList<>();
    if (!file.equals(fileAlreadyNamed) || rows.isEmpty()) {
      parts.add(file);
    }
    if (!rows.isEmpty()) {
      parts.add((rows.size() == 1 ? "row " : "rows ") + Words.few(ranges(rows)));
    }
    if (rows.size() == 1 && !columns.isEmpty()) {
      parts.add((columns.size() == 1 ? "column " : "columns ") + Words.few(columns));
    }
    return String.join(", ", parts);
  }

  private static List<String> ranges(List<Integer> rows) {
    List<String> ranges = new ArrayList<>();
    for (int first = 0, last = 0; last < rows.size(); last++) {
      if (last + 1 == rows.size() || rows.get(last + 1) != rows.get(last) + 1) {
        ranges.add(rows.get(first) + (first == last ? "" : " to " + rows.get(last)));
        first = last + 1;
      }
    }
    return ranges;
  }
}
