package org.wardline.files.hospital;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardline.events.AgencyOffer;
import org.wardline.files.sheet.Limits;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.value.Names;
import org.wardline.files.value.Text;

/** Who can be hired from outside, for every ward or for one. */
public final class AgencyTable {
  private static final Column NAME =
      Column.required("name", "The agency or the staff bank.", "agency").ofOrganisations();
  private static final Column TASKS =
      Column.optional("tasks", "The tasks that its people can do. Empty means all.", "task");
  public static final Column SHIFTS =
      Column.optional("shifts", "The shifts that they work. Empty means all.", "shift");
  private static final Column MOST =
      Column.optional(
          "most",
          "The most people for one task on one shift. Empty means any number.",
          "max",
          "maximum");
  private static final Column PRICE =
      Column.required("price", "What one person costs for one shift.", "cost");
  public static final Layout LAYOUT = new Layout("agency", NAME, TASKS, SHIFTS, MOST, PRICE);

  private record Entry(AgencyOffer offer, Cell tasks) {}

  private final List<Entry> entries = new ArrayList<>();

  public AgencyTable(Folder folder, Settings settings, ShiftsTable shifts) {
    for (Row row :
        folder.recognised(LAYOUT).map(table -> table.rows(Limits.RULES)).orElse(List.of())) {
      AgencyOffer offer =
          new AgencyOffer(
              row.get(NAME).required(Text::name).orElse(""),
              List.of(),
              shifts.listedIn(row.get(SHIFTS)),
              row.get(MOST).optional(row.whole(0, Limits.STAFF_OF_WARD)).orElse(null),
              row.get(PRICE)
                  .required(text -> settings.amounts().minorUnits(text, row.numbers()))
                  .orElse(0L));
      entries.add(new Entry(offer, row.get(TASKS)));
    }
  }

  /**
   * The offers for a ward's tasks, the cheapest first. Its own rows replace those of their name.
   */
  public List<AgencyOffer> forWard(AgencyTable own, Names tasks) {
    Set<String> replaced =
        own.entries.stream().map(it -> Text.fold(it.offer().getName())).collect(Collectors.toSet());
    return Stream.concat(
            entries.stream().filter(it -> !replaced.contains(Text.fold(it.offer().getName()))),
            own.entries.stream())
        .flatMap(entry -> offer(entry, tasks).stream())
        .distinct()
        .sorted(
            Comparator.comparingLong(AgencyOffer::getPrice).thenComparing(AgencyOffer::toString))
        .toList();
  }

  /** The items of the tasks column that are none of the given tasks. */
  public List<Cell> unknownTasks(Names tasks) {
    return entries.stream()
        .flatMap(entry -> items(entry, tasks))
        .filter(item -> !tasks.has(item.text()))
        .toList();
  }

  private static Optional<AgencyOffer> offer(Entry entry, Names tasks) {
    List<String> known =
        items(entry, tasks)
            .flatMap(item -> tasks.find(item.text()).stream())
            .distinct()
            .sorted()
            .toList();
    return known.isEmpty() && !entry.tasks().isEmpty()
        ? Optional.empty()
        : Optional.of(AgencyOffer.newBuilder(entry.offer()).setTasks(known).build());
  }

  private static Stream<Cell> items(Entry entry, Names tasks) {
    return entry.tasks().items(tasks::has).stream();
  }
}
