package org.wardline.ward.roster;

import java.util.OptionalInt;

/**
 * What transport costs while a search moves people about. It starts out holding the seats of the
 * roster that the search starts from. Calls take constant time and do not allocate.
 *
 * <p>People are numbered as in the ward's staff list, and slots as in the week.
 */
public interface SeatPrices {
  /** Whether this person's shifts can change the cost at all. */
  boolean commutes(int person);

  /** The line of someone who commutes. People on different lines never change each other's cost. */
  default int line(int person) {
    return 0;
  }

  /** Seats the person for the slot, and returns the change in cost, in minor units. */
  double board(int person, int slot);

  /** The exact reverse of {@link #board}. */
  double leave(int person, int slot);

  /** The day of the period to whose week a search may keep. Empty if all days matter. */
  default OptionalInt dayInQuestion() {
    return OptionalInt.empty();
  }
}
