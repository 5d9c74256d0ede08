package org.wardline.files.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a cell that puts words together, such as "Morning like, no Night".
 *
 * @param words the meaning of one word or code
 */
record Phrases(Function<String, Optional<List<DayMark>>> words) {
  private static final Pattern SEPARATOR = Pattern.compile("[|,;/+]");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[ :=]+");
  private static final Pattern NEGATED = Pattern.compile("(?i)(?:not? |[-–−] ?)(.+)");
  private static final int LONGEST = 400;

  Optional<List<DayMark>> parse(String text) {
    Optional<List<DayMark>> whole = text.length() > LONGEST ? Optional.empty() : item(text);
    if (whole.isPresent() || text.length() > LONGEST) {
      return whole;
    }
    List<Optional<List<DayMark>>> items =
        SEPARATOR.splitAsStream(text).map(String::strip).map(this::item).toList();
    return !items.isEmpty() && items.stream().allMatch(Optional::isPresent)
        ? Optional.of(items.stream().flatMap(item -> item.orElseThrow().stream()).toList())
        : Optional.empty();
  }

  /** One word, "no" and a shift, or a shift and a preference in either order. */
  private Optional<List<DayMark>> item(String text) {
    Optional<List<DayMark>> item = words.apply(text);
    Matcher negated = NEGATED.matcher(text);
    if (item.isEmpty() && negated.matches()) {
      item = pair(negated.group(1), "refuse");
    }
    for (Matcher gap = BETWEEN_WORDS.matcher(text); item.isEmpty() && gap.find(); ) {
      String left = text.substring(0, gap.start());
      String right = text.substring(gap.end());
      item = pair(left, right).or(() -> pair(right, left));
    }
    return item;
  }

  private Optional<List<DayMark>> pair(String shift, String wish) {
    Optional<DayMark> preference =
        words
            .apply(wish)
            .filter(marks -> marks.size() == 1)
            .map(marks -> marks.get(0))
            .filter(mark -> mark.shift().isEmpty());
    return preference.flatMap(
        it ->
            words
                .apply(shift)
                .filter(marks -> !marks.isEmpty() && marks.stream().allMatch(DayMark::isShift))
                .map(marks -> marks.stream().map(mark -> it.forShift(mark.shift())).toList()));
  }
}
