package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNullElse;
import static org.wardline.replay.audit.basis.Violation.require;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Ward;
import org.wardline.events.WishPoints;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;

/** One of a ward's staff, with their wishes, their history and the rules that bind them alone. */
final class StaffMember {

  private static final WishPoints USUAL_WISH_POINTS =
      WishPoints.newBuilder().setAsk(100).setLike(10).setDislike(-10).setNormalised(false).build();

  private final Person person;
  private final AuditContract contract;
  private final AuditCalendar calendar;
  private final Colleagues colleagues;
  private final WishPoints wishPoints;
  private final PinAndBaselineChecks pinsAndBaseline;
  private final List<RuleInForce> rules;
  private final Map<AuditSlot, Preference> shiftWishes = new HashMap<>();
  private final Map<LocalDate, Preference> dayWishes = new HashMap<>();

  private final List<AuditSlot> history = new ArrayList<>();
  private final Set<AuditSlot> later = new HashSet<>();

  StaffMember(
      Person person,
      Ward ward,
      Colleagues colleagues,
      AuditCalendar calendar,
      List<RuleInForce> wardRules) {
    this.colleagues = colleagues;
    this.wishPoints = requireNonNullElse(ward.getWishPoints(), USUAL_WISH_POINTS);
    this.pinsAndBaseline =
        new PinAndBaselineChecks(person, ward, calendar, colleagues.days(), colleagues.decisions());
    this.person = person;
    this.contract = new AuditContract(person, ward, calendar);
    this.calendar = calendar;
    boolean judgesFloors = !ward.getFloorsElsewhere().contains(person.getId());
    this.rules =
        wardRules.stream()
            .filter(rule -> rule.binds().test(person))
            .filter(rule -> judgesFloors || rule.check().bound() == RuleChecks.Bound.CEILING)
            .toList();
  }

  Person person() {
    return person;
  }

  AuditContract contract() {
    return contract;
  }

  void note(Request request) {
    String shift = request.getShift();
    if (shift == null) {
      dayWishes.put(request.getDay(), request.getPreference());
    } else {
      shiftWishes.put(calendar.slot(request.getDay(), shift), request.getPreference());
    }
  }

  void note(PastShift past) {
    history.add(calendar.pastSlot(past.getDay(), past.getShift()));
  }

  void noteFromOtherPlan(PastShift shift) {
    later.add(calendar.laterSlot(shift.getDay(), shift.getShift()));
  }

  /** The history counts as other plans. */
  boolean worksInOtherPlan(AuditSlot slot) {
    return slot.day().isBefore(calendar.firstDay()) || later.contains(slot);
  }

  PlannedDays days() {
    return colleagues.days();
  }

  PinAndBaselineChecks pinsAndBaseline() {
    return pinsAndBaseline;
  }

  Colleagues colleagues() {
    return colleagues;
  }

  boolean isAvailable(AuditSlot slot) {
    return days().isOwn(slot.day())
        && !contract.isAway(slot.day())
        && !contract.runsIntoLeave(slot)
        && wish(slot) != Preference.REFUSE;
  }

  long daysPresent() {
    return calendar.days().stream().filter(day -> !contract.isAway(day)).count();
  }

  Stream<AuditSlot> historySince(LocalDate first) {
    return history.stream().filter(slot -> !slot.day().isBefore(first));
  }

  ScoreAndGaps evaluate(List<AuditPost> duties) {
    List<ScoreAndGaps> parts = new ArrayList<>(List.of(pinsAndBaseline.evaluate(duties)));
    List<AuditSlot> worked = duties.stream().map(AuditPost::slot).toList();
    require(
        Set.copyOf(worked).size() == worked.size(),
        "%s has two duties on one shift",
        person.getId());
    duties.stream()
        .filter(post -> !days().isFrozen(post.slot()))
        .forEach(post -> parts.add(ScoreAndGaps.scoring(points(post))));
    for (RuleInForce rule : rules) {
      RuleChecks.OfPerson check = rule.check().ofPerson();
      if (check != null) {
        Units units =
            unitsThatCount(
                rule,
                worked,
                shifts ->
                    check.units(new CountedWork(this, rule, withOtherPlans(shifts), calendar)));
        units.totalsBySpan().forEach(total -> parts.add(rule.evaluate(total, AuditGap.of(person))));
      }
    }
    return ScoreAndGaps.sum(parts);
  }

  /** The units that this run answers for. */
  private Units unitsThatCount(
      RuleInForce rule, List<AuditSlot> worked, Function<List<AuditSlot>, Units> broken) {
    List<AuditSlot> frozen = worked.stream().filter(days()::isFrozen).toList();
    if (rule.isHardCeiling()) {
      List<AuditSlot> overridden = letOff(rule.name()).stream().map(AuditPost::slot).toList();
      Units units = broken.apply(both(worked, overridden));
      return units.total() == 0 ? units : units.beyond(broken.apply(both(frozen, overridden)));
    }
    Units units = broken.apply(worked);
    if (rule.check().bound() == RuleChecks.Bound.CEILING) {
      // A balance is carried on, so all of it costs points, and not just what this run adds.
      return units.total() == 0 || rule.name().equals("hours_balance")
          ? units
          : units.beyond(broken.apply(List.of()));
    }
    // A floor on another plan's day is let off if it is missed both with no work and with all.
    return units.except(
        origin ->
            origin instanceof LocalDate day
                && !days().isOwn(day)
                && broken.apply(frozen).has(day)
                && broken.apply(both(frozen, everyOwnSlot())).has(day));
  }

  private List<AuditSlot> everyOwnSlot() {
    return calendar.slots().stream()
        .filter(slot -> days().isOwn(slot.day()) && !contract.isAway(slot.day()))
        .toList();
  }

  private List<AuditSlot> withOtherPlans(List<AuditSlot> own) {
    return Stream.of(history, later, own)
        .flatMap(Collection::stream)
        .sorted(AuditSlot.BY_TIME)
        .toList();
  }

  private static List<AuditSlot> both(List<AuditSlot> one, List<AuditSlot> other) {
    return Stream.concat(one.stream(), other.stream()).distinct().toList();
  }

  private List<AuditPost> letOff(String rule) {
    return colleagues.decisions().letOff(rule, person.getId()).stream()
        .filter(duty -> duty.getPerson().equals(person.getId()))
        .map(duty -> AuditPost.of(duty, calendar))
        .toList();
  }

  private Preference wish(AuditSlot slot) {
    return shiftWishes.getOrDefault(slot, dayWishes.getOrDefault(slot.day(), Preference.NEUTRAL));
  }

  private long points(AuditPost post) {
    AuditSlot slot = post.slot();
    String id = person.getId();
    require(
        days().isOwn(slot.day()),
        "it gives %s a shift on %s, where another plan stands",
        id,
        slot.day());
    require(
        person.getTasks().contains(post.task()) || letOff("task").contains(post),
        "%s cannot do %s",
        id,
        post.task());
    require(
        contract.isEmployed(slot.day()) || letOff("employment").contains(post),
        "%s is not employed on %s",
        id,
        slot.day());
    require(
        !contract.runsIntoLeave(slot) || letOff("leave").contains(post),
        "it gives %s the shift %s, which runs into their leave",
        id,
        slot);
    if (contract.isOnLeave(slot.day())) {
      require(letOff("leave").contains(post), "%s is on leave on %s", id, slot.day());
      return 0;
    }
    require(
        wish(slot) != Preference.REFUSE || letOff("refusal").contains(post),
        "%s refused %s",
        id,
        slot);
    long points =
        switch (wish(slot)) {
          case ASK -> wishPoints.getAsk();
          case LIKE -> wishPoints.getLike();
          case NEUTRAL, REFUSE -> 0;
          case DISLIKE -> wishPoints.getDislike();
        };
    BigDecimal halves = BigDecimal.valueOf(Math.max(2, contract.inHalves()));
    return wishPoints.getNormalised()
        ? BigDecimal.valueOf(10 * points).divide(halves, RoundingMode.HALF_UP).longValueExact()
        : points;
  }
}
