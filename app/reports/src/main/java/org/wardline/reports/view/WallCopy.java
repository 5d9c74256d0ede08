package org.wardline.reports.view;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wardline.events.Duty;
import org.wardline.reports.view.WardRoster.Cover;
import org.wardline.reports.view.WardRoster.Day;
import org.wardline.reports.view.WardRoster.Row;

/**
 * The part of a ward's roster that is worth room on the wall.
 *
 * @param tasks the most worked first. That one needs no mention
 */
public record WallCopy(
    List<Row> rows, List<Cover> cover, List<String> tasks, ShiftCodes taskCodes) {
  public static WallCopy of(WardRoster ward) {
    List<String> tasks =
        ward.result().duties().stream()
            .collect(groupingBy(Duty::getTask, TreeMap::new, counting()))
            .entrySet()
            .stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList();
    return new WallCopy(
        ward.rows().stream()
            .filter(row -> row.days().stream().anyMatch(WallCopy::showsSomething))
            .toList(),
        ward.cover().stream()
            .filter(it -> it.days().stream().anyMatch(day -> day.working() > 0 || day.isShort()))
            .toList(),
        tasks,
        new ShiftCodes(tasks));
  }

  private static boolean showsSomething(Day day) {
    return !day.workedShifts().isEmpty() || day.revised() || (day.leave() && day.employed());
  }

  public boolean isUsual(String task) {
    return tasks.indexOf(task) == 0;
  }

  public boolean hasRevisedDays() {
    return rows.stream().flatMap(row -> row.days().stream()).anyMatch(Day::revised);
  }

  /** The id is added only where it tells two people apart. */
  public String name(Row row) {
    boolean namesake = rows.stream().filter(it -> it.name().equals(row.name())).count() > 1;
    return namesake ? row.name() + " (" + row.person().getId() + ")" : row.name();
  }
}
