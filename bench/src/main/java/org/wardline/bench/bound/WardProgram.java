package org.wardline.bench.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.bench.bound.Simplex.Column;

/**
 * A ward as a linear program, in which each person works a mix of schedules. Its duals are the best
 * prices for the ward's limits. It has a row for each person and then one for each limit, and gains
 * columns as the staff choose new schedules.
 */
final class WardProgram {
  /** Each sum is moved by up to so much, so that the simplex method meets no ties. */
  private static final double NUDGE = 1e-7;

  /** In the ward's units. */
  private static final double TOLERANCE = 1e-3;

  /** To leave a person out costs more than any schedule of theirs. */
  private static final double PERSON_IN_HIGHEST_PRICES = 1_000;

  private static final int COLUMNS_PER_PERSON = 25;
  private static final int MOST_ROUNDS = 200;

  private static final class Schedule extends Column {
    final int person;
    final int[] slots;
    final double score;
    long lastUsed;

    Schedule(int[] rows, double[] entries, int person, int[] slots, double score) {
      super(rows, entries);
      this.person = person;
      this.slots = slots;
      this.score = score;
    }
  }

  private final PricedWard ward;
  private final List<PricedPerson> staff;
  private final List<PricedLimit> limits;
  private final double[] sums;

  /** Two for each row: what its sum is short by, and what it is over by. */
  private final List<Column> slacks = new ArrayList<>();

  private final List<Schedule> schedules = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private long solutions;

  WardProgram(PricedWard ward) {
    this.ward = ward;
    staff = ward.staff();
    limits = ward.limits();
    sums = new double[staff.size() + limits.size()];
    Random random = new Random(0);
    for (int row = 0; row < sums.length; row++) {
      if (row < staff.size()) {
        sums[row] = 1;
        addSlack(row, 1, PERSON_IN_HIGHEST_PRICES * ward.highestPrice());
        addSlack(row, -1, PERSON_IN_HIGHEST_PRICES * ward.highestPrice());
      } else {
        PricedLimit limit = limits.get(row - staff.size());
        sums[row] = limit.most();
        addSlack(row, 1, -limit.price().least());
        addSlack(row, -1, limit.price().most());
      }
      sums[row] += NUDGE * random.nextDouble();
    }
    columns.addAll(slacks);
  }

  private void addSlack(int row, double sign, double cost) {
    Column slack = new Column(new int[] {row}, new double[] {sign});
    slack.cost = cost;
    slacks.add(slack);
  }

  /** A basis in which nobody works. */
  Simplex start() {
    Column[] basis = new Column[sums.length];
    Arrays.setAll(basis, row -> slacks.get(2 * row + (sums[row] < 0 ? 1 : 0)));
    return new Simplex(basis, sums);
  }

  /** Improves the basis at the staff's present costs. Returns a cost that no roster is below. */
  double solve(Simplex simplex) {
    forgetUnused();
    schedules.forEach(this::reprice);
    inBasis(simplex).forEach(this::reprice);
    double bound = Double.NEGATIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      simplex.minimise(columns, TOLERANCE * ward.unit());
      for (int i = 0; i < limits.size(); i++) {
        limits.get(i).price().set(-simplex.dual(staff.size() + i));
      }

      bound = Math.max(bound, ward.letStaffChoose());
      if (!addChosen(simplex)) {
        break;
      }
    }
    solutions++;
    inBasis(simplex).forEach(schedule -> schedule.lastUsed = solutions);
    return bound;
  }

  /** Some of them may have been forgotten. */
  private Stream<Schedule> inBasis(Simplex simplex) {
    return IntStream.range(0, sums.length)
        .mapToObj(simplex::basic)
        .filter(Schedule.class::isInstance)
        .map(Schedule.class::cast);
  }

  /** By person and slot: the part of it that they work. */
  double[][] parts(Simplex simplex) {
    double[][] parts = new double[staff.size()][ward.slots()];
    for (int row = 0; row < sums.length; row++) {
      if (simplex.basic(row) instanceof Schedule schedule) {
        for (int slot : schedule.slots) {
          parts[schedule.person][slot] += simplex.value(row);
        }
      }
    }
    return parts;
  }

  private void reprice(Schedule schedule) {
    schedule.cost =
        staff.get(schedule.person).costOf(schedule.slots) - ward.pointPrice() * schedule.score;
  }

  /** Adds those of the staff's last choices that would lower the cost. False if none would. */
  private boolean addChosen(Simplex simplex) {
    int before = columns.size();
    for (int person = 0; person < staff.size(); person++) {
      if (staff.get(person).chosenCost() < simplex.dual(person) - 2 * TOLERANCE * ward.unit()) {
        Schedule schedule = chosen(person);
        reprice(schedule);
        if (simplex.reducedCost(schedule) < -TOLERANCE * ward.unit()) {
          schedule.lastUsed = solutions;
          schedules.add(schedule);
          columns.add(schedule);
        }
      }
    }
    return columns.size() > before;
  }

  private Schedule chosen(int person) {
    PricedPerson chooser = staff.get(person);
    int[] rows = new int[1 + limits.size()];
    double[] entries = new double[rows.length];
    rows[0] = person;
    entries[0] = 1;
    int count = 1;
    for (int i = 0; i < limits.size(); i++) {
      rows[count] = staff.size() + i;
      entries[count] = limits.get(i).usedBy(person, chooser);
      count += entries[count] == 0 ? 0 : 1;
    }
    int[] slots = IntStream.range(0, ward.slots()).filter(slot -> chooser.works[slot]).toArray();
    return new Schedule(
        Arrays.copyOf(rows, count), Arrays.copyOf(entries, count), person, slots, chooser.score());
  }

  private void forgetUnused() {
    int kept = COLUMNS_PER_PERSON * staff.size();
    if (schedules.size() > kept * 3 / 2) {
      schedules.sort(Comparator.comparingLong(schedule -> -schedule.lastUsed));
      schedules.subList(kept, schedules.size()).clear();
      columns.clear();
      columns.addAll(slacks);
      columns.addAll(schedules);
    }
  }
}
