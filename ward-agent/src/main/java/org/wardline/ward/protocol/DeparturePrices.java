package org.wardline.ward.protocol;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.LineTown;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Slot;
import org.wardline.ward.roster.Roster;
import org.wardline.ward.roster.SeatPrices;

/**
 * Adds other agents' constraints to a ward's search, as prices on its departures from the agreed
 * draft. An instance serves one search.
 */
public final class DeparturePrices implements SeatPrices {
  /** Outweighs any fares and points. */
  private static final double OVER_LIMIT_PRICE = 1e10;

  /** Outweighs even the price of a seat over the limit. */
  public static final double FORBIDDEN = 1e13;

  // In points. The temperature is high enough to get round a rule, and the price of a changed duty
  // is high enough to undo needless swaps.
  private static final double TEMPERATURE = 2;
  private static final double CHANGED_DUTY_PRICE = 0.2;
  private static final double ANNEALING_SHARE = 0.6;

  private final WardState wardState;
  private final Roster agreed;
  private final SeatPrices fares;
  private final boolean[] paysFares;
  private final double[] perChangedDuty;
  private final double[][] perSeatTaken;
  private final double[][] perSeatLeft;
  private final int[][] seatsAboveAgreed;
  private @Nullable LineEntry limitedEntry;
  private int seatsOverLimit;
  private OptionalInt dayInQuestion = OptionalInt.empty();

  /** The search also pays the true fares of these lines, so their rows must be up to date. */
  public DeparturePrices(WardState wardState, List<Line> pricedLines) {
    TransportNetwork network = wardState.network();
    this.wardState = wardState;
    this.agreed = wardState.agreed();
    fares = wardState.commutes().prices(new PricedTable(wardState.table(), 0));
    paysFares = new boolean[wardState.commutes().people()];
    for (int person = 0; person < paysFares.length; person++) {
      LineTown home = wardState.commutes().home(person);
      paysFares[person] = home != null && pricedLines.contains(home.line());
    }
    perChangedDuty = new double[wardState.commutes().people()];
    perSeatTaken = new double[network.towns().size()][network.week().slots().size()];
    perSeatLeft = new double[network.towns().size()][network.week().slots().size()];
    seatsAboveAgreed = new int[network.towns().size()][network.week().slots().size()];
  }

  /** Prices each seat more, and each seat fewer, than the ward now holds from the town. */
  public void charge(LineTown town, Slot slot, double taken, double left) {
    perSeatTaken[town.index()][slot.index()] = taken;
    perSeatLeft[town.index()][slot.index()] = left;
  }

  public void charge(LineEntry entry, double taken, double left) {
    for (LineTown town : wardState.network().towns(entry.line())) {
      charge(town, entry.slot(), taken, left);
    }
  }

  /** The ward must hold at most so many seats on this one entry. */
  public void limit(LineEntry entry, int mostSeats) {
    limitedEntry = entry;
    seatsOverLimit = wardState.seatsOn(entry, agreed) - mostSeats;
    keepToWeekOf(wardState.network().week().days().indexOf(entry.slot().day()));
  }

  /** Lets the search keep to one week, so that its work need not grow with the period. */
  public void keepToWeekOf(int day) {
    dayInQuestion = OptionalInt.of(day);
  }

  @Override
  public OptionalInt dayInQuestion() {
    return dayInQuestion;
  }

  /** Changes as few duties as will do, and none of these people's. */
  public void preferFewChanges(BitSet fixedPeople) {
    double price = Math.max(1, CHANGED_DUTY_PRICE * wardState.pointPrice());
    Arrays.setAll(perChangedDuty, person -> fixedPeople.get(person) ? FORBIDDEN : price);
  }

  /** Anneals from the agreed draft, and ends with a descent. */
  public Roster search(double workPerWeek) {
    double work =
        dayInQuestion.isPresent() ? workPerWeek : workPerWeek * wardState.network().week().weeks();
    Roster annealed =
        wardState.search(
            agreed, this, TEMPERATURE * wardState.pointPrice(), work * ANNEALING_SHARE);
    return wardState.search(annealed, this, 0, work * (1 - ANNEALING_SHARE));
  }

  @Override
  public boolean commutes(int person) {
    return perChangedDuty[person] != 0 || wardState.commutes().home(person) != null;
  }

  @Override
  public double board(int person, int slot) {
    LineTown home = wardState.commutes().home(person);
    double price = dutyPrice(person, slot);
    if (home != null) {
      price += seatPrice(home, slot, seatsAboveAgreed[home.index()][slot]++);
      price += isLimited(home, slot) && ++seatsOverLimit > 0 ? OVER_LIMIT_PRICE : 0;
      price += paysFares[person] ? fares.board(person, slot) : 0;
    }
    return price;
  }

  @Override
  public double leave(int person, int slot) {
    LineTown home = wardState.commutes().home(person);
    double price = -dutyPrice(person, slot);
    if (home != null) {
      price -= seatPrice(home, slot, --seatsAboveAgreed[home.index()][slot]);
      price -= isLimited(home, slot) && seatsOverLimit-- > 0 ? OVER_LIMIT_PRICE : 0;
      price += paysFares[person] ? fares.leave(person, slot) : 0;
    }
    return price;
  }

  private double dutyPrice(int person, int slot) {
    return agreed.works(person, slot) ? -perChangedDuty[person] : perChangedDuty[person];
  }

  /** The price of one more seat, when the ward has this many more than it agreed. */
  private double seatPrice(LineTown home, int slot, int more) {
    return more >= 0 ? perSeatTaken[home.index()][slot] : -perSeatLeft[home.index()][slot];
  }

  private boolean isLimited(LineTown home, int slot) {
    return limitedEntry != null
        && limitedEntry.slot().index() == slot
        && limitedEntry.line().equals(home.line());
  }
}
