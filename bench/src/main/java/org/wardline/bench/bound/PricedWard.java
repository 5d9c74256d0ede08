package org.wardline.bench.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wardline.bench.start.WardAlone;
import org.wardline.events.Hospital;
import org.wardline.events.Ward;
import org.wardline.negotiation.Money;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.Model;
import org.wardline.ward.roster.Roster;

/** A ward whose demand, crew rules and permitted range are replaced by prices. */
final class PricedWard {
  /** The range is counted in points, which come in far larger numbers than people do. */
  private static final double POINTS_PER_STEP = 100;

  private final Ward ward;
  private final Nurse[] staff;
  private final List<CrewLimit> limits = new ArrayList<>();
  private final double pointPrice;
  private final long ownBest;
  private final long range;
  private final Price rangePrice = new Price(0, Double.POSITIVE_INFINITY);

  /** {@code known} holds the schedules under each list of rules, which wards share. */
  PricedWard(Hospital hospital, WardAlone alone, Map<List<Constraint>, Schedules> known) {
    ward = alone.ward();
    Model model = alone.model();
    Roster best = alone.ownBest();
    if (!best.evaluation().keepsAllHardRules()) {
      throw new IllegalArgumentException(
          "Ward " + ward.getName() + " has gaps. The bound takes only weeks without any.");
    }
    ownBest = best.score() - model.baseScore();
    range = (long) ward.getMaxQualityLoss() * model.people();
    pointPrice = Money.pointPrice(hospital);
    staff = new Nurse[model.people()];
    for (int person = 0; person < staff.length; person++) {
      Schedules schedules =
          known.computeIfAbsent(
              model.constraints(person), it -> new Schedules(it, model.days(), model.shifts()));
      staff[person] = new Nurse(model, person, schedules);
    }
    for (int slot = 0; slot < model.slots(); slot++) {
      limits.addAll(CrewLimit.of(model, slot, pointPrice));
    }
  }

  /** Those who live in the town. */
  List<Nurse> staffFrom(String town) {
    List<Nurse> found = new ArrayList<>();
    for (int person = 0; person < staff.length; person++) {
      if (town.equals(ward.getStaff().get(person).getTown())) {
        found.add(staff[person]);
      }
    }
    return found;
  }

  List<Price> prices() {
    return Stream.concat(Stream.of(rangePrice), limits.stream().map(CrewLimit::price)).toList();
  }

  /** Sets the staff's costs to the ward's prices, and returns the constant term. */
  double charge() {
    double worth = pointPrice + rangePrice.value();
    double value = worth * ownBest - rangePrice.value() * range;
    for (Nurse nurse : staff) {
      nurse.pricePoints(worth);
    }
    for (CrewLimit limit : limits) {
      value += limit.charge(staff);
    }
    return value;
  }

  double letStaffChoose() {
    double cost = 0;
    for (Nurse nurse : staff) {
      cost += nurse.choose();
    }
    return cost;
  }

  /** Moves the prices against what the staff last chose. */
  void adjust(double step) {
    for (CrewLimit limit : limits) {
      limit.adjust(staff, step);
    }
    double loss = ownBest - Arrays.stream(staff).mapToDouble(Nurse::score).sum();
    rangePrice.move((loss - range) / POINTS_PER_STEP, step / POINTS_PER_STEP);
  }
}
