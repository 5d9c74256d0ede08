package org.wardline.rostering.search;

import static org.wardline.rostering.search.SlotCrew.NOBODY;

/** Some slots of one window, each handed from one person to another. It is reused. */
final class Move {
  /** The handovers. Slots count from the window's base. Either person may be NOBODY. */
  final int[] slots = new int[Long.SIZE];

  final int[] givers = new int[Long.SIZE];
  final int[] takers = new int[Long.SIZE];
  int handovers;

  /** The same by person: whose schedules change, and in which slots. */
  final int[] people = new int[2 * Long.SIZE];

  final long[] flips = new long[2 * Long.SIZE];
  int size;
  int base;

  void clear(int newBase) {
    base = newBase;
    handovers = 0;
    size = 0;
  }

  /** Each slot changes hands at most once, and never to someone barred from it. */
  void hand(int slot, int giver, int taker) {
    slots[handovers] = slot;
    givers[handovers] = giver;
    takers[handovers++] = taker;
    flip(giver, slot);
    flip(taker, slot);
  }

  /** Hands each of these slots from the one of the two who holds it to the other. */
  void swap(long which, int one, long heldByOne, int other) {
    for (long rest = which; rest != 0; rest &= rest - 1) {
      boolean gives = (heldByOne & Long.lowestOneBit(rest)) != 0;
      hand(Long.numberOfTrailingZeros(rest), gives ? one : other, gives ? other : one);
    }
  }

  private void flip(int person, int slot) {
    if (person == NOBODY) {
      return;
    }
    int at = 0;
    while (at < size && people[at] != person) {
      at++;
    }
    if (at == size) {
      people[size] = person;
      flips[size++] = 0;
    }
    flips[at] |= 1L << slot;
  }
}
