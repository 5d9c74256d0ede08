package org.wardline.rostering.gira;

import java.util.Arrays;
import java.util.List;
import org.wardline.rostering.gira.ScheduleCache.EvaluatedSchedule;
import org.wardline.rostering.model.Crew;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.search.OutsidePrices;

/** The values of the places, with running totals. It counts the constraint checks made on it. */
final class PlaceAssignment {
  static final int OPEN = -1;

  final Model model;
  final List<Place> places;
  final int nobody;

  private final int[] values;
  private final EvaluatedSchedule[] schedules;
  private final CrewLoads crews;
  private int open;
  private long gaps;
  private long leastGaps;
  private long shiftsWanted;
  private long score;
  private long endPrice;
  private long checks;

  private OutsidePrices outsidePrices = OutsidePrices.NONE;
  private double pointPrice = 1;
  private double outsideCost;
  private long markedScore;

  /** Starts with every place open. */
  PlaceAssignment(Model model, List<EndPrice> endPrices) {
    this.model = model;
    places = Place.allOf(model);
    nobody = model.people();
    open = places.size();
    values = new int[open];
    Arrays.fill(values, OPEN);
    crews = new CrewLoads(model, places);
    count(Place.unavoidable(model), 1);
    schedules = new EvaluatedSchedule[model.people()];
    for (int person = 0; person < schedules.length; person++) {
      schedules[person] = new ScheduleCache(model, person, endPrices.get(person)).empty();
      count(schedules[person], 1);
    }
  }

  int value(Place place) {
    return values[place.index()];
  }

  EvaluatedSchedule schedule(int person) {
    return schedules[person];
  }

  boolean works(int person, int slot) {
    return model.works(schedules[person].days, slot);
  }

  /** The place must be open, and a person not yet on its slot. Weighing it is one check. */
  void fill(Place place, int value) {
    checks++;
    values[place.index()] = value;
    change(place, value, 1);
  }

  /** Opens the place, and returns the value that it had. */
  int clear(Place place) {
    int value = value(place);
    if (value != OPEN) {
      values[place.index()] = OPEN;
      change(place, value, -1);
    }
    return value;
  }

  /** One check: whether the person's own rules leave room for the slot. */
  boolean personAllows(int person, int slot) {
    checks++;
    return !works(person, slot) && schedules[person].toggled(slot).leastGaps < HardCost.BREACH;
  }

  /** One check: whether the slot's rules leave room for the value. */
  boolean crewAllows(int slot, int value) {
    checks++;
    return !crews.forbids(slot, value);
  }

  long checks() {
    return checks;
  }

  /** Without the open places. */
  long gaps() {
    return gaps + crews.gaps;
  }

  /** However the open places are filled. */
  long leastGaps() {
    return leastGaps + crews.leastGaps + Math.max(0, shiftsWanted - open);
  }

  long score() {
    return score + crews.score;
  }

  /** The prices must hold the seats of the places as they now stand. */
  void priceWith(OutsidePrices prices, double perPoint) {
    outsidePrices = prices;
    pointPrice = perPoint;
  }

  /** Sets {@link #costSinceMark} to zero. */
  void mark() {
    outsideCost = 0;
    markedScore = score() - endPrice;
  }

  /**
   * The outside prices added since the mark, and the price of the points lost, end prices included.
   */
  double costSinceMark() {
    return outsideCost + pointPrice * (double) (markedScore - score() + endPrice);
  }

  long[][] roster() {
    return Arrays.stream(schedules).map(schedule -> schedule.days.clone()).toArray(long[][]::new);
  }

  /** Fills every place from a roster, with its tasks matched as well as they can be. */
  void load(long[][] roster) {
    places.forEach(this::clear);
    for (int next = 0; next < places.size(); ) {
      int slot = places.get(next).slot();
      Crew crew = Crew.of(model, roster, slot);
      int[] matched = new int[model.posts(slot).size()];
      for (; next < places.size() && places.get(next).slot() == slot; next++) {
        Place place = places.get(next);
        int[] people = crew.on(place.post());
        int rank = matched[place.post()]++;
        fill(place, rank < people.length ? people[rank] : nobody);
      }
    }
  }

  private void change(Place place, int value, int sign) {
    open -= sign;
    crews.add(place.slot(), value, sign);
    count(value == nobody ? place.ifEmpty() : place.ifFilled(), sign);
    if (value != nobody) {
      count(schedules[value], -1);
      schedules[value] = schedules[value].toggled(place.slot());
      count(schedules[value], 1);
      if (outsidePrices.priceGroup(value) != OutsidePrices.NO_GROUP) {
        outsideCost += outsidePrices.change(value, place.slot(), sign > 0);
      }
    }
  }

  private void count(Evaluation evaluation, int sign) {
    long added = sign * HardCost.of(evaluation);
    gaps += added;
    leastGaps += added;
    score += sign * evaluation.score();
  }

  private void count(EvaluatedSchedule schedule, int sign) {
    gaps += sign * schedule.gaps;
    leastGaps += sign * schedule.leastGaps;
    shiftsWanted += (long) sign * schedule.shiftsWanted;
    score += sign * schedule.score;
    endPrice += (long) sign * schedule.endPrice;
  }
}
