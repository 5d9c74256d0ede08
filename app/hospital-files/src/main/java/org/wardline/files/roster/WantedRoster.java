package org.wardline.files.roster;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.wardline.events.Demand;
import org.wardline.events.Duty;
import org.wardline.events.Person;
import org.wardline.files.table.Cell;
import org.wardline.files.value.Text;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.WardWeek;

/** One ward's roster as one sheet gives it. It chooses the tasks that the sheet leaves out. */
final class WantedRoster {
  private record Booking(String person, Slot slot) {}

  private record Post(Slot slot, String task) {}

  private record Untasked(Person person, Slot slot, Cell cell) {}

  private final Week week;
  private final WardNames names;
  private final Map<Booking, String> settledTasks = new HashMap<>();
  private final Map<Post, Integer> emptyPlaces = new HashMap<>();
  private final Map<Booking, Cell> cells = new HashMap<>();
  private final List<Untasked> untasked = new ArrayList<>();
  private final List<Duty> duties = new ArrayList<>();

  WantedRoster(Week week, WardNames names) {
    this.week = week;
    this.names = names;
    WardWeek settled = names.settled();
    settled.duties().forEach(duty -> settledTasks.put(booking(duty), duty.getTask()));
    for (Demand demand : settled.ward().getDemand()) {
      Post post = new Post(week.slot(demand.getDay(), demand.getShift()), demand.getTask());
      emptyPlaces.merge(post, demand.getPeople(), Integer::sum);
    }
  }

  /** {@code cell} is where the task stands, or would stand. */
  void add(Person person, LocalDate day, TypedShift typed, Cell cell) {
    Slot slot = names.slot(day, typed.shift());
    Booking booking = new Booking(person.getId(), slot);
    Cell twin = cells.putIfAbsent(booking, cell);
    Optional<String> settled = Optional.ofNullable(settledTasks.get(booking));
    Optional<String> task = typed.task().or(() -> settled);
    if (twin != null) {
      cell.error(
          "Row %s also puts %s on %s. Keep one of the two."
              .formatted(
                  twin.position().row(), Words.name(person), Words.shift(day, typed.shift())));
    } else if (task.isEmpty() && person.getTasks().size() == 1) {
      assign(person, slot, person.getTasks().get(0));
    } else if (task.isEmpty()) {
      untasked.add(new Untasked(person, slot, cell));
    } else if (task.equals(settled) || person.getTasks().contains(task.get())) {
      assign(person, slot, task.get());
    } else {
      cell.error(
          "%s does not have the task %s. %s"
              .formatted(Words.name(person), Text.quote(task.get()), askForTask(person)));
    }
  }

  /** Call this once all is added. The duties come in the order of {@link WardWeek#duties}. */
  List<Duty> finish() {
    // Each choice fills a place, which may leave someone else with only one.
    boolean chose = true;
    while (chose) {
      chose = untasked.removeIf(this::takeOnlyShortTask);
    }
    for (Untasked open : untasked) {
      open.cell()
          .error(
              "It is not clear which task %s does on %s. %s"
                  .formatted(
                      Words.name(open.person()),
                      Words.shift(week, open.slot().day(), open.slot().shift()),
                      askForTask(open.person())));
    }
    return duties.stream()
        .sorted(
            Comparator.comparingInt((Duty duty) -> booking(duty).slot().index())
                .thenComparing(Duty::getTask)
                .thenComparing(Duty::getPerson))
        .toList();
  }

  /** Where the sheet gives one of its duties. */
  Cell cellOf(Duty duty) {
    return Objects.requireNonNull(cells.get(booking(duty)));
  }

  private boolean takeOnlyShortTask(Untasked open) {
    List<String> shortTasks =
        open.person().getTasks().stream()
            .filter(task -> emptyPlaces.getOrDefault(new Post(open.slot(), task), 0) > 0)
            .toList();
    if (shortTasks.size() != 1) {
      return false;
    }
    assign(open.person(), open.slot(), shortTasks.get(0));
    open.cell()
        .notice(
            "%s is given the task %s, which is short on %s."
                .formatted(
                    Words.name(open.person()), shortTasks.get(0), week.label(open.slot().shift())));
    return true;
  }

  private void assign(Person person, Slot slot, String task) {
    duties.add(new Duty(person.getId(), slot.day(), slot.shift(), task));
    emptyPlaces.merge(new Post(slot, task), -1, Integer::sum);
  }

  private Booking booking(Duty duty) {
    return new Booking(duty.getPerson(), week.slot(duty.getDay(), duty.getShift()));
  }

  private static String askForTask(Person person) {
    return person.getTasks().isEmpty()
        ? "This person has no task in the staff table. Give the shift to someone else."
        : "Write one of this person's tasks: " + String.join(", ", person.getTasks()) + ".";
  }
}
