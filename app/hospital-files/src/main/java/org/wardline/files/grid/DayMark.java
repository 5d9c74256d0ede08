package org.wardline.files.grid;

import org.jspecify.annotations.Nullable;
import org.wardline.events.Preference;

/**
 * One thing that a cell says about a person's day.
 *
 * @param shift empty for the whole day
 * @param preference null if the cell only names the shift
 */
public record DayMark(String shift, @Nullable Preference preference, boolean leave) {
  static final DayMark LEAVE = new DayMark("", Preference.REFUSE, true);

  static DayMark shift(String shift) {
    return new DayMark(shift, null, false);
  }

  static DayMark wish(String shift, Preference preference) {
    return new DayMark(shift, preference, false);
  }

  DayMark forShift(String name) {
    return new DayMark(name, preference, leave);
  }

  /** Whether the mark is a shift and nothing more. */
  public boolean isShift() {
    return preference == null;
  }
}
