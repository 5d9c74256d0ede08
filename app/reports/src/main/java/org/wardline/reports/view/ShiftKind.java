package org.wardline.reports.view;

import org.wardline.events.Shift;
import org.wardline.planning.text.Words;

/** What a shift is to whoever works it. */
public enum ShiftKind {
  ORDINARY(""),
  SECOND_PART("second part"),
  ON_CALL("on call");

  /** What is shown beside the label. */
  public final String note;

  ShiftKind(String note) {
    this.note = note;
  }

  public static ShiftKind of(Shift shift) {
    return shift.getSecondPartOf() != null
        ? SECOND_PART
        : Boolean.TRUE.equals(shift.getOnCall()) ? ON_CALL : ORDINARY;
  }

  /** Such as "07:00–15:00" or "20:00–08:00, on call". */
  public static String hoursAndNote(Shift shift) {
    return Words.hours(shift) + (of(shift) == ORDINARY ? "" : ", " + of(shift).note);
  }
}
