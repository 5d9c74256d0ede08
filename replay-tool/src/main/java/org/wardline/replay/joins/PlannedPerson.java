package org.wardline.replay.joins;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wardline.events.Baseline;
import org.wardline.events.Duty;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Rule;
import org.wardline.events.RuleOverride;
import org.wardline.events.Ward;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.WardWeek;

/** One person, as the plan of one stretch has them. */
final class PlannedPerson {
  private final Stretch stretch;
  private final Ward ward;
  private final Person person;
  private final List<Duty> duties = new ArrayList<>();
  private final List<PastShift> history = new ArrayList<>();
  private final Map<CeilingScope, Double> limits = new LinkedHashMap<>();

  private PlannedPerson(Stretch stretch, Ward ward, Person person) {
    this.stretch = stretch;
    this.ward = ward;
    this.person = person;
    // With no rest at all, this forbids overlapping shifts.
    limit(CeilingScope.ofEveryShift(CeilingKind.MIN_REST_HOURS), 0);
    Integer most = person.getMaxShifts();
    if (most != null) {
      limit(CeilingScope.ofEveryShift(CeilingKind.MAX_SHIFTS), most);
    }
  }

  static Collection<PlannedPerson> allIn(Stretch stretch, WardWeek result) {
    Ward ward = result.ward();
    Map<String, PlannedPerson> staff = new LinkedHashMap<>();
    ward.getStaff().forEach(it -> staff.put(it.getId(), new PlannedPerson(stretch, ward, it)));
    for (WardWeek any : stretch.plan().wards()) {
      for (Duty duty : new StandingPlan(stretch.plan(), stretch.days()).duties(any)) {
        Optional.ofNullable(staff.get(duty.getPerson()))
            .filter(it -> it.worksIn(any))
            .ifPresent(it -> it.duties.add(duty));
      }
    }
    for (PastShift past : ward.getHistory()) {
      Optional.ofNullable(staff.get(past.getPerson())).ifPresent(it -> it.history.add(past));
    }
    for (Rule rule : ward.getRules()) {
      CeilingKind.of(rule)
          .map(kind -> CeilingScope.of(kind, rule, stretch))
          .ifPresent(
              scope ->
                  staff.values().stream()
                      .filter(it -> it.isAmong(rule.getWho()))
                      .forEach(it -> it.limit(scope, rule.getValue())));
    }
    return staff.values();
  }

  Stretch stretch() {
    return stretch;
  }

  String ward() {
    return ward.getName();
  }

  Person person() {
    return person;
  }

  /** The strictest limit of each of their hard ceilings. */
  Map<CeilingScope, Double> limits() {
    return limits;
  }

  /** Whether they have this ceiling, with this limit or a stricter one. */
  boolean isHeldTo(CeilingScope scope, double limit) {
    Double own = limits.get(scope);
    return own != null && scope.kind().stricter(own, limit) == own;
  }

  Stream<TimedShift> shifts() {
    return duties.stream()
        .map(it -> new TimedShift(stretch.calendar().slot(it.getDay(), it.getShift()), this));
  }

  Stream<TimedShift> history() {
    return history.stream()
        .map(it -> new TimedShift(stretch.calendar().pastSlot(it.getDay(), it.getShift()), this));
  }

  /** The days on which the ward's history table says what they really worked. */
  Set<LocalDate> statedDays(CopiedPast copied) {
    Set<LocalDate> days = new HashSet<>();
    ward.getDaysOff().stream()
        .filter(it -> it.getPerson().equals(person.getId()))
        .forEach(it -> days.add(it.getDay()));
    history.stream()
        .filter(it -> !copied.mayHold(stretch.plan(), ward(), person, it))
        .forEach(it -> days.add(it.getDay()));
    return days;
  }

  /** Whether the last of these shifts is frozen, and this plan knew of all the others. */
  boolean hasFrozen(List<TimedShift> shifts) {
    Baseline baseline = ward.getBaseline();
    return baseline != null
        && shifts.get(shifts.size() - 1).slot().start().isBefore(baseline.getFrozenUntil())
        && shifts.stream().allMatch(shift -> knows(shift));
  }

  Stream<RuleOverride> overrides(CeilingKind kind) {
    return stretch.plan().wards().stream()
        .filter(this::worksIn)
        .flatMap(it -> Stream.ofNullable(it.ward().getFacts()))
        .flatMap(facts -> facts.getOverrides().stream())
        .filter(it -> it.getRule().equals(kind.text()) && person.getId().equals(it.getPerson()));
  }

  private boolean worksIn(WardWeek any) {
    return any.name().equals(ward()) || person.getOtherWards().contains(any.name());
  }

  private boolean knows(TimedShift shift) {
    Stream<PastShift> ofOthers =
        Stream.ofNullable(ward.getOtherPlans())
            .flatMap(it -> it.getShifts().stream())
            .filter(it -> it.getPerson().equals(person.getId()));
    return shift.source().stretch.plan().run().equals(stretch.plan().run())
        || Stream.concat(history.stream(), ofOthers)
            .anyMatch(
                it ->
                    it.getDay().equals(shift.day())
                        && stretch.key(it.getShift()).equals(shift.key()));
  }

  private boolean isAmong(List<String> who) {
    return who.isEmpty()
        || who.contains(person.getId())
        || person.getGroups().stream().anyMatch(who::contains);
  }

  private void limit(CeilingScope scope, double value) {
    limits.merge(scope, value, scope.kind()::stricter);
  }
}
