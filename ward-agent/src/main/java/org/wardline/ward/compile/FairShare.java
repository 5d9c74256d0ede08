package org.wardline.ward.compile;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.events.Demand;
import org.wardline.events.Preference;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.ShiftsWorked;

/**
 * Shares the selected shifts of the period and the thirteen weeks before among a row's people, by
 * their contracts and the time that they were there. Shares are in thousandths of a shift.
 */
final class FairShare {
  private static final int DAYS_BACK = 91;
  private static final long ONE_SHIFT = 1000;

  /** A weighted rule grows steeper in so many steps, so that the furthest off are served first. */
  private static final int STEPS = 3;

  private final RuleRow row;
  private final WardIndex ward;

  private FairShare(RuleRow row) {
    this.row = row;
    this.ward = row.ward();
  }

  static void putInForce(RuleRow row) {
    new FairShare(row.withoutOtherPlans().countingShifts()).share();
  }

  private void share() {
    long entitlements = row.people().stream().mapToLong(this::entitlement).sum();
    long total = ONE_SHIFT * row.people().stream().mapToLong(this::worked).sum() + demandInPeriod();
    for (int person : row.people()) {
      long share = entitlements == 0 ? 0 : total * entitlement(person) / entitlements;
      long due = share - ONE_SHIFT * worked(person);
      int least = (int) Math.floorDiv(due, ONE_SHIFT) - row.count();
      int most = (int) -Math.floorDiv(-due, ONE_SHIFT) + row.count();
      limit(person, least, most);
    }
  }

  private void limit(int person, int least, int most) {
    ShiftsWorked shifts = new ShiftsWorked(row.slots());
    int open = openDays(person);
    for (int step = 0; step < (row.isHard() ? 1 : STEPS); step++) {
      row.addRule(person, TotalLimit.atMost(Math.max(0, most + step), shifts), Penalty.BREACH);
      if (least > step) {
        row.addRule(
            person, TotalLimit.atLeast(Math.min(open, least - step), shifts), Penalty.SHORTFALL);
      }
    }
  }

  private int worked(int person) {
    return row.past(person).only(shift -> shift.daysAgo() <= DAYS_BACK).shifts().size();
  }

  /** A past week counts if the person worked in it at all, so newcomers owe nothing. */
  private long entitlement(int person) {
    Contract contract = ward.contract(person);
    long days =
        ward.past(person).shifts().stream()
            .filter(shift -> shift.daysAgo() <= DAYS_BACK)
            .map(shift -> (shift.daysAgo() - 1) / Week.DAYS)
            .distinct()
            .flatMap(
                weeksBetween -> Span.weekFrom(ward.date(0).minusWeeks(weeksBetween + 1)).days())
            .filter(contract::isEmployed)
            .count();
    return entitlementInPeriod(person) + days * contract.halfShifts();
  }

  private long entitlementInPeriod(int person) {
    long present = IntStream.range(0, ward.days()).filter(day -> !ward.isAway(person, day)).count();
    return present * ward.contract(person).halfShifts();
  }

  /** The part of the period's selected places that falls to the row's people. */
  private long demandInPeriod() {
    long sum = 0;
    for (Demand demand : ward.ward().getDemand()) {
      if (row.selects(ward.slot(demand.getDay(), demand.getShift()))) {
        long all =
            entitlementsTo(demand.getTask(), IntStream.range(0, ward.staff().size()).boxed());
        long ours = entitlementsTo(demand.getTask(), row.people().stream());
        sum += all == 0 ? 0 : ONE_SHIFT * demand.getPeople() * ours / all;
      }
    }
    return sum;
  }

  private long entitlementsTo(String task, Stream<Integer> people) {
    return people
        .filter(person -> ward.staff().get(person).getTasks().contains(task))
        .mapToLong(this::entitlementInPeriod)
        .sum();
  }

  /** The days of employment with a selected shift that the person has not refused. */
  private int openDays(int person) {
    return (int)
        ward.slots().stream()
            .filter(slot -> row.selects(slot.index()))
            .filter(slot -> ward.wish(person, slot.index()) != Preference.REFUSE)
            .map(Slot::day)
            .filter(ward.contract(person)::isEmployed)
            .distinct()
            .count();
  }
}
