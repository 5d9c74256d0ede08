package org.wardline.files.proposal;

import java.util.Optional;
import java.util.regex.Pattern;
import org.wardline.files.value.Text;

/**
 * What wards commonly write for leave and for a free day. A proposal may guess, but a run may not.
 */
final class AbsenceWords {
  static final String LEAVE = "leave";
  static final String OFF = "off";

  private static final Pattern OF_LEAVE =
      Pattern.compile(
          "a/?l|s/?l|ml|pto|vac|hol|mat|u|k|ca|cp"
              + "|.*\\b(leave|holiday|vacation|sick|maternity|study|training|urlaub|krank|fortbildung|cong[eé]|maladie|vacaciones|ferie|malattia|verlof|ziek).*"
              + "|.*(חופשה|מחלה).*");
  private static final Pattern OF_FREE_DAY =
      Pattern.compile(
          "[xo0/.-]|-+|do|rd|(day )?off|free|rest( day)?|frei|repos|libre|riposo|vrij|חופש");

  private AbsenceWords() {}

  /** {@link #LEAVE}, {@link #OFF} or empty. */
  static Optional<String> meaningOf(String text) {
    String folded = Text.fold(text);
    if (OF_FREE_DAY.matcher(folded).matches()) {
      return Optional.of(OFF);
    }
    return Optional.of(LEAVE).filter(any -> OF_LEAVE.matcher(folded).matches());
  }
}
