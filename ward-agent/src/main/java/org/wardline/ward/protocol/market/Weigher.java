package org.wardline.ward.protocol.market;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.SeatAmounts;
import org.wardline.events.TariffPosted;
import org.wardline.events.Weighing;
import org.wardline.negotiation.seats.LineTown;
import org.wardline.negotiation.seats.SeatCurve;
import org.wardline.negotiation.week.Slot;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.odds.RosterOdds;
import org.wardline.rostering.odds.RosterOdds.Pass;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.roster.Commutes;
import org.wardline.ward.roster.Roster;
import org.wardline.ward.roster.SeatPrices;

/**
 * A ward in the rounds that weigh: it values seats by the odds of all its rosters, and at last bids
 * the likeliest.
 */
final class Weigher {
  private static final double INERTIA = 0.25;

  /** A payment out of the surplus changes that surplus, so it moves only so far in one pass. */
  private static final double PAYMENT_STEP = 0.5;

  // Before a bid, the choices that are still open are decided. After every few passes, the ward
  // looks whether its likeliest roster is legal and within its range.
  private static final int DECIDING_PASSES = 3;
  private static final int MOST_LOOKS = 20;
  private static final double DECIDING_COMMITMENT = 0.15;

  /** Limits on load leave people few schedules, whose odds would be certain too soon. */
  private static final double HEAT_UNDER_LOAD_LIMITS = 2;

  /** A pass takes about as long as so many moves of a search, for each person and slot. */
  private static final int MOVES_PER_CHOICE = 2;

  private final WardState wardState;
  private final Commutes commutes;
  private final Model model;
  private final BalanceCredits credits;
  private final RosterOdds odds;
  private final SeatValues values;
  private final int[] served;

  /** The ward's temperature, as a multiple of the tariff's. */
  private final double heat;

  /** By town, slot and seat. */
  private final double[][][] quotes;

  // By person and slot: the quote for their seat, given the others of their town, and what they pay
  // beyond it.
  private final double[][] prices;
  private final double[][] payments;

  private double surplusShare;

  /** Null if the ward cannot weigh its rosters. */
  static @Nullable Weigher of(WardState wardState, BalanceCredits credits) {
    return wardState
        .problem()
        .odds(wardState.draft(0), wardState.permittedRange())
        .map(odds -> new Weigher(wardState, credits, odds))
        .orElse(null);
  }

  private Weigher(WardState wardState, BalanceCredits credits, RosterOdds odds) {
    this.wardState = wardState;
    this.credits = credits;
    this.odds = odds;
    commutes = wardState.commutes();
    model = wardState.problem().model();
    long limited =
        IntStream.range(0, model.people())
            .filter(person -> !wardState.permittedRange().loadLimits(person).isEmpty())
            .count();
    heat = 1 + (HEAT_UNDER_LOAD_LIMITS - 1) * (double) limited / Math.max(1, model.people());
    values = new SeatValues(wardState.network(), commutes);
    served =
        wardState.network().week().slots().stream()
            .filter(Slot::served)
            .mapToInt(Slot::index)
            .toArray();
    quotes = new double[wardState.network().towns().size()][0][];
    commutes
        .towns()
        .forEach(
            town ->
                quotes[town.index()] = new double[model.slots()][commutes.residents(town).length]);
    prices = new double[model.people()][model.slots()];
    payments = new double[model.people()][model.slots()];
  }

  /** Returns the roster to bid, which is the agreed one until a bid is asked for. */
  Roster answer(TariffPosted tariff, Weighing weighing, SeatPrices table) {
    double temperature = weighing.getTemperature();
    if (tariff.getQuotes().isEmpty()) {
      odds.breakTies(temperature, wardState.nextSeed());
      quoteFrom(table);
    }
    tariff.getQuotes().forEach(this::takeQuotes);
    surplusShare = weighing.getSurplusShare();
    Pass pass = pass(weighing, weighing.getCommitment() / weighing.getPasses());
    repeat(weighing.getPasses(), () -> odds.weigh(pass));
    Roster found =
        weighing.getBid() ? decide(weighing, tariff.getTemperature()) : wardState.agreed();
    values.update(this::offer, INERTIA, temperature);
    return found;
  }

  /** A seat that is nearly wanted matters to the odds, so values may be negative. */
  List<SeatAmounts> values() {
    return values.byTown(Long.MIN_VALUE);
  }

  double premium() {
    return odds.premium();
  }

  private void takeQuotes(SeatAmounts sent) {
    SeatCurve curve = SeatCurve.read(wardState.network(), sent);
    for (int slot : served) {
      Arrays.setAll(quotes[curve.town().index()][slot], seat -> (double) curve.get(slot, seat));
    }
  }

  private void quoteFrom(SeatPrices table) {
    for (LineTown town : commutes.towns()) {
      int person = commutes.residents(town)[0];
      for (int slot : served) {
        Arrays.fill(quotes[town.index()][slot], table.board(person, slot));
        table.leave(person, slot);
      }
    }
  }

  private Pass pass(Weighing weighing, double commitment) {
    return new Pass(
        wardState.pointPrice(),
        heat * weighing.getTemperature(),
        weighing.getStiffness(),
        commitment);
  }

  /** Prices the seats anew before each pass. */
  private void repeat(int passes, Runnable pass) {
    for (int done = 0; done < passes; done++) {
      for (LineTown town : commutes.towns()) {
        for (int slot : served) {
          priceSeats(commutes.residents(town), slot, quotes[town.index()][slot]);
        }
      }
      pass.run();
      wardState.addWork((long) MOVES_PER_CHOICE * model.people() * model.slots());
    }
  }

  private void priceSeats(int[] residents, int slot, double[] quoted) {
    double[] offers = new double[residents.length];
    for (int i = 0; i < offers.length; i++) {
      offers[i] = offer(residents[i], slot);
    }
    double[] ascending = offers.clone();
    Arrays.sort(ascending);
    for (int i = 0; i < offers.length; i++) {
      int person = residents[i];
      if (model.mayWork(person, slot)) {
        double price = priceBeside(ascending, offers[i], quoted);
        prices[person][slot] = price;
        payments[person][slot] +=
            PAYMENT_STEP * (surplusShare * (worth(person, slot) - price) - payments[person][slot]);
        odds.setOutsidePrice(
            person, slot, price + payments[person][slot] - credits.of(person, slot));
      }
    }
  }

  /**
   * What the seat of the one with this offer takes from the surplus of the others who live in the
   * same town.
   */
  private static double priceBeside(double[] ascendingOffers, double own, double[] quoted) {
    double with = -quoted[0];
    double without = 0;
    double surplus = 0;
    int ownAt = Arrays.binarySearch(ascendingOffers, own);
    for (int i = ascendingOffers.length - 1, seat = 0; i >= 0; i--) {
      if (i != ownAt) {
        surplus += ascendingOffers[i] - quoted[seat++];
        without = Math.max(without, surplus);
        with = Math.max(with, surplus - quoted[seat]);
      }
    }
    return without - with;
  }

  private double offer(int person, int slot) {
    if (!model.mayWork(person, slot)) {
      // A frozen shift needs its seat at any price.
      return wardState.agreed().works(person, slot) ? Integer.MAX_VALUE : Integer.MIN_VALUE;
    }
    return worth(person, slot) - surplusShare * (worth(person, slot) - prices[person][slot]);
  }

  private double worth(int person, int slot) {
    return odds.worth(person, slot) + credits.of(person, slot);
  }

  private Roster decide(Weighing weighing, double searchTemperature) {
    Pass pass = pass(weighing, DECIDING_COMMITMENT);
    for (int looks = 1; ; looks++) {
      repeat(DECIDING_PASSES, () -> odds.decide(pass));
      Roster likeliest = wardState.problem().roster(odds.likeliest());
      if (wardState.mayBid(likeliest)) {
        return likeliest;
      }
      if (looks == MOST_LOOKS) {
        return new RosterMender(wardState, likeliest, quotes, searchTemperature).mend();
      }
    }
  }
}
