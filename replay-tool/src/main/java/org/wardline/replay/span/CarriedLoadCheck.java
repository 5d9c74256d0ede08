package org.wardline.replay.span;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.events.Duty;
import org.wardline.events.EvenLoad;
import org.wardline.events.MovedShifts;
import org.wardline.events.Person;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import org.wardline.replay.audit.basis.AuditCalendar;

/**
 * Checks the balances of load with which a plan starts. They must be those of the plan that it
 * follows or repairs, brought up to date with the calendar. It leaves out people who have joined or
 * changed wards in between, and plans between which the shifts were changed.
 */
final class CarriedLoadCheck {
  /** A plan is told of what was changed in so many weeks before it. */
  private static final int WEEKS_CORRECTED = 13;

  private record Account(String ward, String person, String shift, boolean weekend) {}

  private final AuditedPlans plans;
  private final SettledWeek plan;

  /** What the plan says, less what it should say. */
  private final Map<Account, Integer> errors = new LinkedHashMap<>();

  private final Map<String, SettledWeek> sources = new HashMap<>();
  private boolean decidable = true;

  private CarriedLoadCheck(AuditedPlans plans, SettledWeek plan) {
    this.plans = plans;
    this.plan = plan;
  }

  static Optional<String> fault(
      HospitalCalendar calendar, Publication published, AuditedPlans plans) {
    return plans
        .find(published.run())
        .filter(plan -> plan.wards().stream().anyMatch(it -> it.ward().getEvenLoad() != null))
        .flatMap(plan -> new CarriedLoadCheck(plans, plan).fault(calendar, published));
  }

  private Optional<String> fault(HospitalCalendar calendar, Publication published) {
    HospitalCalendar known = calendar.knownTo(published);
    addBalances(plan, 1);
    Optional<Publication> source =
        plan.isRepair()
            ? calendar.find(requireNonNull(plan.hospital().getRepair()).getRun())
            : known.lastBefore(published.week());
    source.ifPresent(it -> subtractDue(published.week(), known, it, calendar.knownTo(it)));
    return errors.entrySet().stream()
        .filter(error -> error.getValue() != 0 && decidable && isComparable(error.getKey()))
        .map(Map.Entry::getKey)
        .findFirst()
        .map(
            it ->
                "Run %s starts from another balance of %s shifts for %s in ward %s than the plans before it give. Plan its days again."
                    .formatted(plan.run(), it.shift(), it.person(), it.ward()));
  }

  private void subtractDue(
      LocalDate firstDay,
      HospitalCalendar known,
      Publication source,
      HospitalCalendar knownToSource) {
    read(source).ifPresent(it -> addBalances(it, -1));
    LocalDate oldest =
        Collections.min(List.of(source.week(), firstDay.minusWeeks(WEEKS_CORRECTED)));
    // Only a run with long counting periods is told of older changes.
    List<LocalDate> older = oldest.minusYears(2).datesUntil(oldest).toList();
    decidable &= known.standingOn(older).equals(knownToSource.standingOn(older));
    for (LocalDate day : oldest.datesUntil(firstDay).toList()) {
      Optional<Publication> due = known.standingOn(day);
      Optional<Publication> copied =
          knownToSource.standingOn(day).filter(it -> day.isBefore(source.week()));
      if (!due.equals(copied)) {
        due.flatMap(this::read).ifPresent(it -> addMoved(it, day, -1));
        copied.flatMap(this::read).ifPresent(it -> addMoved(it, day, 1));
      }
    }
  }

  private Optional<SettledWeek> read(Publication publication) {
    Optional<SettledWeek> found = plans.find(publication.run());
    decidable &= found.isPresent();
    found.ifPresent(it -> sources.put(it.run(), it));
    return found;
  }

  private void addBalances(SettledWeek any, int sign) {
    for (WardWeek ward : any.wards()) {
      load(ward).ifPresent(load -> load.getBefore().forEach(it -> add(ward, it, sign)));
    }
  }

  private void addMoved(SettledWeek any, LocalDate day, int sign) {
    AuditCalendar calendar = new AuditCalendar(any.hospital().getCalendar());
    for (WardWeek ward : any.wards()) {
      load(ward)
          .ifPresent(
              load -> {
                load.getKept().stream()
                    .filter(it -> day.equals(it.getDay()))
                    .forEach(it -> add(ward, it, sign));
                addDuties(ward, calendar, on(day, ward.duties()), sign);
                addDuties(ward, calendar, on(day, ward.ownBestDuties()), -sign);
              });
    }
  }

  private void addDuties(WardWeek ward, AuditCalendar calendar, List<Duty> duties, int sign) {
    for (Duty duty : duties) {
      Person person = person(ward, duty.getPerson()).orElseThrow();
      if (!Boolean.TRUE.equals(person.getLoadMayMove())
          && !calendar.slot(duty.getDay(), duty.getShift()).isSecondPart()) {
        errors.merge(
            new Account(
                ward.name(), person.getId(), duty.getShift(), calendar.isWeekend(duty.getDay())),
            sign,
            Integer::sum);
      }
    }
  }

  private void add(WardWeek ward, MovedShifts moved, int sign) {
    errors.merge(
        new Account(ward.name(), moved.getPerson(), moved.getShift(), moved.getWeekend()),
        sign * moved.getCount(),
        Integer::sum);
  }

  private boolean isComparable(Account account) {
    Optional<List<Object>> now = situation(plan, account);
    return now.isPresent()
        && sources.values().stream().allMatch(it -> situation(it, account).equals(now));
  }

  /** Empty unless the plan has the person in that ward, and the ward has a tolerance. */
  private static Optional<List<Object>> situation(SettledWeek any, Account account) {
    return any.ward(account.ward())
        .filter(ward -> load(ward).isPresent())
        .flatMap(ward -> person(ward, account.person()))
        .map(it -> List.of(it.getName(), any.hospital().getCalendar().getShifts()));
  }

  private static List<Duty> on(LocalDate day, List<Duty> duties) {
    return duties.stream().filter(it -> it.getDay().equals(day)).toList();
  }

  private static Optional<Person> person(WardWeek ward, String id) {
    return ward.ward().getStaff().stream().filter(it -> it.getId().equals(id)).findAny();
  }

  private static Optional<EvenLoad> load(WardWeek ward) {
    return Optional.ofNullable(ward.ward().getEvenLoad());
  }
}
