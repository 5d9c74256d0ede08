package org.wardline.files.ward;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Demand;
import org.wardline.events.Shift;
import org.wardline.files.hospital.HospitalTables;
import org.wardline.files.hospital.RulesTable;
import org.wardline.files.hospital.ShiftsTable;
import org.wardline.files.sheet.Limits;
import org.wardline.files.table.Column;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.Layout;
import org.wardline.files.value.CalendarWords;
import org.wardline.files.value.Horizon;
import org.wardline.files.write.TableText;

/** How many people each task needs. Beside its named columns it has those for days. */
public final class DemandTable {
  public static final Column SHIFT = Column.required("shift", "A shift of the shifts table.");
  static final Column TASK = Column.required("task", "A task that staff can do.");
  static final Column UNDER_WEIGHT =
      Column.optional("under_weight", "Points lost for each person too few. Empty makes a gap.");
  static final Column OVER_WEIGHT =
      Column.optional("over_weight", "Points lost for each person too many. Empty allows none.");
  public static final Layout LAYOUT = new Layout("demand", SHIFT, TASK, UNDER_WEIGHT, OVER_WEIGHT);

  private static final Comparator<Integer> HARD_FIRST =
      Comparator.nullsFirst(Comparator.reverseOrder());

  private record Post(LocalDate day, String shift, String task) {}

  private record Weights(@Nullable Integer under, @Nullable Integer over) {
    static final Comparator<Weights> ORDER =
        Comparator.comparing(Weights::under, HARD_FIRST).thenComparing(Weights::over, HARD_FIRST);
  }

  private final ShiftsTable shifts;
  private final Tasks tasks;
  private final Diagnostics diagnostics;
  private final Horizon horizon;
  private final Set<String> listed = new HashSet<>();
  private final Map<Post, Map<Weights, Headcount>> people;

  DemandTable(
      DemandSheets sheets,
      HospitalTables hospital,
      Tasks tasks,
      Horizon wanted,
      Diagnostics diagnostics) {
    this.shifts = hospital.shifts();
    this.tasks = tasks;
    this.diagnostics = diagnostics;
    this.people =
        new TreeMap<>(
            Comparator.comparing(Post::day)
                .thenComparing(Post::shift, shifts.order())
                .thenComparing(Post::task));
    if (sheets.grid().isEmpty()) {
      Optional<DemandColumns> columns =
          sheets.table().map(it -> new DemandColumns(it, wanted, hospital.settings(), diagnostics));
      this.horizon = columns.map(DemandColumns::knownHorizon).orElse(wanted);
      columns.ifPresent(it -> it.rows().forEach(this::add));
    } else {
      DemandGrid grid =
          new DemandGrid(
              sheets.grid(), hospital, List.copyOf(tasks.names().all()), wanted, diagnostics);
      this.horizon = grid.known(wanted);
      grid.rows().forEach(this::add);
    }
    shifts.all().stream()
        .filter(it -> it.getSecondPartOf() != null && !listed.contains(it.getName()))
        .forEach(this::copyFirstPart);
  }

  private void copyFirstPart(Shift second) {
    Map.copyOf(people)
        .forEach(
            (post, entries) -> {
              if (post.shift().equals(second.getSecondPartOf())) {
                people.put(new Post(post.day(), second.getName(), post.task()), entries);
              }
            });
  }

  /** With a column for each of the weekdays, and one for holidays. */
  public static TableText blank(List<DayOfWeek> weekdays) {
    TableText table = new TableText(LAYOUT);
    weekdays.forEach(day -> table.headings().add(CalendarWords.shortName(day)));
    table.headings().add("holidays");
    return table;
  }

  private void add(DemandRow row) {
    String shift = row.shift().required(shifts.names()::parse).orElse("");
    listed.add(shift);
    String task = tasks.need(row.task()).orElse("");
    Weights weights =
        new Weights(
            RulesTable.weight(row.underWeight(), row.numbers()).orElse(null),
            RulesTable.weight(row.overWeight(), row.numbers()).orElse(null));
    Map<List<Object>, Optional<Headcount>> cells = new HashMap<>();
    for (LocalDate day : horizon.planned().days()) {
      diagnostics.about(
          day,
          horizon.period(),
          () -> {
            List<Optional<Headcount>> counts =
                row.counts().apply(day).stream()
                    .map(
                        cell ->
                            cells.computeIfAbsent(
                                List.of(cell.position(), cell.text()),
                                key -> cell.optional(text -> Headcount.parse(text, row.numbers()))))
                    .toList();
            counts.stream()
                .flatMap(Optional::stream)
                .findFirst()
                .filter(count -> count.most() > 0)
                .ifPresent(count -> add(new Post(day, shift, task), weights, count, row));
          });
    }
  }

  private void add(Post post, Weights weights, Headcount count, DemandRow row) {
    Map<Weights, Headcount> entries =
        people.computeIfAbsent(post, key -> new TreeMap<>(Weights.ORDER));
    if (entries.values().stream().reduce(count, Headcount::plus).most() > Limits.STAFF_OF_WARD) {
      row.task().error("The rows add up to over " + Limits.STAFF_OF_WARD + " people. Lower them.");
    } else {
      entries.merge(weights, count, Headcount::plus);
    }
  }

  /** The days for which the demand is known. */
  Horizon horizon() {
    return horizon;
  }

  boolean hasPlace(LocalDate day, String shift, Collection<String> tasks) {
    return tasks.stream().anyMatch(task -> people.containsKey(new Post(day, shift, task)));
  }

  Set<String> usedShifts() {
    return people.keySet().stream().map(Post::shift).collect(Collectors.toSet());
  }

  /** The paid length of the shift with the most places in the period, on-call apart. */
  Optional<Integer> usualMinutes() {
    Map<String, Integer> places =
        horizon.period().select(all(), Demand::getDay).stream()
            .collect(Collectors.toMap(Demand::getShift, Demand::getPeople, Integer::sum));
    return shifts.all().stream()
        .filter(it -> places.containsKey(it.getName()) && it.getOnCall() == null)
        .min(Comparator.comparingInt(it -> -places.getOrDefault(it.getName(), 0)))
        .map(shifts::paidMinutes);
  }

  /** For the period and the coming days. */
  List<Demand> all() {
    List<Demand> all = new ArrayList<>();
    people.forEach(
        (post, entries) ->
            entries.forEach(
                (weights, count) ->
                    all.add(
                        new Demand(
                            post.day(),
                            post.shift(),
                            post.task(),
                            count.fewest(),
                            count.most() == count.fewest() ? null : count.most(),
                            weights.under(),
                            weights.over()))));
    return all;
  }
}
