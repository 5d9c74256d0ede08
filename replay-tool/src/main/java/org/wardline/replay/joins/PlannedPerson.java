package org.wardline.replay.joins;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Duty;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Rule;
import org.wardline.events.RuleOverride;
import org.wardline.events.Ward;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.WardWeek;
import org.wardline.replay.audit.basis.WardReadings;

/** One person, as the plan of one stretch has them in all their wards. */
final class PlannedPerson {
  private final Stretch stretch;
  private final Person person;
  private final List<Ward> wards = new ArrayList<>();
  private final List<Duty> duties = new ArrayList<>();
  private final Set<PastShift> history = new LinkedHashSet<>();
  private final Map<CeilingScope, Double> limits = new LinkedHashMap<>();

  private PlannedPerson(Stretch stretch, Person person) {
    this.stretch = stretch;
    this.person = person;
    // With no rest at all, this forbids overlapping shifts.
    limit(CeilingScope.ofEveryShift(CeilingKind.MIN_REST_HOURS), 0);
  }

  static List<PlannedPerson> allIn(Stretch stretch) {
    Map<String, List<PlannedPerson>> byId = new LinkedHashMap<>();
    for (WardWeek result : stretch.plan().wards()) {
      Ward ward = result.ward();
      Map<String, PlannedPerson> staff = new HashMap<>();
      for (Person person : ward.getStaff()) {
        List<PlannedPerson> known = byId.computeIfAbsent(person.getId(), id -> new ArrayList<>());
        PlannedPerson planned =
            known.stream()
                .filter(it -> it.isAlso(person, ward))
                .findFirst()
                .orElseGet(() -> new PlannedPerson(stretch, person));
        if (planned.wards.isEmpty()) {
          known.add(planned);
        }
        planned.join(ward, person);
        staff.put(person.getId(), planned);
      }
      for (Duty duty : new StandingPlan(stretch.plan(), stretch.days()).duties(result)) {
        Optional.ofNullable(staff.get(duty.getPerson())).ifPresent(it -> it.duties.add(duty));
      }
      for (PastShift past : ward.getHistory()) {
        Optional.ofNullable(staff.get(past.getPerson())).ifPresent(it -> it.history.add(past));
      }
    }
    return byId.values().stream().flatMap(List::stream).toList();
  }

  /** Two wards share a person only if each lists the other. */
  private boolean isAlso(Person other, Ward ward) {
    return other.getName().equals(person.getName())
        && other.getOtherWards().contains(wards().get(0))
        && person.getOtherWards().contains(ward.getName());
  }

  private void join(Ward ward, Person member) {
    wards.add(ward);
    Integer most = member.getMaxShifts();
    if (most != null) {
      limit(CeilingScope.ofEveryShift(CeilingKind.MAX_SHIFTS), most);
    }
    for (Rule rule : ward.getRules()) {
      if (WardReadings.names(rule.getWho(), member)) {
        CeilingKind.of(rule)
            .ifPresent(kind -> limit(CeilingScope.of(kind, rule, stretch), rule.getValue()));
      }
    }
  }

  Stretch stretch() {
    return stretch;
  }

  List<String> wards() {
    return wards.stream().map(Ward::getName).toList();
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
    wards.stream()
        .flatMap(ward -> ward.getDaysOff().stream())
        .filter(it -> it.getPerson().equals(person.getId()))
        .forEach(it -> days.add(it.getDay()));
    history.stream()
        .filter(
            it ->
                wards().stream()
                    .noneMatch(ward -> copied.mayHold(stretch.plan(), ward, person, it)))
        .forEach(it -> days.add(it.getDay()));
    return days;
  }

  /** Whether the last of these shifts is frozen, and this plan knew of all the others. */
  boolean hasFrozen(List<TimedShift> shifts) {
    Instant start = shifts.get(shifts.size() - 1).slot().start();
    return wards.stream().map(WardReadings::frozenUntil).anyMatch(start::isBefore)
        && shifts.stream().allMatch(this::knows);
  }

  Stream<RuleOverride> overrides(CeilingKind kind) {
    return ofWards(Ward::getFacts)
        .flatMap(facts -> facts.getOverrides().stream())
        .filter(it -> it.getRule().equals(kind.text()) && person.getId().equals(it.getPerson()));
  }

  private boolean knows(TimedShift shift) {
    Stream<PastShift> ofOthers =
        ofWards(Ward::getOtherPlans)
            .flatMap(it -> it.getShifts().stream())
            .filter(it -> it.getPerson().equals(person.getId()));
    return shift.source().stretch.plan().run().equals(stretch.plan().run())
        || Stream.concat(history.stream(), ofOthers)
            .anyMatch(
                it ->
                    it.getDay().equals(shift.day())
                        && stretch.key(it.getShift()).equals(shift.key()));
  }

  private <T> Stream<T> ofWards(Function<Ward, @Nullable T> part) {
    return wards.stream().flatMap(ward -> Stream.ofNullable(part.apply(ward)));
  }

  private void limit(CeilingScope scope, double value) {
    limits.merge(scope, value, scope.kind()::stricter);
  }
}
