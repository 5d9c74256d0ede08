package org.wardline.ward.search;

import static org.wardline.ward.search.SlotCrew.NOBODY;

import java.util.Arrays;
import org.wardline.ward.model.Model;

/**
 * Simulated annealing that never worsens a hard level. It keeps its memo tables from one search to
 * the next, so it serves one thread at a time; what they hold never sways a result.
 */
public final class Annealer {
  private static final int LONGEST_BLOCK = 4;
  private static final int COOLING_STEPS = 32;

  /** Evenly spread draws from the exponential distribution: how many temperatures to accept. */
  private static final double[] TOLERANCE = new double[1024];

  static {
    Arrays.setAll(TOLERANCE, i -> -StrictMath.log((i + 0.5) / TOLERANCE.length));
  }

  private final Model model;
  private final Draft draft;
  private final Lines lines;
  private final int[] blockBases;
  private final long[] blockSlots;
  private final boolean[] inMarket;
  private final long[] slackOfPerson;

  private Dice dice = new Dice(0);
  private Market market = Market.NONE;
  private double pointPrice;
  private double temperature;
  private long slack;

  /** The cost now, less the cost of the best roster so far. */
  private long drift;

  public Annealer(Model model) {
    this.model = model;
    draft = new Draft(model);
    lines = draft.lines;
    inMarket = new boolean[model.people()];
    slackOfPerson = new long[model.people()];
    int longest = Math.min(LONGEST_BLOCK, Long.SIZE / Math.max(1, model.shifts()));
    blockBases = new int[model.days() * longest];
    blockSlots = new long[blockBases.length];
    for (int i = 0; i < blockBases.length; i++) {
      int day = i / longest;
      int length = Math.min(1 + i % longest, model.days() - day);
      int slot = day * model.shifts();
      blockBases[i] = lines.fitOneWindow() ? 0 : slot;
      blockSlots[i] = -1L >>> -(length * model.shifts()) << (slot - blockBases[i]);
    }
  }

  /**
   * Walks at one temperature, weighing the market's prices against points, and returns where it
   * ends. At zero it is a descent.
   */
  public long[][] walk(
      long[][] from,
      Allowance allowance,
      Market prices,
      double pricePerPoint,
      double heat,
      long moves,
      long seed) {
    start(from, allowance, prices, pricePerPoint, seed);
    temperature = heat;
    run(moves);
    return snapshot();
  }

  /** Cools from one temperature to another, in points, and returns the best roster on the way. */
  public long[][] cool(long[][] from, double hot, double cold, long moves, long seed) {
    start(from, Allowance.UNLIMITED, Market.NONE, 1, seed);
    long[][] best = snapshot();
    for (int step = 0; step <= COOLING_STEPS; step++) {
      temperature =
          step == COOLING_STEPS
              ? 0
              : hot * StrictMath.pow(cold / hot, step / (COOLING_STEPS - 1.0));
      run(moves / (COOLING_STEPS + 1));
      if (drift < 0) {
        drift = 0;
        lines.copyTo(best);
      }
    }
    return best;
  }

  private void start(long[][] from, Allowance allowance, Market prices, double price, long seed) {
    Arrays.setAll(slackOfPerson, allowance.ofPerson());
    draft.load(from, slackOfPerson);
    for (int person = 0; person < inMarket.length; person++) {
      inMarket[person] = prices.concerns(person);
    }
    dice = new Dice(seed);
    market = prices;
    pointPrice = price;
    slack = allowance.total();
    drift = 0;
  }

  private long[][] snapshot() {
    long[][] roster = new long[model.people()][model.days()];
    lines.copyTo(roster);
    return roster;
  }

  private void run(long moves) {
    int people = model.people();
    if (people == 0 || model.slots() == 0) {
      return;
    }
    // Of 16 moves, how many change one person alone.
    int alone = people == 1 ? 16 : draft.isTight() ? 0 : 5;
    for (long move = 0; move < moves; move++) {
      long random = dice.next();
      int one = (int) (((random & 0xFFFFF) * people) >>> 20);
      int block = (int) (((random >>> 20 & 0xFFFF) * blockBases.length) >>> 16);
      int base = blockBases[block];
      int kind = (int) (random >>> 36 & 15);
      if (kind < alone) {
        attempt(one, NOBODY, base, ownChange(one, base, blockSlots[block]));
        continue;
      }
      int other = (int) (((random >>> 40) * (people - 1)) >>> 24);
      other += other >= one ? 1 : 0;
      long slots = (lines.worked(one, base) ^ lines.worked(other, base)) & blockSlots[block];
      // One slot alone reaches the days with several shifts, which whole days never build.
      attempt(one, other, base, kind == 15 ? anyOf(slots) : slots);
    }
  }

  /** Takes up to two slots of the block and drops up to two, most often one of each. */
  private long ownChange(int person, int base, long block) {
    long worked = lines.worked(person, base) & block;
    long free = block & ~worked & ~lines.barred(person, base);
    return someOf(free) | someOf(worked);
  }

  private long someOf(long slots) {
    int draw = dice.below(6);
    long first = draw < 2 ? 0 : anyOf(slots);
    return draw < 5 ? first : first | anyOf(slots ^ first);
  }

  private long anyOf(long slots) {
    for (int skip = dice.below(Long.bitCount(slots)); skip > 0; skip--) {
      slots &= slots - 1;
    }
    return slots & -slots;
  }

  private void attempt(int one, int other, int base, long slots) {
    if (slots == 0) {
      return;
    }
    long change = draft.price(one, other, base, slots);
    if (change == Draft.REFUSED) {
      return;
    }
    long loss = Cost.points(change);
    if (loss > slack) {
      return;
    }
    long gives = lines.worked(one, base) & slots;
    long takes = slots ^ gives;
    double price = loss * pointPrice + trade(one, base, gives, takes);
    price += trade(other, base, takes, gives);
    if (change < -Cost.HARD || price <= temperature * TOLERANCE[(int) (dice.next() >>> 54)]) {
      draft.commit();
      slack -= loss;
      drift = Math.max(drift + change, -Cost.MOST);
    } else {
      trade(other, base, gives, takes);
      trade(one, base, takes, gives);
    }
  }

  private double trade(int person, int base, long dropped, long taken) {
    if (person == NOBODY || !inMarket[person]) {
      return 0;
    }
    double price = 0;
    for (long rest = dropped; rest != 0; rest &= rest - 1) {
      price += market.change(person, base + Long.numberOfTrailingZeros(rest), false);
    }
    for (long rest = taken; rest != 0; rest &= rest - 1) {
      price += market.change(person, base + Long.numberOfTrailingZeros(rest), true);
    }
    return price;
  }
}
