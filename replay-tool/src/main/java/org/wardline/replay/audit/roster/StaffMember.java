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
  private final AuditCalendar calendar;
  private final Colleagues colleagues;
  private final WishPoints wishPoints;
  private final PinAndBaselineChecks pinsAndBaseline;
  private final List<RuleInForce> rules;
  private final Map<AuditSlot, Preference> shiftWishes = new HashMap<>();
  private final Map<LocalDate, Preference> dayWishes = new HashMap<>();
  private final Set<LocalDate> leave = new HashSet<>();
  private final List<AuditSlot> history = new ArrayList<>();

  StaffMember(
      Person person,
      Ward ward,
      Colleagues colleagues,
      AuditCalendar calendar,
      List<RuleInForce> wardRules) {
    this.colleagues = colleagues;
    this.wishPoints = requireNonNullElse(ward.getWishPoints(), USUAL_WISH_POINTS);
    this.pinsAndBaseline = new PinAndBaselineChecks(person, ward, calendar);
    this.person = person;
    this.calendar = calendar;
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
      shiftWishes.put(calendar.slot(request.getDay(), shift), request.getPreference());
    }
  }

  void note(Leave day) {
    leave.add(day.getDay());
  }

  void note(PastShift past) {
    history.add(calendar.pastSlot(past.getDay(), past.getShift()));
  }

  Colleagues colleagues() {
    return colleagues;
  }

  boolean isOnLeave(LocalDate day) {
    return leave.contains(day);
  }

  boolean isAvailable(AuditSlot slot) {
    return !isOnLeave(slot.day()) && wish(slot) != Preference.REFUSE;
  }

  long daysPresent() {
    return calendar.days().stream().filter(day -> !isOnLeave(day)).count();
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

  ScoreAndGaps evaluate(List<AuditPost> duties) {
    List<ScoreAndGaps> parts = new ArrayList<>(List.of(pinsAndBaseline.evaluate(duties)));
    List<AuditSlot> worked = new ArrayList<>(history);
    for (AuditPost post : duties) {
      worked.add(post.slot());
      if (!pinsAndBaseline.isFrozen(post.slot())) {
        parts.add(ScoreAndGaps.scoring(points(post)));
      }
    }
    worked.sort(BY_TIME);
    List<AuditSlot> frozen = worked.stream().filter(pinsAndBaseline::isFrozen).toList();
    for (RuleInForce rule : rules) {
      RuleChecks.OfPerson check = rule.check().ofPerson();
      if (check != null) {
        long units = check.units(new CountedWork(this, rule, worked, calendar));
        if (units > 0 && rule.isHardCeiling() && !frozen.isEmpty()) {
          units = Math.max(0, units - check.units(new CountedWork(this, rule, frozen, calendar)));
        }
        parts.add(rule.evaluate(units, AuditGap.of(person)));
      }
    }
    return ScoreAndGaps.sum(parts);
  }

  private Preference wish(AuditSlot slot) {
    return shiftWishes.getOrDefault(slot, dayWishes.getOrDefault(slot.day(), Preference.NEUTRAL));
  }

  private long points(AuditPost post) {
    AuditSlot slot = post.slot();
    String id = person.getId();
    require(person.getTasks().contains(post.task()), "%s cannot do %s", id, post.task());
    require(!isOnLeave(slot.day()), "%s is on leave on %s", id, slot.day());
    long points =
        switch (wish(slot)) {
          case ASK -> wishPoints.getAsk();
          case LIKE -> wishPoints.getLike();
          case NEUTRAL -> 0;
          case DISLIKE -> wishPoints.getDislike();
          case REFUSE -> throw new Violation(id + " refused " + slot);
        };
    BigDecimal contract = BigDecimal.valueOf(Math.max(2, contractInHalves()));
    return wishPoints.getNormalised()
        ? BigDecimal.valueOf(10 * points).divide(contract, RoundingMode.HALF_UP).longValueExact()
        : points;
  }
}
