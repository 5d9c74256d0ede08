package org.wardline.planning.carry;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.wardline.events.Duty;
import org.wardline.events.Edit;
import org.wardline.events.Hospital;
import org.wardline.events.Leave;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.WardWeek;

/** Hands the absences and edits of some days on to the run that plans those days anew. */
final class InheritedFacts {
  private InheritedFacts() {}

  static WeekInput into(WeekInput input, List<StandingPlan> replaced, RunObserver observer) {
    Map<String, WardFacts> facts = new HashMap<>();
    input.wards().forEach(ward -> facts.put(ward.getName(), new WardFacts()));
    for (StandingPlan standing : replaced) {
      SamePeople people = new SamePeople(input.wards(), standing.plan());
      ShiftNames shifts = new ShiftNames(input.hospital(), standing.plan());
      Function<WardWeek, WardFacts> earlier = then -> WardFacts.of(then.ward(), standing.days());
      for (Ward ward : input.wards()) {
        WardFacts kept = requireNonNull(facts.get(ward.getName()));
        people
            .recordsOfAllWards(ward, earlier.andThen(WardFacts::absences), Leave::getPerson)
            .forEach(kept::addAbsence);
        for (Edit edit : people.records(ward, earlier.andThen(WardFacts::edits), Edit::getPerson)) {
          fitted(edit, ward, shifts)
              .ifPresentOrElse(kept::addEdit, () -> observer.notice(dropped(edit)));
        }
        people
            .records(
                ward,
                earlier.andThen(WardFacts::overrides),
                it -> it.getDuties().get(0).getPerson())
            .stream()
            .filter(
                it ->
                    it.getDuties().stream()
                        .allMatch(duty -> canStand(duty, ward, input.hospital())))
            .forEach(kept::addOverride);
      }
    }
    announce(facts.values(), observer);
    return input.withEachWard(ward -> requireNonNull(facts.get(ward.getName())).addedTo(ward));
  }

  /** The edit in this week's names. Empty if its shift is gone. */
  private static Optional<Edit> fitted(Edit edit, Ward ward, ShiftNames shifts) {
    String task = edit.getTask();
    String keptTask = task != null && isNeeded(task, ward) ? task : null;
    return shifts
        .of(edit.getShift())
        .map(shift -> Edit.newBuilder(edit).setShift(shift).setTask(keptTask).build());
  }

  private static boolean canStand(Duty duty, Ward ward, Hospital hospital) {
    return ward.getStaff().stream().anyMatch(it -> it.getId().equals(duty.getPerson()))
        && hospital.getCalendar().getShifts().stream()
            .anyMatch(it -> it.getName().equals(duty.getShift()))
        && isNeeded(duty.getTask(), ward);
  }

  private static boolean isNeeded(String task, Ward ward) {
    return ward.getDemand().stream().anyMatch(it -> it.getTask().equals(task));
  }

  private static String dropped(Edit edit) {
    return "The edit of %s on %s is not kept, since that shift is gone."
        .formatted(edit.getPerson(), Words.shift(edit.getDay(), edit.getShift()));
  }

  private static void announce(Collection<WardFacts> facts, RunObserver observer) {
    int absences = facts.stream().mapToInt(it -> it.absences().size()).sum();
    int edits = facts.stream().mapToInt(it -> it.edits().size()).sum();
    if (absences + edits > 0) {
      observer.notice(
          "Keeping %s of absence and %s."
              .formatted(Words.count(absences, "day"), Words.count(edits, "edit")));
    }
  }
}
