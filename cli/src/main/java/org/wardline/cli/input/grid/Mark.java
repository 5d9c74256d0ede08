package org.wardline.cli.input.grid;

import org.jspecify.annotations.Nullable;
import org.wardline.events.Preference;

/**
 * One thing that a cell says about a person's day.
 *
 * @param shift empty for the whole day
 * @param preference null if the cell only names the shift
 */
public record Mark(String shift, @Nullable Preference preference, boolean leave) {
  static final Mark LEAVE = new Mark("", Preference.REFUSE, true);

  static Mark shift(String shift) {
    return new Mark(shift, null, false);
  }

  static Mark wish(String shift, Preference preference) {
    return new Mark(shift, preference, false);
  }

  /** Whether the mark is a shift and nothing more. */
  public boolean isShift() {
    return preference == null;
  }
}
