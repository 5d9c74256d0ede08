package org.wardline.replay.revisions;

import static org.wardline.replay.audit.basis.Violation.require;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.events.Edit;
import org.wardline.events.Facts;
import org.wardline.events.Leave;
import org.wardline.events.Person;
import org.wardline.events.Shift;
import org.wardline.events.Ward;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.WardWeek;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.WardReadings;

/**
 * A week that is planned anew must keep the absences and edits of the days that it takes over. Only
 * a repair may take one back. They lapse if their person or their shift is gone.
 */
record KeptFactsCheck(StandingPlan earlier, SettledWeek later) {

  void check() {
    for (WardWeek result : earlier.plan().wards()) {
      Ward then = result.ward();
      for (Leave absence : WardReadings.absences(then)) {
        require(
            wardNow(then, absence.getPerson(), absence.getDay())
                .allMatch(now -> now.getLeave().contains(absence)),
            "it drops the absence of %s/%s on %s",
            then.getName(),
            absence.getPerson(),
            absence.getDay());
      }
      for (Edit edit : edits(then)) {
        require(
            wardNow(then, edit.getPerson(), edit.getDay()).allMatch(now -> keeps(now, edit)),
            "it drops the edit of %s/%s on %s %s",
            then.getName(),
            edit.getPerson(),
            edit.getDay(),
            edit.getShift());
      }
    }
  }

  /** An edit loses its task if the ward no longer needs that task. */
  private boolean keeps(Ward now, Edit edit) {
    boolean taskNeeded =
        now.getDemand().stream().anyMatch(it -> it.getTask().equals(edit.getTask()));
    return shiftNow(edit.getShift())
        .map(
            shift ->
                Edit.newBuilder(edit)
                    .setShift(shift)
                    .setTask(taskNeeded ? edit.getTask() : null)
                    .build())
        .map(edits(now)::contains)
        .orElse(true);
  }

  /** The shift with that name, or else one with its hours. */
  private Optional<String> shiftNow(String name) {
    List<Shift> now = later.hospital().getCalendar().getShifts();
    Stream<Shift> renamed =
        earlier.plan().hospital().getCalendar().getShifts().stream()
            .filter(then -> then.getName().equals(name))
            .flatMap(then -> now.stream().filter(it -> AuditCalendar.haveSameHours(it, then)));
    return Stream.concat(now.stream().filter(it -> it.getName().equals(name)), renamed)
        .map(Shift::getName)
        .findFirst();
  }

  /**
   * The ward that must now know of a fact. None if the day was not taken, or the person has left.
   */
  private Stream<Ward> wardNow(Ward then, String id, LocalDate day) {
    if (!earlier.days().contains(day)) {
      return Stream.empty();
    }
    if (has(later, then.getName(), id)) {
      return later.ward(then.getName()).map(WardWeek::ward).stream();
    }
    return then.getStaff().stream()
        .filter(
            person ->
                person.getId().equals(id) && onlyIn(earlier.plan(), later, person).count() == 1)
        .flatMap(person -> onlyIn(later, earlier.plan(), person));
  }

  /** The wards that have this id and name in one plan, and lack the id in the other. */
  private static Stream<Ward> onlyIn(SettledWeek plan, SettledWeek other, Person person) {
    return plan.wards().stream()
        .map(WardWeek::ward)
        .filter(ward -> !has(other, ward.getName(), person.getId()))
        .filter(
            ward ->
                ward.getStaff().stream()
                    .anyMatch(
                        it ->
                            it.getId().equals(person.getId())
                                && it.getName().equals(person.getName())));
  }

  private static boolean has(SettledWeek plan, String ward, String id) {
    return plan.ward(ward).stream()
        .flatMap(it -> it.ward().getStaff().stream())
        .anyMatch(it -> it.getId().equals(id));
  }

  private static List<Edit> edits(Ward ward) {
    return Optional.ofNullable(ward.getFacts()).map(Facts::getEdits).orElse(List.of());
  }
}
