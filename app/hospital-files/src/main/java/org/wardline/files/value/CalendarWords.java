package org.wardline.files.value;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.events.Weekday;

/** Words for days that stand on their own, as in a rule or on the command line. */
public final class CalendarWords {
  private CalendarWords() {}

  /** The weekday that a word names, unless languages disagree about it. */
  public static Optional<DayOfWeek> weekday(String text) {
    return Optional.ofNullable(weekdays(List.of(text)).get(text));
  }

  /** The weekdays among some texts, which are taken to be in one language. */
  public static Map<String, DayOfWeek> weekdays(Collection<String> texts) {
    // One Latin letter is too little to go by.
    List<String> words =
        texts.stream().filter(text -> !Text.keyword(text).matches("[a-z]|\\d*")).toList();
    Map<String, DayOfWeek> found = inLanguage(words, Language.USUAL);
    if (words.stream().allMatch(found::containsKey)
        || Set.copyOf(found.values()).size() == DayOfWeek.values().length) {
      return found;
    }
    List<Map<String, DayOfWeek>> readings =
        Language.best(language -> fit(words, language)).stream()
            .map(it -> inLanguage(words, it))
            .toList();
    Map<String, DayOfWeek> agreed = new HashMap<>(readings.get(0));
    readings.forEach(reading -> agreed.entrySet().retainAll(reading.entrySet()));
    return agreed;
  }

  private static int fit(List<String> words, Language language) {
    long exact =
        words.stream().filter(it -> !language.weekdays(Language.key(it), true).isEmpty()).count();
    int days = Set.copyOf(inLanguage(words, language).values()).size();
    // The beginning of a name counts only among others: too many words begin one somewhere.
    return language != Language.USUAL && exact == 0 && days < 3 ? 0 : 2 * days + (int) exact;
  }

  private static Map<String, DayOfWeek> inLanguage(List<String> words, Language language) {
    Map<String, DayOfWeek> found = new HashMap<>();
    for (String word : words) {
      Set<DayOfWeek> days = language.weekdays(Language.key(word), false);
      if (days.size() == 1) {
        found.put(word, days.iterator().next());
      }
    }
    return found;
  }

  public static UnreadableException notAWeekday(String text) {
    String hint =
        Spelling.hint(
            text,
            Stream.of(DayOfWeek.values())
                .flatMap(
                    day ->
                        Stream.of(
                            shortName(day), day.getDisplayName(TextStyle.FULL, Locale.ENGLISH)))
                .toList());
    return new UnreadableException(
        text,
        "is not a weekday."
            + (hint.isEmpty() ? " Write one of " + String.join(", ", shortNames()) + "." : hint));
  }

  public static boolean meansHolidays(String text) {
    return Text.keyword(text).matches("(public|bank)?holidays?");
  }

  public static String shortName(DayOfWeek day) {
    return day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
  }

  public static String shortName(Weekday day) {
    return shortName(DayOfWeek.valueOf(day.name()));
  }

  /** "Sun" to "Sat". */
  public static List<String> shortNames() {
    return IntStream.range(0, DayOfWeek.values().length)
        .mapToObj(i -> shortName(DayOfWeek.SUNDAY.plus(i)))
        .toList();
  }
}
