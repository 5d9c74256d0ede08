package org.wardline.rostering.ahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.PersonRule;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.Pinned;
import org.wardline.rostering.rules.RunningTotal;
import org.wardline.rostering.rules.WithFixedShifts;

/** One person's rules for the period and the coming days together. */
final class JointRules {
  private final Model period;
  private final Model longer;

  private final int days;
  private final ComingWeights weights;

  /** Every slot of the longer model that the person may work. */
  private final long[] available;

  private final List<Constraint> joint = new ArrayList<>();

  /**
   * The longer model's rules that are in force, so that the period's model need not repeat them.
   */
  private final List<Constraint> inForce = new ArrayList<>();

  /** What the pace charges within the period, as rules about the period's schedule. */
  private final List<Constraint> paceOfPeriod = new ArrayList<>();

  private JointRules(Model period, Model longer, int person, int days, ComingWeights weights) {
    this.period = period;
    this.longer = longer;

    this.days = days;
    this.weights = weights;
    available = new long[longer.days()];
    IntStream.range(0, longer.slots())
        .filter(slot -> longer.mayWork(person, slot))
        .forEach(slot -> longer.toggle(available, slot));
  }

  /**
   * The rules for schedules of so many days, which are more than the period's and at most the
   * longer model's.
   */
  static JointRules of(Model period, Model longer, int person, int days, ComingWeights weights) {
    JointRules rules = new JointRules(period, longer, person, days, weights);
    longer.constraints(person).forEach(rules::add);
    for (Constraint own : period.constraints(person)) {
      if (rules.inForce.stream().noneMatch(it -> implies(it, own))) {
        rules.add(own, OnFirstDays.of(own.rule(), period.days()), own.penalty());
      }
    }
    return rules;
  }

  List<Constraint> constraints() {
    return joint;
  }

  /** What the period's own days cost under rules that its own model lacks. */
  EndPrice priceOfPace() {
    Constraint[] paced = paceOfPeriod.toArray(Constraint[]::new);
    return paced.length == 0
        ? EndPrice.NONE
        : schedule -> {
          long points = 0;
          for (Constraint constraint : paced) {
            points += (long) constraint.penalty().weight() * constraint.rule().units(schedule);
          }
          return (int) Math.min(EndPrice.NEVER - 1, points);
        };
  }

  /**
   * A longer model may add words to a rule's label. The bounds differ if the rule is about the
   * whole horizon, as a balance is.
   */
  private static boolean implies(Constraint ofLonger, Constraint ofPeriod) {
    return ofLonger.label().startsWith(ofPeriod.label())
        && ofLonger.penalty().equals(ofPeriod.penalty())
        && bounds(ofLonger).equals(bounds(ofPeriod));
  }

  private static Optional<List<Integer>> bounds(Constraint constraint) {
    return totalOf(constraint.rule()).map(it -> List.of(it.min(), it.max()));
  }

  private static Optional<TotalLimit> totalOf(PersonRule rule) {
    if (rule instanceof RunningTotal running) {
      return Optional.of(running.limit());
    }
    return rule instanceof TotalLimit limit ? Optional.of(limit) : Optional.empty();
  }

  private void add(Constraint stated) {
    totalOf(stated.rule())
        .ifPresentOrElse(
            limit -> addTotal(stated, limit),
            () -> addDayByDay(stated, (DayByDayRule) stated.rule()));
  }

  private void addDayByDay(Constraint stated, DayByDayRule rule) {
    if (stated.penalty().equals(Penalty.BREACH)) {
      // Other plans may have shifts after the last day, which the rule must still see.
      addInForce(stated, WithFixedShifts.of(rule, new long[longer.days()], days), stated.penalty());
    } else if (rule instanceof Pinned pin && pin.pinnedDay() < period.days()) {
      addInForce(stated, rule, stated.penalty());
    } else {
      addInForce(stated, rule, weights.of(stated.penalty(), 1));
    }
  }

  private void addTotal(Constraint stated, TotalLimit limit) {
    DayByDayRule counter = limit.counter();
    int inSight = room(counter, days);
    int inAll = room(counter, longer.days());
    if (inSight == 0) {
      return;
    }
    int fixed = counter.units(new long[days]);
    int fixedInAll = counter.units(new long[longer.days()]);
    int left = (limit.isCeiling() ? limit.max() : limit.min()) - fixedInAll;
    int unitsPerShift = Math.max(1, mostPerShift(counter) / limit.step());
    if (inSight == inAll || stated.penalty().equals(Penalty.BREACH)) {
      Penalty penalty =
          inAll == room(counter, period.days())
              ? stated.penalty()
              : weights.of(stated.penalty(), unitsPerShift);
      addInForce(stated, withBound(stated.rule(), limit, fixed + left), penalty);
    }
    if (inSight < inAll) {
      pace(
          stated,
          limit,
          fixed + (double) left * inSight / inAll,
          weights.offPace(stated.penalty(), unitsPerShift));
    }
  }

  /** A bound between two whole numbers is both of them, each with its share of the weight. */
  private void pace(Constraint stated, TotalLimit limit, double bound, int weight) {
    int below = (int) Math.floor(bound);
    int weightAbove = (int) Math.round((bound - below) * weight);
    addPaced(stated, limit, below, Penalty.points(weight - weightAbove));
    addPaced(stated, limit, below + 1, Penalty.points(weightAbove));
    if (!stated.penalty().isHard()) {
      inForce.add(stated);
    }
  }

  private void addPaced(Constraint stated, TotalLimit limit, int bound, Penalty penalty) {
    PersonRule paced = withBound(stated.rule(), limit, bound);
    add(stated, paced, penalty);
    DayByDayRule counter = limit.counter();
    if (paced instanceof RunningTotal running) {
      paceOfPeriod.add(
          new Constraint(stated.label(), new OnFirstDays(running, period.days()), penalty));
    } else if (room(counter, days) == room(counter, period.days())) {
      int fixedLater = counter.units(new long[days]) - counter.units(new long[period.days()]);
      paceOfPeriod.add(
          new Constraint(stated.label(), withBound(paced, limit, bound - fixedLater), penalty));
    }
  }

  private PersonRule withBound(PersonRule form, TotalLimit limit, int bound) {
    TotalLimit bounded =
        (limit.isCeiling()
                ? TotalLimit.atMost(bound, limit.counter())
                : TotalLimit.atLeast(bound, limit.counter()))
            .inStepsOf(limit.step());
    return form instanceof RunningTotal running
        ? new RunningTotal(bounded, running.firstDay(), Math.min(days - 1, running.lastDay()))
        : bounded;
  }

  /** How much the person could add to a count in the first days, if no rule stood in the way. */
  private int room(DayByDayRule counter, int firstDays) {
    return counter.units(Arrays.copyOf(available, firstDays)) - counter.units(new long[firstDays]);
  }

  private int mostPerShift(DayByDayRule counter) {
    return IntStream.range(0, days)
        .map(
            day ->
                counter.unitsOn(counter.start(), day, Long.lowestOneBit(available[day]))
                    - counter.unitsOn(counter.start(), day, 0))
        .max()
        .orElse(0);
  }

  private void addInForce(Constraint stated, PersonRule rule, Penalty penalty) {
    add(stated, rule, penalty);
    if (penalty.equals(stated.penalty())) {
      inForce.add(stated);
    }
  }

  private void add(Constraint stated, PersonRule rule, Penalty penalty) {
    if (penalty.weight() > 0) {
      joint.add(new Constraint(stated.label(), rule, penalty));
    }
  }
}
