package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNullElse;
import static org.wardline.replay.audit.basis.Violation.require;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wardline.events.Leave;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Ward;
import org.wardline.events.WishPoints;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.Violation;

/** One of a ward's staff, with their wishes, their history and the rules that bind them alone. */
final class StaffMember {
  private static final Comparator<AuditSlot> BY_TIME =
      Comparator.comparing(AuditSlot::start).thenComparing(AuditSlot::end);

  private static final WishPoints USUAL_WISH_POINTS =
      WishPoints.newBuilder().setAsk(100).setLike(10).setDislike(-10).setNormalised(false).build();

  private final Person person;
  private final AuditCalendar timetable;
  private final Colleagues team;
  private final WishPoints worth;
  private final PinAndBaselineChecks promises;
  private final List<RuleInForce> rules;
  private final Map<AuditSlot, Preference> shiftWishes = new HashMap<>();
  private final Map<LocalDate, Preference> dayWishes = new HashMap<>();
  private final Set<LocalDate> leave = new HashSet<>();
  private final List<AuditSlot> history = new ArrayList<>();

  StaffMember(
      Person person,
      Ward ward,
      Colleagues team,
      AuditCalendar timetable,
      List<RuleInForce> wardRules) {
    this.team = team;
    this.worth = requireNonNullElse(ward.getWishPoints(), USUAL_WISH_POINTS);
    this.promises = new PinAndBaselineChecks(person, ward, timetable);
    this.person = person;
    this.timetable = timetable;
    this.rules = wardRules.stream().filter(rule -> rule.binds().test(person)).toList();
  }

  Person person() {
    return person;
  }

  void note(Request request) {
    String shift = request.getShift();
    if (shift == null) {
      dayWishes.put(request.getDay(), request.getPreference());
    } else {
      shiftWishes.put(timetable.slot(request.getDay(), shift), request.getPreference());
    }
  }

  void note(Leave day) {
    leave.add(day.getDay());
  }

  void note(PastShift past) {
    history.add(timetable.pastSlot(past.getDay(), past.getShift()));
  }

  Colleagues team() {
    return team;
  }

  boolean isOnLeave(LocalDate day) {
    return leave.contains(day);
  }

  boolean isAvailable(AuditSlot slot) {
    return !isOnLeave(slot.day()) && wish(slot) != Preference.REFUSE;
  }

  long daysPresent() {
    return timetable.days().stream().filter(day -> !isOnLeave(day)).count();
  }

  Stream<AuditSlot> historySince(LocalDate first) {
    return history.stream().filter(slot -> !slot.day().isBefore(first));
  }

  /** The fewest and the most shifts a week, added. */
  long contractInHalves() {
    Optional<Integer> fewest = Optional.ofNullable(person.getMinShifts());
    int most = Optional.ofNullable(person.getMaxShifts()).orElse(Math.max(5, fewest.orElse(0)));
    return (long) fewest.orElse(most) + most;
  }

  RosterScore judge(List<ShiftTask> week) {
    List<RosterScore> parts = new ArrayList<>(List.of(promises.judge(week)));
    List<AuditSlot> worked = new ArrayList<>(history);
    for (ShiftTask assignment : week) {
      worked.add(assignment.slot());
      if (!promises.isFrozen(assignment.slot())) {
        parts.add(RosterScore.scoring(points(assignment)));
      }
    }
    worked.sort(BY_TIME);
    List<AuditSlot> frozen = worked.stream().filter(promises::isFrozen).toList();
    for (RuleInForce rule : rules) {
      RuleChecks.OfPerson check = rule.check().ofPerson();
      if (check != null) {
        long units = check.units(new CountedWork(this, rule, worked, timetable));
        if (units > 0 && rule.isHardCeiling() && !frozen.isEmpty()) {
          units = Math.max(0, units - check.units(new CountedWork(this, rule, frozen, timetable)));
        }
        parts.add(rule.judge(units, Shortage.of(person)));
      }
    }
    return RosterScore.sum(parts);
  }

  private Preference wish(AuditSlot slot) {
    return shiftWishes.getOrDefault(slot, dayWishes.getOrDefault(slot.day(), Preference.NEUTRAL));
  }

  private long points(ShiftTask assignment) {
    AuditSlot slot = assignment.slot();
    String id = person.getId();
    require(
        person.getTasks().contains(assignment.task()), "%s cannot do %s", id, assignment.task());
    require(!isOnLeave(slot.day()), "%s is on leave on %s", id, slot.day());
    long points =
        switch (wish(slot)) {
          case ASK -> worth.getAsk();
          case LIKE -> worth.getLike();
          case NEUTRAL -> 0;
          case DISLIKE -> worth.getDislike();
          case REFUSE -> throw new Violation(id + " refused " + slot);
        };
    BigDecimal contract = BigDecimal.valueOf(Math.max(2, contractInHalves()));
    return worth.getNormalised()
        ? BigDecimal.valueOf(10 * points).divide(contract, RoundingMode.HALF_UP).longValueExact()
        : points;
  }
}
