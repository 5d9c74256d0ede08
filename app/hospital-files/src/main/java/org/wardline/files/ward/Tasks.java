package org.wardline.files.ward;

import static org.wardline.files.value.Spelling.didYouMean;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.files.sheet.Limits;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Table;
import org.wardline.files.value.Names;
import org.wardline.files.value.Spelling;
import org.wardline.files.value.Text;
import org.wardline.files.value.UnreadableException;

/**
 * A ward's tasks, which no table defines: demand needs them and staff offer them. A task on one
 * side only is allowed, unless it is a slip of the pen for one on the other.
 */
final class Tasks {
  private final Names names = new Names("a task of this ward", "Use one.");
  private final Map<String, List<Cell>> needed = new LinkedHashMap<>();
  private final Map<String, List<Cell>> offered = new LinkedHashMap<>();

  Tasks(Optional<Table> demand, Optional<Table> staff) {
    List<String> mentions = new ArrayList<>();
    demand.ifPresent(table -> mentions.addAll(table.items(DemandTable.TASK)));
    staff.ifPresent(table -> mentions.addAll(table.items(StaffTable.TASKS)));
    names.preferCommonest(mentions);
  }

  Names names() {
    return names;
  }

  Optional<String> need(Cell cell) {
    return note(cell, needed);
  }

  List<String> offer(Cell list) {
    return list.items(names::has).stream()
        .flatMap(item -> note(item, offered).stream())
        .distinct()
        .sorted()
        .toList();
  }

  private Optional<String> note(Cell cell, Map<String, List<Cell>> mentions) {
    Optional<String> task = cell.required(this::intern);
    task.ifPresent(name -> mentions.computeIfAbsent(name, key -> new ArrayList<>()).add(cell));
    return task;
  }

  private String intern(String text) {
    if (names.all().size() == Limits.TASKS_OF_WARD && !names.has(text)) {
      throw new UnreadableException(
          text, "is one task too many. A ward may have " + Limits.TASKS_OF_WARD + ". Merge some.");
    }
    return names.intern(text);
  }

  void reportUnmatched() {
    List<String> matched = needed.keySet().stream().filter(offered::containsKey).toList();
    needed.forEach(
        (task, cells) -> {
          if (!offered.containsKey(task)) {
            String lack = "Nobody in the staff table has the task " + Text.quote(task) + ".";
            Spelling.slipFor(task, offered.keySet())
                .ifPresentOrElse(
                    meant -> cells.forEach(cell -> cell.error(lack + didYouMean(meant))),
                    () ->
                        cells
                            .get(0)
                            .notice(
                                lack
                                    + " Its places will be gaps."
                                    + Spelling.hint(task, offered.keySet())));
          }
        });
    offered.forEach(
        (task, cells) -> {
          if (!needed.containsKey(task)) {
            String lack = "The demand table has no task " + Text.quote(task) + ".";
            Spelling.slipFor(task, matched)
                .ifPresentOrElse(
                    meant -> cells.forEach(cell -> cell.error(lack + didYouMean(meant))),
                    () -> cells.get(0).notice(lack + Spelling.hint(task, matched)));
          }
        });
  }
}
