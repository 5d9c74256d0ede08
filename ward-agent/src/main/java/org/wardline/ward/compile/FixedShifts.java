package org.wardline.ward.compile;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wardline.events.Duty;
import org.wardline.events.PastShift;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.PersonRule;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.BeyondPart;
import org.wardline.rostering.rules.Excused;
import org.wardline.rostering.rules.UnbrokenRest;
import org.wardline.rostering.rules.WithFixedShifts;

/**
 * The shifts from the period's first day on that are facts and not choices: the frozen ones, and
 * those of other plans. The model has no posts for them, and they reach it only through people's
 * rules.
 */
public final class FixedShifts {
  private final WardIndex ward;
  private final List<Duty> frozenDuties;
  private final long[][] frozen;
  private final long[][] ofOtherPlans;

  /** The days before the first one that no plan covers. */
  private final int daysKnown;

  public FixedShifts(WardIndex ward) {
    this.ward = ward;
    frozenDuties =
        ward.baselineDuties().stream().filter(duty -> ward.isFrozen(ward.slot(duty))).toList();
    frozen = ward.schedules(frozenDuties, ward.daysInView());
    ofOtherPlans = new long[frozen.length][ward.daysInView()];
    for (PastShift shift : ward.otherPlans().getShifts()) {
      int day = ward.daysUntil(shift.getDay());
      if (day < 0) {
        throw new IllegalArgumentException(
            "Another plan's shift on "
                + shift.getDay()
                + " is before the period, so it belongs in the history");
      }
      ofOtherPlans[ward.person(shift.getPerson())][day] |=
          1L << ward.slot(ward.date(0), shift.getShift());
    }
    int known = ward.days();
    while (ward.belongsToOtherPlan(ward.date(known))) {
      known++;
    }
    daysKnown = known;
  }

  public boolean isFrozenOn(int person, int slot) {
    return ward.works(frozen[person], slot);
  }

  public List<Duty> frozenDuties() {
    return frozenDuties;
  }

  /** It lets off what the fixed shifts and the overridden ones break together. */
  PersonRule hardCeiling(int person, PersonRule rule, List<Duty> overridden) {
    long[] letOff =
        overridden.isEmpty()
            ? fixed(person)
            : union(fixed(person), ward.schedules(overridden, ward.daysInView())[person]);
    if (rule instanceof TotalLimit stated) {
      TotalLimit limit = withRoomForOtherPlans(person, stated);
      return counting(letOff, limit.withMax(limit.max() + limit.units(letOff) * limit.step()));
    }
    return WithFixedShifts.of(BeyondPart.of((DayByDayRule) rule, letOff), letOff, ward.days());
  }

  /** It lets off what other plans break by themselves. Frozen shifts are this plan's own. */
  PersonRule weightedCeiling(int person, PersonRule rule) {
    if (rule instanceof TotalLimit limit) {
      return counting(fixed(person), withRoomForOtherPlans(person, limit));
    }
    DayByDayRule beyond = BeyondPart.of((DayByDayRule) rule, ofOtherPlans[person]);
    // A week's rest is judged on its last day, which may come after the days that are known.
    return rule instanceof UnbrokenRest
        ? WithFixedShifts.of(beyond, fixed(person), ward.days())
        : onKnownDays(person, beyond);
  }

  /** It counts the fixed shifts, and lets nothing off. */
  TotalLimit inFull(int person, TotalLimit limit) {
    return counting(fixed(person), limit);
  }

  /** It lets off a day of another plan on which it is missed both with no work and with all. */
  PersonRule floor(int person, PersonRule rule) {
    if (rule instanceof TotalLimit limit) {
      return inFull(person, limit);
    }
    DayByDayRule floor = (DayByDayRule) rule;
    if (ward.otherPlans().getDays().isEmpty()) {
      return onKnownDays(person, floor);
    }
    long[] least = fixed(person);
    long[] most = least.clone();
    Arrays.setAll(
        most,
        day ->
            ward.isOwn(ward.date(day)) && !ward.isAway(person, day)
                ? ward.shiftTypes().all()
                : least[day]);
    IntPredicate missedAnyway = missed(floor, least).and(missed(floor, most));
    SlotSelection letOff =
        SlotSelection.wholeDays(
            most.length, day -> !ward.isOwn(ward.date(day)) && missedAnyway.test(day));
    return onKnownDays(person, new Excused(floor, letOff));
  }

  private static IntPredicate missed(DayByDayRule floor, long[] schedule) {
    int[] states = floor.states(schedule);
    return day -> floor.unitsOn(states[day], day, schedule[day]) > 0;
  }

  private PersonRule onKnownDays(int person, DayByDayRule rule) {
    return WithFixedShifts.of(rule, Arrays.copyOf(fixed(person), daysKnown), ward.days());
  }

  /** What a counter finds in the shifts of other plans. */
  int countInOtherPlans(int person, DayByDayRule counter) {
    return counter.units(ofOtherPlans[person]);
  }

  private TotalLimit withRoomForOtherPlans(int person, TotalLimit limit) {
    return limit.withMax(Math.max(limit.max(), countInOtherPlans(person, limit.counter())));
  }

  private TotalLimit counting(long[] fixed, TotalLimit limit) {
    return limit.on(WithFixedShifts.of(limit.counter(), fixed, ward.days()));
  }

  private long[] fixed(int person) {
    return union(frozen[person], ofOtherPlans[person]);
  }

  private static long[] union(long[] one, long[] other) {
    return IntStream.range(0, one.length).mapToLong(day -> one[day] | other[day]).toArray();
  }
}
