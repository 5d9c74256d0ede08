package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.wardline.files.grid.DayEntry;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.FilePosition;
import org.wardline.planning.text.Words;

/** Gathers what one table holds in vain, so that each reason gets one notice. */
final class SetAside {

  private final String noun;

  /** By reason, and then by who and what. */
  private final Map<String, Map<String, List<LocalDate>>> days = new TreeMap<>();

  SetAside(String noun) {
    this.noun = noun;
  }

  /** The reason completes "Set aside 2 requests". */
  void add(String reason, DayEntry entry) {
    String what = entry.shift().text() + " " + entry.content().text();
    add(reason, entry.who().text(), what.strip(), entry.day());
  }

  void add(String reason, String who, String what, LocalDate day) {
    days.computeIfAbsent(reason, key -> new LinkedHashMap<>())
        .computeIfAbsent(who + ", " + what, key -> new ArrayList<>())
        .add(day);
  }

  void report(FilePosition table, Diagnostics diagnostics) {
    days.forEach(
        (reason, entries) ->
            diagnostics.notice(
                table,
                "Set aside %s %s."
                    .formatted(
                        Words.count(entries.values().stream().mapToInt(List::size).sum(), noun),
                        reason),
                entries.entrySet().stream()
                    .map(
                        it ->
                            it.getKey()
                                + ": "
                                + Words.dates(List.copyOf(new TreeSet<>(it.getValue()))))
                    .toList()));
  }
}
