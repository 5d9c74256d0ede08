package org.wardline.rostering.odds;

import static org.wardline.rostering.odds.QuickMath.clamp;
import static org.wardline.rostering.odds.QuickMath.exp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.planner.LegalSchedules;
import org.wardline.rostering.search.LegalCrews;
import org.wardline.rostering.search.LossLimits;
import org.wardline.rostering.search.SeededRandom;

/**
 * The odds that each person works each slot. Each pass tells every crew what its slot is worth to
 * each person, given all that person's other schedules. It then tells every person what they are
 * worth to each crew, given all who could take their place.
 *
 * <p>The limits on losses become a premium on the price of a point, which rises while they are
 * passed on average.
 */
public final class RosterOdds {
  /**
   * The terms of a pass. The first three are amounts of money.
   *
   * @param stiffness how much more a point costs for each that must be won back at the ward's limit
   * @param commitment how far every choice then leans towards the way that it is going, in
   *     temperatures
   */
  public record Pass(double pointPrice, double temperature, double stiffness, double commitment) {}

  /** Beyond so many arcs and counts for each person and day, a pass would take too long. */
  private static final int LARGEST_SIZE = 1_000;

  // These are in temperatures.
  private static final double LARGEST_GAIN = 220;
  private static final double NOISE = 0.1;
  private static final double LEAST_POINT_PRICE = 0.08;

  /** In temperatures. It is enough to break a tie, and lets a choice follow a new price. */
  private static final double MOST_LEANING = 5;

  /** Once a point is worth so many times its price, the temperature rises with it. */
  private static final double DEAR_POINT = 3;

  /** Among committed choices, a premium that fell freely would cross the limit again and again. */
  private static final double EASE_WHEN_COMMITTED = 0.2;

  /** Everybody hears the crews at once, and would overshoot if they heard all of each change. */
  private static final double CREW_STEP = 0.55;

  /**
   * What the rules add to the variance of the score, in squared points for each uncertain choice.
   */
  private static final double VARIANCE_OF_RULES = 25;

  private final List<LegalSchedules> people;
  private final List<CrewOdds> crews;
  private final ScheduleOdds scheduleOdds;
  private final Premium premium;
  private final Premium[] premiumOfPerson;

  /** By person and slot, in points. NaN where they may not work. */
  private final double[][] wishes;

  // Gains, by person and slot.
  private final double[][] fromRules;
  private final double[][] fromCrew;
  private final double[][] outside;

  /** What commitment has added so far. */
  private final double[][] leaning;

  /** The wishes at the worth of a point, and the leanings. */
  private final double[][] own;

  private final double[] ofPerson;
  private final double[] ofSlot;
  private double pointPrice;
  private double temperature = 1;

  // The ward's score on average, and the parts of it, as each was last weighed.
  private double mean;
  private double meanOfCrews;
  private final double[] meanOfPerson;

  /** Of the ward's score, in the pass that is under way. */
  private double variance;

  /**
   * For the rosters that are no worse than this one on a hard level. Null if there is too much to
   * weigh.
   */
  public static @Nullable RosterOdds around(
      Model model, List<EndPrice> endPrices, long[][] roster, LossLimits limits) {
    long room = (long) LARGEST_SIZE * model.people() * model.days();
    List<LegalSchedules> people = new ArrayList<>();
    for (int person = 0; person < model.people(); person++) {
      LegalSchedules schedules =
          LegalSchedules.around(model, person, roster[person], endPrices.get(person));
      if (schedules == null || (room -= schedules.size()) < 0) {
        return null;
      }
      people.add(schedules);
    }
    List<CrewOdds> crews = new ArrayList<>();
    for (int slot = 0; slot < model.slots(); slot++) {
      LegalCrews legal = LegalCrews.around(model, slot, roster);
      if (legal == null || (room -= (long) legal.mixes().size() * legal.people().length) < 0) {
        return null;
      }
      crews.add(new CrewOdds(legal, model.people()));
    }
    return new RosterOdds(model, people, crews, roster, limits);
  }

  private RosterOdds(
      Model model,
      List<LegalSchedules> people,
      List<CrewOdds> crews,
      long[][] roster,
      LossLimits limits) {

    this.people = people;
    this.crews = crews;
    scheduleOdds = new ScheduleOdds(people, model.days(), model.shifts());
    premium = new Premium(model.evaluate(roster).score() - limits.total());
    premiumOfPerson = new Premium[model.people()];
    Arrays.setAll(
        premiumOfPerson,
        person ->
            new Premium(
                model.evaluate(person, roster[person]).score()
                    - limits.ofPerson().applyAsLong(person)));
    wishes = new double[model.people()][model.slots()];
    for (int i = 0; i < wishes.length; i++) {
      int person = i;
      Arrays.setAll(
          wishes[person],
          slot -> model.mayWork(person, slot) ? model.points(person, slot) : Double.NaN);
    }
    meanOfPerson = new double[model.people()];
    Arrays.setAll(meanOfPerson, person -> (double) model.evaluate(person, roster[person]).score());
    mean = (double) model.evaluate(roster).score();
    meanOfCrews = mean - model.baseScore() - Arrays.stream(meanOfPerson).sum();
    fromRules = new double[model.people()][model.slots()];
    fromCrew = new double[model.people()][model.slots()];
    outside = new double[model.people()][model.slots()];
    leaning = new double[model.people()][model.slots()];
    own = new double[model.people()][model.slots()];
    ofPerson = new double[model.slots()];
    ofSlot = new double[model.people()];
  }

  /** Makes every choice lean slightly, at random. */
  public void breakTies(double atTemperature, long seed) {
    SeededRandom random = new SeededRandom(seed);
    for (double[] ofOne : leaning) {
      Arrays.setAll(ofOne, slot -> NOISE * atTemperature * (2 * random.fraction() - 1));
    }
  }

  public void setOutsidePrice(int person, int slot, double price) {
    outside[person][slot] = -price;
  }

  /**
   * The outside price at which the person would be as likely to work the slot as not. They must be
   * allowed to work it.
   */
  public double worth(int person, int slot) {
    return own[person][slot] + fromRules[person][slot] + fromCrew[person][slot];
  }

  /** What the ward's limit adds to the price of a point. */
  public double premium() {
    return premium.value();
  }

  /** One pass over all people and crews. */
  public void weigh(Pass pass) {
    weigh(pass, MOST_LEANING, pass.commitment() > 0 ? EASE_WHEN_COMMITTED : 1);
  }

  /** The same, but choices lean ever further and no premium falls, so one roster soon remains. */
  public void decide(Pass pass) {
    weigh(pass, Double.POSITIVE_INFINITY, 0);
  }

  private void weigh(Pass pass, double mostLeaning, double ease) {
    pointPrice = pass.pointPrice();
    // Where points are dear, the odds would otherwise be certain too soon.
    double usual = Math.max(pointPrice, LEAST_POINT_PRICE * pass.temperature());
    temperature =
        pass.temperature() * Math.sqrt(Math.max(1, (1 + premium.value() / usual) / DEAR_POINT));
    variance = VARIANCE_OF_RULES;
    for (int person = 0; person < people.size(); person++) {
      weighPerson(person, pass, mostLeaning * temperature, ease);
    }
    mean -= meanOfCrews;
    meanOfCrews = 0;
    for (int slot = 0; slot < crews.size(); slot++) {
      meanOfCrews -= weighCrew(slot);
    }
    mean += meanOfCrews;
    premium.adjust(mean, variance, pointPrice, temperature, ease);
  }

  /**
   * Each person's likeliest schedule. The crews are legal only once the odds have become certain.
   */
  public long[][] likeliest() {
    long[][] roster = new long[people.size()][];
    Arrays.setAll(
        roster,
        person ->
            scheduleOdds.likeliest(
                people.get(person), pointWorth(person) / temperature, gainsFor(person)));
    return roster;
  }

  private void weighPerson(int person, Pass pass, double mostLeaning, double ease) {
    double pointWorth = pointWorth(person);
    double perTemperature = 1 / temperature;
    double[] gains = gainsFor(person);
    scheduleOdds.weigh(people.get(person), pointWorth * perTemperature, gains);
    double ownMean = -scheduleOdds.expectedPenalty();
    double ownVariance = 0;
    for (int slot = 0; slot < gains.length; slot++) {
      double wish = wishes[person][slot];
      if (!Double.isNaN(wish)) {
        fromRules[person][slot] = clamp(gains[slot], LARGEST_GAIN) * temperature;
        double gain = (worth(person, slot) + outside[person][slot]) * perTemperature;
        double chance = 1 / (1 + exp(-clamp(gain, LARGEST_GAIN)));
        ownMean += chance * wish;
        ownVariance += chance * (1 - chance) * (wish * wish + VARIANCE_OF_RULES);
        double lean = leaning[person][slot] + pass.commitment() * temperature * (2 * chance - 1);
        leaning[person][slot] = clamp(lean, mostLeaning);
        own[person][slot] =
            leaning[person][slot]
                + (wish == 0 ? 0 : pointWorth * wish + fromLimit(wish, chance, pass));
      }
    }
    mean += ownMean - meanOfPerson[person];
    meanOfPerson[person] = ownMean;
    variance += ownVariance;
    premiumOfPerson[person].adjust(
        ownMean, ownVariance + VARIANCE_OF_RULES, pointPrice + premium.value(), temperature, ease);
  }

  /** A negative wish is met by not working the slot. */
  private double fromLimit(double wish, double chanceToWork, Pass pass) {
    return wish > 0
        ? premium.ofWholeWish(wish, chanceToWork, mean, pass.stiffness())
        : -premium.ofWholeWish(-wish, 1 - chanceToWork, mean, pass.stiffness());
  }

  /** Returns the points that the crew loses on average. */
  private double weighCrew(int slot) {
    double perTemperature = 1 / temperature;
    for (int person = 0; person < ofSlot.length; person++) {
      ofSlot[person] =
          (own[person][slot] + outside[person][slot] + fromRules[person][slot]) * perTemperature;
    }
    double lost = crews.get(slot).weigh((pointPrice + premium.value()) * perTemperature, ofSlot);
    for (int person = 0; person < ofSlot.length; person++) {
      fromCrew[person][slot] +=
          CREW_STEP * (clamp(ofSlot[person], LARGEST_GAIN) * temperature - fromCrew[person][slot]);
    }
    return lost;
  }

  private double[] gainsFor(int person) {
    double perTemperature = 1 / temperature;
    for (int slot = 0; slot < ofPerson.length; slot++) {
      ofPerson[slot] =
          (own[person][slot] + outside[person][slot] + fromCrew[person][slot]) * perTemperature;
    }
    return ofPerson;
  }

  private double pointWorth(int person) {
    return pointPrice + premium.value() + premiumOfPerson[person].value();
  }
}
