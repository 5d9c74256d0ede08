package org.wardline.ward.search;

import static org.wardline.ward.search.SlotCrew.NOBODY;

import java.util.Arrays;
import org.wardline.ward.model.Model;

/**
 * A roster under search. It prices a move without making it, and without allocating.
 *
 * <p>A move flips slots of one window for one or two people. If there are two, they flip the same
 * slots, each of which passes from one to the other.
 */
final class Draft {
  /** The price of a move that would worsen a hard level or pass someone's limit. */
  static final long REFUSED = Long.MAX_VALUE;

  final Lines lines;
  private final Model model;
  private final SlotCrew[] crews;

  /** How many more points each person may lose. */
  private final long[] slack;

  private int first;
  private int second;
  private int base;
  private long flips;
  private long firstCost;
  private long secondCost;
  private long firstLoss;
  private long secondLoss;

  Draft(Model model) {
    this.model = model;
    lines = new Lines(model);
    Memo memo = new Memo(model.slots() <= Long.SIZE ? 12 : 16);
    crews = new SlotCrew[model.slots()];
    Arrays.setAll(crews, slot -> new SlotCrew(model, slot, memo));
    slack = new long[model.people()];
  }

  void load(long[][] roster, long[] slackOfPerson) {
    lines.load(roster);
    for (int slot = 0; slot < crews.length; slot++) {
      crews[slot].load(lines, slot);
    }
    System.arraycopy(slackOfPerson, 0, slack, 0, slack.length);
  }

  /** Whether only moves that keep the size of every crew can be legal. */
  boolean isTight() {
    for (SlotCrew crew : crews) {
      if (!crew.isTight()) {
        return false;
      }
    }
    return true;
  }

  /** The change in cost, or {@link #REFUSED}. The second person may be {@link SlotCrew#NOBODY}. */
  long price(int one, int other, int window, long slots) {
    long held = lines.worked(one, window);
    if ((slots & ~held & lines.barred(one, window)) != 0
        || (other != NOBODY && (slots & held & lines.barred(other, window)) != 0)) {
      return REFUSED;
    }
    firstCost = lines.costWith(one, window, slots);
    long oneChange = firstCost - lines.cost(one);
    if (oneChange > Cost.BREACH / 2) {
      return REFUSED;
    }
    long otherChange = 0;
    if (other != NOBODY) {
      secondCost = lines.costWith(other, window, slots);
      otherChange = secondCost - lines.cost(other);
      if (otherChange > Cost.BREACH / 2) {
        return REFUSED;
      }
    }
    long crewChange = 0;
    for (long rest = slots; rest != 0; rest &= rest - 1) {
      int slot = window + Long.numberOfTrailingZeros(rest);
      boolean gives = (held & rest & -rest) != 0;
      int sign = gives ? 1 : -1;
      crewChange += crews[slot].change(gives ? one : other, gives ? other : one);
      oneChange += (long) sign * model.points(one, slot);
      otherChange -= other == NOBODY ? 0 : (long) sign * model.points(other, slot);
    }
    long change = oneChange + otherChange + crewChange;
    firstLoss = Cost.points(oneChange);
    secondLoss = Cost.points(otherChange);
    if (change > Cost.HARD
        || firstLoss > slack[one]
        || (other != NOBODY && secondLoss > slack[other])) {
      return REFUSED;
    }
    first = one;
    second = other;
    base = window;
    flips = slots;
    return change;
  }

  /** Makes the move that was priced last. */
  void commit() {
    long held = lines.worked(first, base);
    for (long rest = flips; rest != 0; rest &= rest - 1) {
      boolean gives = (held & rest & -rest) != 0;
      crews[base + Long.numberOfTrailingZeros(rest)].replace(
          gives ? first : second, gives ? second : first);
    }
    lines.flip(first, base, flips, firstCost);
    slack[first] -= firstLoss;
    if (second != NOBODY) {
      lines.flip(second, base, flips, secondCost);
      slack[second] -= secondLoss;
    }
  }
}
