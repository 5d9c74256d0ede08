package org.wardline.files.proposal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardline.files.grid.Codes;
import org.wardline.files.grid.DatedCell;
import org.wardline.files.grid.DatedGrid;
import org.wardline.files.grid.Grid;
import org.wardline.files.grid.GridRow;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Table;
import org.wardline.files.value.Text;

/**
 * Who had which entry on which day, in a roster whose staff and codes are not known yet.
 *
 * @param days all that have a heading, in order
 */
record OldRoster(List<Member> staff, List<LocalDate> days) {
  private static final Pattern LEGEND =
      Pattern.compile("legenda?|l[eé]gende|leyenda|key|codes?|מקרא");

  /**
   * One person.
   *
   * @param id empty if the roster gives only names
   * @param facts what stands in their other columns
   */
  record Member(
      String id, String name, Set<String> facts, NavigableMap<LocalDate, List<String>> entries) {
    Member(String id, String name) {
      this(id, name, new LinkedHashSet<>(), new TreeMap<>());
    }

    void add(LocalDate day, String entry) {
      entries.computeIfAbsent(day, key -> new ArrayList<>()).add(entry);
    }

    Stream<String> texts() {
      return entries.values().stream().flatMap(List::stream);
    }
  }

  static OldRoster of(DatedGrid grid) {
    List<LocalDate> days =
        grid.blocks().stream().flatMap(block -> block.days().stream()).distinct().sorted().toList();
    List<GridRow> rows = grid.rows().stream().filter(row -> !row.who().isEmpty()).toList();
    return new OldRoster(hasNamesInCells(rows) ? fromCells(rows) : fromRows(grid), days);
  }

  /** Where each row is a shift, the cells are long, varied, and seldom the same twice in a day. */
  private static boolean hasNamesInCells(List<GridRow> rows) {
    List<DatedCell> cells =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .filter(it -> !it.content().isEmpty())
            .toList();
    List<String> texts = cells.stream().map(it -> it.content().text()).toList();
    long onceADay = cells.stream().map(it -> it.day() + it.content().text()).distinct().count();
    return 2 * texts.stream().filter(OldRoster::looksLikeCode).count() < texts.size()
        && 10 * onceADay > 9L * cells.size()
        && Set.copyOf(texts).size()
            > 1 + rows.stream().map(row -> row.who().text()).distinct().count();
  }

  private static List<Member> fromCells(List<GridRow> rows) {
    Map<String, Member> staff = new LinkedHashMap<>();
    for (GridRow row : rows) {
      for (DatedCell cell :
          row.isCounts() || Table.isRemarks(row.who().text())
              ? List.<DatedCell>of()
              : row.cells()) {
        for (Cell name : cell.content().items()) {
          staff
              .computeIfAbsent(Text.fold(name.text()), key -> new Member("", name.text()))
              .add(cell.day(), row.who().text());
        }
      }
    }
    return List.copyOf(staff.values());
  }

  private static List<Member> fromRows(DatedGrid grid) {
    Predicate<GridRow> isPerson = testOfPeople(grid.rows());
    Map<String, Member> staff = new LinkedHashMap<>();
    for (DatedGrid.DatedBlock block : grid.blocks()) {
      Map<String, Integer> namesakes = new HashMap<>();
      for (GridRow row : block.rows()) {
        String who = Text.fold(row.who().text());
        int nth = namesakes.merge(who, row.continued() ? 0 : 1, Integer::sum);
        if (isPerson.test(row)) {
          add(row, staff.computeIfAbsent(who + "\n" + nth, key -> member(row, nth)));
        } else if (!who.isEmpty() && !row.continued() && !who.contains("=")) {
          row.who().notice(Text.quote(row.who().text()) + " is not taken for a person.");
        }
      }
    }
    return List.copyOf(staff.values());
  }

  private static Member member(GridRow row, int nth) {
    String who = row.who().text() + (nth > 1 ? " (" + nth + ")" : "");
    return row.name().isEmpty() || row.name().equals(row.who().text())
        ? new Member("", who)
        : new Member(who, row.name());
  }

  private static void add(GridRow row, Member member) {
    row.others().stream()
        .filter(other -> !Table.isTotal(other.heading().text()))
        .forEach(other -> member.facts().add(other.content().text()));
    for (DatedCell cell : row.cells()) {
      String text = cell.content().text();
      if (text.isEmpty()) {
        cell.content().notice("A colour alone is not read, so it adds nothing to the proposal.");
      } else {
        member.add(
            cell.day(),
            !cell.shift().isEmpty() && Codes.TICK.matcher(text).matches()
                ? cell.shift().text()
                : text);
      }
    }
  }

  /** Wards put counts, notes and legends among their staff. A person's row is mostly of codes. */
  private static Predicate<GridRow> testOfPeople(List<GridRow> rows) {
    Map<String, Set<String>> users = new HashMap<>();
    rows.forEach(
        row ->
            row.texts()
                .forEach(
                    text ->
                        users.computeIfAbsent(text, key -> new HashSet<>()).add(row.who().text())));
    List<GridRow> filled =
        rows.stream().filter(row -> !row.continued() && !row.texts().isEmpty()).toList();
    boolean codesAreNumbers =
        3 * filled.stream().filter(GridRow::isCounts).count() > 2L * filled.size();
    Predicate<String> isCode =
        text -> looksLikeCode(text) || users.getOrDefault(text, Set.of()).size() > 1;
    return row -> {
      String who = row.who().text();
      // A short id may be a count too, so only a word is taken for a code that heads its legend.
      boolean headsLegend =
          LEGEND.matcher(Text.keyword(who)).matches()
              || (users.containsKey(who) && !who.matches("\\d+"));
      return !who.isEmpty()
          && !headsLegend
          && !Table.isRemarks(who)
          && (!row.isCounts() || (codesAreNumbers && !row.continued()))
          && 2 * row.texts().stream().filter(isCode).count() > row.texts().size();
    };
  }

  private static boolean looksLikeCode(String text) {
    return text.length() <= Grid.LONGEST_CODE
        || (!text.contains("=")
            && (AbsenceWords.meaningOf(text).isPresent()
                || (WorkingHours.areIn(text)
                    && WorkingHours.wordsOf(text).length() <= Grid.LONGEST_CODE)));
  }

  /** How many cells hold each text, in the order of first use. */
  Map<String, Long> uses() {
    return staff.stream()
        .flatMap(Member::texts)
        .collect(Collectors.groupingBy(text -> text, LinkedHashMap::new, Collectors.counting()));
  }
}
