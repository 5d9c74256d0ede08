package org.wardline.replay.span;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.events.Duty;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Shift;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.WardWeek;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.joins.CopiedPast;

/** Knows from the calendar what a plan can have copied into its history. */
final class CalendarPast implements CopiedPast {
  private final HospitalCalendar calendar;
  private final AuditedPlans plans;
  private final LocalDate oldestDay;
  private final Map<String, HospitalCalendar> known = new HashMap<>();
  private final Map<String, Map<List<Object>, List<WorkedBy>>> duties = new HashMap<>();

  private record WorkedBy(String ward, String name, Shift shift) {}

  /** It reads no plan for a day before the oldest. */
  CalendarPast(HospitalCalendar calendar, AuditedPlans plans, LocalDate oldestDay) {
    this.calendar = calendar;
    this.plans = plans;
    this.oldestDay = oldestDay;
  }

  @Override
  public boolean mayHold(SettledWeek plan, String ward, Person person, PastShift past) {
    if (past.getDay().isBefore(oldestDay)) {
      return true;
    }
    // A plan copies the history of the one that it follows, which in an old log may be out of date.
    Optional<Publication> copier = calendar.find(plan.run());
    while (copier.isPresent() && past.getDay().isBefore(copier.get().week())) {
      Publication publication = copier.get();
      HospitalCalendar then =
          known.computeIfAbsent(publication.run(), run -> calendar.knownTo(publication));
      Optional<Publication> stood = then.standingOn(past.getDay());
      if (stood.isPresent()
          && mayHave(
              stood.get(),
              new WorkedBy(ward, person.getName(), shift(plan, past.getShift())),
              past)) {
        return true;
      }
      copier = then.lastBefore(publication.week());
    }
    return false;
  }

  /** A plan that cannot be read may have had anything. */
  private boolean mayHave(Publication stood, WorkedBy copy, PastShift past) {
    return plans
        .find(stood.run())
        .map(
            plan ->
                duties
                    .computeIfAbsent(plan.run(), run -> byPersonAndDay(plan))
                    .getOrDefault(List.<Object>of(past.getPerson(), past.getDay()), List.of()))
        .map(
            worked ->
                worked.stream()
                    .anyMatch(
                        it ->
                            (it.ward().equals(copy.ward()) || it.name().equals(copy.name()))
                                && isSame(it.shift(), copy.shift())))
        .orElse(true);
  }

  private static Map<List<Object>, List<WorkedBy>> byPersonAndDay(SettledWeek plan) {
    Map<List<Object>, List<WorkedBy>> worked = new HashMap<>();
    for (WardWeek ward : plan.wards()) {
      Map<String, String> names =
          ward.ward().getStaff().stream().collect(toMap(Person::getId, Person::getName));
      for (Duty duty : StandingPlan.whole(plan).duties(ward)) {
        worked
            .computeIfAbsent(List.of(duty.getPerson(), duty.getDay()), unseen -> new ArrayList<>())
            .add(
                new WorkedBy(
                    ward.name(),
                    names.getOrDefault(duty.getPerson(), ""),
                    shift(plan, duty.getShift())));
      }
    }
    return worked;
  }

  private static boolean isSame(Shift one, Shift other) {
    return one.getName().equals(other.getName()) || AuditCalendar.haveSameHours(one, other);
  }

  private static Shift shift(SettledWeek plan, String name) {
    return plan.hospital().getCalendar().getShifts().stream()
        .filter(it -> it.getName().equals(name))
        .findAny()
        .orElseThrow();
  }
}
