package org.wardline.bench.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardline.bench.start.WardAlone;
import org.wardline.events.Ward;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.Model;
import org.wardline.ward.roster.Roster;

/** A ward whose demand, crew rules and permitted range are replaced by prices. */
final class PricedWard {
  /** The range is counted in so many points, which come in far larger numbers than people do. */
  private static final double POINTS_AS_ONE = 100;

  /** In units. It keeps every linear program solvable, and is far above any useful price. */
  private static final double HIGHEST_PRICE = 10_000;

  /** The permitted range, as a limit on the score with its sign turned. */
  private record Range(Price price, double most) implements PricedLimit {
    @Override
    public double usedBy(int number, PricedPerson person) {
      return -person.score() / POINTS_AS_ONE;
    }
  }

  private final Ward ward;
  private final int slots;
  private final double pointPrice;
  private final double unit;
  private final long ownBest;
  private final List<PricedPerson> staff = new ArrayList<>();
  private final List<PricedCrew> crews = new ArrayList<>();
  private final List<CrewCeiling> ceilings = new ArrayList<>();
  private final Range range;
  private final List<PricedLimit> limits = new ArrayList<>();

  /**
   * @param unit an amount of money that is small beside a fare, and no less than a point's price
   * @param known the schedules under each list of rules, which wards share
   */
  PricedWard(
      WardAlone alone, double pointPrice, double unit, Map<List<Constraint>, Schedules> known) {
    ward = alone.ward();
    this.pointPrice = pointPrice;
    this.unit = unit;
    Model model = alone.model();
    slots = model.slots();
    Roster best = alone.ownBest();
    if (!best.evaluation().keepsAllHardRules()) {
      throw new IllegalArgumentException(
          "Ward " + ward.getName() + " has gaps. The bound takes only weeks without any.");
    }
    ownBest = best.score() - model.baseScore();

    range = new Range(new Price(0, highestPrice()), (alone.width() - ownBest) / POINTS_AS_ONE);
    for (int person = 0; person < model.people(); person++) {
      Schedules schedules =
          known.computeIfAbsent(
              model.constraints(person), it -> new Schedules(it, model.days(), model.shifts()));
      staff.add(new PricedPerson(model, person, town(person) != null, schedules, highestPrice()));
    }
    for (int slot = 0; slot < slots; slot++) {
      crews.addAll(PricedCrew.of(model, slot, pointPrice, highestPrice()));
      ceilings.addAll(CrewCeiling.of(model, staff, slot));
    }
    limits.add(range);
    limits.addAll(crews);
  }

  private @Nullable String town(int person) {
    return ward.getStaff().get(person).getTown();
  }

  List<PricedPerson> staff() {
    return staff;
  }

  /** Those who live in the town. */
  List<PricedPerson> staffFrom(String town) {
    return IntStream.range(0, staff.size())
        .filter(person -> town.equals(town(person)))
        .mapToObj(staff::get)
        .toList();
  }

  List<PricedLimit> limits() {
    return limits;
  }

  List<CrewCeiling> ceilings() {
    return ceilings;
  }

  int slots() {
    return slots;
  }

  double pointPrice() {
    return pointPrice;
  }

  double unit() {
    return unit;
  }

  double highestPrice() {
    return HIGHEST_PRICE * unit;
  }

  /** Whatever the prices, no roster's points and rides cost less than the result. */
  double letStaffChoose() {
    staff.forEach(person -> Arrays.fill(person.charges, 0));
    crews.forEach(crew -> crew.charge(staff));
    double cost = pointPrice * ownBest;
    for (PricedLimit limit : limits) {
      cost -= limit.price().value() * limit.most();
    }
    double worth = pointPrice + range.price().value() / POINTS_AS_ONE;
    for (PricedPerson person : staff) {
      cost += person.choose(worth);
    }
    return cost;
  }

  /** Moves the prices against what the staff last chose. */
  void adjust(double step) {
    for (PricedLimit limit : limits) {
      limit.price().move(limit.excess(staff), step);
    }
  }
}
