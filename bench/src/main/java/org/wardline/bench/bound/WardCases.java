package org.wardline.bench.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wardline.bench.bound.SplitGains.Choice;

/**
 * Branch and price within one ward. A case says of some people that they work a slot, or do not.
 * The cases always cover every roster, so the lowest of them is a bound. They are kept while the
 * prices of rides move, because nearly all their gain comes from prices that suit them.
 */
final class WardCases {
  /** Each case keeps its own basis, which takes about 100 kB. */
  private static final int MOST_CASES = 350;

  private static final int SPLITS_TRIED = 3;

  /** In the ward's units. A case that is so far above the lowest is solved half as often. */
  private static final double NEAR = 2;

  /** In the ward's units. It lets a split that raises only one half beat one that raises none. */
  private static final double LEAST_GAIN = 0.2;

  private final class Case {
    final List<Choice> choices;
    Simplex basis;

    /** By person and slot: the part of it that they work in the last solution. */
    double[][] parts = {};

    /** The same solution in short: a person times the number of slots, plus a slot with a ride. */
    int[] seats = {};

    /** No roster of the case costs less, at the prices of the last solution. */
    double bound;

    double boundWithoutRides;

    /** What the last solution costs at the present prices. */
    double estimate;

    /** Grows until the case is solved again. */
    double urgency;

    Case(List<Choice> choices, Simplex basis) {
      this.choices = choices;
      this.basis = basis;
      solve();
    }

    void solve() {
      if (basis.isWorn()) {
        basis = program.start();
      }
      choices.forEach(it -> staff.get(it.person()).require(it.slot(), it.works()));
      bound = program.solve(basis);
      staff.forEach(PricedPerson::release);
      parts = program.parts(basis);
      seats =
          Arrays.stream(commutersSeats).filter(it -> parts[it / slots][it % slots] > 0).toArray();
      boundWithoutRides = bound - rides();
      urgency = 0;
    }

    double rides() {
      double sum = 0;
      for (int seat : seats) {
        sum += parts[seat / slots][seat % slots] * staff.get(seat / slots).rides[seat % slots];
      }
      return sum;
    }

    Case with(Choice choice) {
      List<Choice> more = new ArrayList<>(choices);
      more.add(choice);
      Case half = new Case(more, basis.copy());
      gains.note(choice, gainOver(half));
      return half;
    }

    double gainOver(Case half) {
      return Math.max(0, half.bound - bound) / unit;
    }
  }

  private final List<PricedPerson> staff;
  private final int slots;
  private final double unit;
  private final WardProgram program;
  private final SplitGains gains;
  private final int[] commutersSeats;
  private final List<Case> cases = new ArrayList<>();

  WardCases(PricedWard ward) {
    staff = ward.staff();
    slots = ward.slots();
    unit = ward.unit();
    program = new WardProgram(ward);
    gains = new SplitGains(staff.size(), slots);
    commutersSeats =
        IntStream.range(0, staff.size() * slots)
            .filter(seat -> staff.get(seat / slots).commutes())
            .toArray();
    cases.add(new Case(List.of(), program.start()));
  }

  /** What no roster's points and rides cost less than, at the present prices of rides. */
  double bound() {
    cases.forEach(Case::solve);
    return cases.stream().mapToDouble(it -> it.bound).min().orElseThrow();
  }

  /** Has the staff ask for the seats of the case that seems lowest, and splits that if asked. */
  void choose(boolean split) {
    Case lowest = seemsLowest();
    for (int person = 0; person < staff.size(); person++) {
      System.arraycopy(lowest.parts[person], 0, staff.get(person).seats, 0, slots);
    }
    if (split && cases.size() < MOST_CASES) {
      List<Case> pieces = split(lowest);
      cases.remove(lowest);
      cases.addAll(pieces);
    }
  }

  /** To save time, it solves only the case with the lowest estimate, and the most urgent. */
  private Case seemsLowest() {
    cases.forEach(it -> it.estimate = it.boundWithoutRides + it.rides());
    Case lowest = Collections.min(cases, Comparator.comparingDouble(it -> it.estimate));
    cases.forEach(it -> it.urgency += 1 / (NEAR + (it.estimate - lowest.estimate) / unit));
    lowest.solve();
    Case urgent = Collections.max(cases, Comparator.comparingDouble(it -> it.urgency));
    if (urgent != lowest) {
      urgent.solve();
    }
    return urgent.bound < lowest.bound ? urgent : lowest;
  }

  /** The best of a few pairs of halves, or the case itself if its solution is a whole roster. */
  private List<Case> split(Case whole) {
    List<Case> best = List.of(whole);
    double most = 0;
    for (Choice choice : gains.mostPromising(whole.parts, SPLITS_TRIED)) {
      Case one = whole.with(choice);
      Case other = whole.with(choice.opposite());
      double gain = (LEAST_GAIN + whole.gainOver(one)) * (LEAST_GAIN + whole.gainOver(other));
      if (gain > most) {
        most = gain;
        best = List.of(one, other);
      }
    }
    return best;
  }
}
