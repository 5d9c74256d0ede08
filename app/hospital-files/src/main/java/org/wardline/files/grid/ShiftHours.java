package org.wardline.files.grid;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wardline.events.Shift;
import org.wardline.files.value.Text;
import org.wardline.files.value.Times;
import org.wardline.files.value.UnreadableException;
import org.wardline.planning.text.Words;

/** Knows a shift by its hours, such as 7-15, 07:00-15:00 or 7am to 3pm. */
record ShiftHours(List<Shift> shifts) {
  private static final String TIME = "(\\d\\d?(?:[:.h]?\\d\\d)? ?(?:[ap]\\.?m?\\.?|h)?)";
  private static final Pattern HOURS = Pattern.compile(TIME + " ?(?:-|to|~) ?" + TIME);

  /** The one shift with these hours. As a last resort, 7-3 ends in the afternoon. */
  Optional<String> find(String text) {
    List<String> fitting =
        fitting(text, false).isEmpty() ? fitting(text, true) : fitting(text, false);
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  /** What to say of a text that gives hours, but not those of just one shift. */
  Optional<String> complaint(String text) {
    if (!HOURS.matcher(Text.fold(text)).matches()) {
      return Optional.empty();
    }
    List<String> all =
        shifts.stream().map(it -> it.getName() + " " + it.getStart() + "-" + it.getEnd()).toList();
    return Optional.of(
        "is the hours of %s. The shifts are %s. Write a shift's name, or give the meaning in the codes table."
            .formatted(
                fitting(text, true).isEmpty() ? "no shift" : "several shifts", Words.few(all)));
  }

  private List<String> fitting(String text, boolean eitherHalfOfDay) {
    Matcher hours = HOURS.matcher(Text.fold(text));
    if (!hours.matches()) {
      return List.of();
    }
    Set<LocalTime> starts = times(hours.group(1).strip(), eitherHalfOfDay);
    Set<LocalTime> ends = times(hours.group(2).strip(), eitherHalfOfDay);
    return shifts.stream()
        .filter(it -> starts.contains(it.getStart()) && ends.contains(it.getEnd()))
        .map(Shift::getName)
        .toList();
  }

  private static Set<LocalTime> times(String text, boolean eitherHalfOfDay) {
    try {
      LocalTime time = Times.time(text.equals("1") ? "01" : text);
      return eitherHalfOfDay && Times.mayBeInEitherHalfOfDay(text)
          ? Set.of(time, time.plusHours(12))
          : Set.of(time);
    } catch (UnreadableException noTime) {
      return Set.of();
    }
  }
}
