package org.wardline.ward.protocol;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.negotiation.Money;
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
 * draft. Each is for one search.
 */
public final class DeparturePrices implements SeatPrices {
  /** Outweighs any fares and points. */
  private static final double MUST = 1e10;

  /** Outweighs all that a ward must do. */
  public static final double NEVER = 1e13;

  // In points: enough heat to get round a rule, and enough drag to undo needless swaps.
  private static final double HEAT = 2;
  private static final double DRAG = 0.2;
  private static final double HOT_SHARE = 0.6;

  private final WardState desk;
  private final Roster agreed;
  private final SeatPrices fares;
  private final boolean[] paysFares;
  private final double[] perDuty;
  private final double[][] perSeatTaken;
  private final double[][] perSeatLeft;
  private final int[][] moreSeats;
  private @Nullable LineEntry limited;
  private int overLimit;

  /** On top of the true fares of these lines, whose rows the ward must have up to date. */
  public DeparturePrices(WardState desk, List<Line> pricedLines) {
    TransportNetwork network = desk.table().network();
    this.desk = desk;
    this.agreed = desk.agreed();
    fares = desk.commutes().prices(new PricedTable(desk.table(), 0));
    paysFares = new boolean[desk.commutes().people()];
    for (int person = 0; person < paysFares.length; person++) {
      LineTown home = desk.commutes().home(person);
      paysFares[person] = home != null && pricedLines.contains(home.line());
    }
    perDuty = new double[desk.commutes().people()];
    perSeatTaken = new double[network.towns().size()][network.week().slots().size()];
    perSeatLeft = new double[network.towns().size()][network.week().slots().size()];
    moreSeats = new int[network.towns().size()][network.week().slots().size()];
  }

  /** Prices each seat more, and each seat fewer, than the ward now holds from the town. */
  public void charge(LineTown town, Slot slot, double taken, double left) {
    perSeatTaken[town.index()][slot.index()] = taken;
    perSeatLeft[town.index()][slot.index()] = left;
  }

  public void charge(LineEntry entry, double taken, double left) {
    for (LineTown town : desk.table().network().towns(entry.line())) {
      charge(town, entry.slot(), taken, left);
    }
  }

  /** The ward must hold at most so many seats on this one entry. */
  public void limit(LineEntry entry, int mostSeats) {
    limited = entry;
    overLimit = desk.seatsOn(entry, agreed) - mostSeats;
  }

  /** Changes as few duties as will do, and none of these people's. */
  public void disturbLittle(BitSet untouchable) {
    double drag = Math.max(1, DRAG * pointPrice());
    Arrays.setAll(perDuty, person -> untouchable.get(person) ? NEVER : drag);
  }

  /** Anneals from the agreed draft, and ends with a descent. */
  public Roster search(double work) {
    Roster hot = desk.search(agreed, this, HEAT * pointPrice(), work * HOT_SHARE);
    return desk.search(hot, this, 0, work * (1 - HOT_SHARE));
  }

  private double pointPrice() {
    return Money.pointPrice(desk.brief().getHospital());
  }

  @Override
  public boolean commutes(int person) {
    return perDuty[person] != 0 || desk.commutes().home(person) != null;
  }

  @Override
  public double board(int person, int slot) {
    LineTown home = desk.commutes().home(person);
    double price = duty(person, slot);
    if (home != null) {
      price += seat(home, slot, moreSeats[home.index()][slot]++);
      price += isLimited(home, slot) && ++overLimit > 0 ? MUST : 0;
      price += paysFares[person] ? fares.board(person, slot) : 0;
    }
    return price;
  }

  @Override
  public double leave(int person, int slot) {
    LineTown home = desk.commutes().home(person);
    double price = -duty(person, slot);
    if (home != null) {
      price -= seat(home, slot, --moreSeats[home.index()][slot]);
      price -= isLimited(home, slot) && overLimit-- > 0 ? MUST : 0;
      price += paysFares[person] ? fares.leave(person, slot) : 0;
    }
    return price;
  }

  private double duty(int person, int slot) {
    return agreed.works(person, slot) ? -perDuty[person] : perDuty[person];
  }

  /** The price of one more seat, when the ward has this many more than it agreed. */
  private double seat(LineTown home, int slot, int more) {
    return more >= 0 ? perSeatTaken[home.index()][slot] : -perSeatLeft[home.index()][slot];
  }

  private boolean isLimited(LineTown home, int slot) {
    return limited != null && limited.slot().index() == slot && limited.line().equals(home.line());
  }
}
