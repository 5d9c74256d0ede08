package org.wardline.files.value;

import java.time.Month;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The texts of a first and a last date, which were written as one. */
public record DateRange(String first, String last) {
  private static final int LONGEST = 130;
  private static final Pattern BETWEEN = Pattern.compile("\\.{2,3}|-| (to|until|till|bis|au|al) ");
  private static final Pattern DAY = Pattern.compile("(\\d\\d?)(?:\\.|st|nd|rd|th)?(,? \\d{4})?");
  private static final Pattern DAY_AND_MONTH =
      Pattern.compile("\\d\\d?[./](0?[1-9]|1[0-2])(?:\\.|[./](\\d{2,4}))?");

  /** Reads 4/1 - 8/1, 4-8 Jan or Jan 4-8. A dash may part the dates, and stand within them too. */
  public static Optional<DateRange> in(String text, Dates dates) {
    String folded =
        text.length() > LONGEST || dates.isDate(text)
            ? ""
            : Text.fold(text).replaceFirst("^from ", "");
    List<DateRange> ways =
        BETWEEN
            .matcher(folded)
            .results()
            .map(
                gap ->
                    completed(
                        folded.substring(0, gap.start()).strip(),
                        folded.substring(gap.end()).strip()))
            .filter(range -> dates.isDate(range.first) && dates.isDate(range.last))
            .toList();
    return ways.size() == 1 ? Optional.of(ways.get(0)) : Optional.empty();
  }

  /** An end that is only a number takes its month from the other. */
  private static DateRange completed(String first, String last) {
    Matcher firstDay = DAY.matcher(first);
    Matcher lastDay = DAY.matcher(last);
    Matcher inDigits = DAY_AND_MONTH.matcher(last);
    if (firstDay.matches() && inDigits.matches()) {
      String month =
          " "
              + Month.of(Integer.parseInt(inDigits.group(1)))
              + " "
              + Objects.toString(inDigits.group(2), "");
      return new DateRange(
          (firstDay.group(1) + month).strip(), (last.replaceFirst("\\D.*", "") + month).strip());
    }
    if (firstDay.matches() && last.matches("\\d\\d?\\D*\\p{L}{3}.*")) {
      return new DateRange(last.replaceFirst("\\d+", firstDay.group(1)), last);
    }
    if (lastDay.matches() && first.matches("\\p{L}{3}\\D*\\d\\d?\\D*")) {
      String year = Objects.toString(lastDay.group(2), "");
      return new DateRange(first + year, first.replaceFirst("\\d+", lastDay.group(1)) + year);
    }
    return new DateRange(first, last);
  }

  public List<String> ends() {
    return List.of(first, last);
  }
}
