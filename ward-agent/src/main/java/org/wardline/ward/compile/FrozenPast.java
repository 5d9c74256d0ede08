package org.wardline.ward.compile;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.wardline.events.Baseline;
import org.wardline.events.Duty;
import org.wardline.negotiation.week.Week;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.PersonRule;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.WithFrozenShifts;

/**
 * The part of a baseline that has been worked already. It is a fact and not a choice: the model has
 * no posts on its slots, and its shifts reach the model only through people's rules.
 */
public final class FrozenPast {
  private final WardIndex ward;
  private final Instant until;
  private final List<Duty> duties;
  private final long[][] schedules;

  public FrozenPast(WardIndex ward) {
    this.ward = ward;
    Baseline baseline = ward.ward().getBaseline();
    until = baseline == null ? Instant.MIN : baseline.getFrozenUntil();
    duties =
        baseline == null
            ? List.of()
            : baseline.getDuties().stream().filter(duty -> contains(ward.slot(duty))).toList();
    schedules = ward.schedules(duties);
  }

  boolean contains(int slot) {
    return ward.slots().get(slot).start().isBefore(until);
  }

  public boolean worked(int person, int slot) {
    return (schedules[person][slot / ward.shifts()] >>> (slot % ward.shifts()) & 1) != 0;
  }

  public List<Duty> duties() {
    return duties;
  }

  /** The schedules in which people work those of the duties that are still to come. */
  public long[][] schedulesAfter(List<Duty> week) {
    return ward.schedules(week.stream().filter(duty -> !contains(ward.slot(duty))).toList());
  }

  /** The constraint, counting the person's frozen shifts. What they alone breach costs nothing. */
  Constraint withFrozenShifts(int person, Constraint constraint) {
    long[] schedule = schedules[person];
    if (Arrays.stream(schedule).allMatch(shifts -> shifts == 0)) {
      return constraint;
    }
    SlotSelection worked = SlotSelection.of(Week.DAYS, day -> schedule[day]);
    boolean excusesFrozen = constraint.penalty().equals(Penalty.BREACH);
    PersonRule rule;
    if (constraint.rule() instanceof TotalLimit limit) {
      int max = limit.max() + (excusesFrozen ? limit.units(schedule) * limit.step() : 0);
      rule =
          new TotalLimit(
              new WithFrozenShifts(limit.counter(), worked, false), limit.min(), max, limit.step());
    } else {
      rule = new WithFrozenShifts((DayByDayRule) constraint.rule(), worked, excusesFrozen);
    }
    return new Constraint(constraint.label(), rule, constraint.penalty());
  }
}
