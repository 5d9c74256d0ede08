package org.wardline.files.proposal;

import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardline.events.Shift;
import org.wardline.files.value.Text;
import org.wardline.files.value.Times;
import org.wardline.files.value.UnreadableException;

/** The hours of a shift, as a cell or a legend gives them. */
record WorkingHours(LocalTime start, LocalTime end) {
  private static final String TIME = "(\\d{1,2}(?:[:.h]?\\d\\d)?(?::00)?(?: ?[ap]m| ?h| uhr)?)";
  private static final Pattern RANGE =
      Pattern.compile("(?i)(?<![\\d:.])" + TIME + " ?(?:\\p{Pd}|to|bis|à) ?" + TIME + "(?![\\d:])");

  /** Those of a 12-hour clock, such as 7-3, are left to the ward. */
  static Optional<WorkingHours> in(String text) {
    Matcher range = RANGE.matcher(text);
    if (!range.find()
        || Stream.of(range.group(1), range.group(2)).allMatch(Times::mayBeInEitherHalfOfDay)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new WorkingHours(time(range.group(1)), time(range.group(2))));
    } catch (UnreadableException noTime) {
      return Optional.empty();
    }
  }

  private static LocalTime time(String text) {
    return Times.time(Text.fold(text).replace(" uhr", ""));
  }

  static boolean areIn(String text) {
    return RANGE.matcher(text).find();
  }

  /** The text without its hours, and without the brackets and commas that held them. */
  static String wordsOf(String text) {
    return RANGE
        .matcher(text)
        .replaceAll("")
        .replaceAll("[()]", "")
        .replaceAll("^[\\s,:\\p{Pd}]+|[\\s,:\\p{Pd}]+$", "");
  }

  boolean areOf(Shift shift) {
    return start.equals(shift.getStart()) && end.equals(shift.getEnd());
  }

  @Override
  public String toString() {
    return start + "-" + end;
  }
}
