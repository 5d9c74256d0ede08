package org.wardline.files.value;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collections;
import java.util.Comparator;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names of weekdays and months in one language, as the JDK has them. */
public final class Language {
  private static final int SHORTEST_MONTH = 3;

  /** Punctuation and accents. The vowel signs of Indic scripts are no accents. */
  private static final Pattern LEFT_OUT =
      Pattern.compile("[^\\p{L}\\p{Nd}\\p{M}]|[\\p{M}&&[\\x{300}-\\x{6ff}]]");

  /** Regions that have other names than their language has elsewhere. */
  private static final Set<String> REGIONS =
      Set.of("de_AT", "ar_SY", "ar_MA", "ar_DZ", "es_PE", "es_MX", "fr_CA", "pt_PT");

  /** English and Hebrew. They are tried first, since it takes a second to load all the others. */
  public static final Language USUAL = usual();

  /** Names, and the beginnings of names, which people write too. */
  private record Vocabulary<T>(Map<String, Set<T>> names, Map<String, Set<T>> beginnings) {
    Vocabulary() {
      this(new HashMap<>(), new HashMap<>());
    }

    void add(String name, T meaning) {
      names.computeIfAbsent(name, key -> new TreeSet<>()).add(meaning);
    }

    void addBeginnings(String name, int shortest, T meaning) {
      for (int end = shortest;
          end < name.length() && name.chars().noneMatch(Character::isDigit);
          end++) {
        beginnings.computeIfAbsent(name.substring(0, end), key -> new TreeSet<>()).add(meaning);
      }
    }

    Set<T> find(String word, boolean exactly) {
      return names.getOrDefault(word, exactly ? Set.of() : beginnings.getOrDefault(word, Set.of()));
    }
  }

  private static final class All {
    static final List<Language> LANGUAGES =
        Stream.of(Locale.getAvailableLocales())
            .filter(it -> it.getCountry().isEmpty() || REGIONS.contains(it.toString()))
            .filter(it -> !it.getLanguage().isEmpty())
            .sorted(Comparator.comparing(Locale::toString))
            .map(it -> new Language().add(it))
            .toList();
  }

  private final Vocabulary<DayOfWeek> weekdays = new Vocabulary<>();
  private final Vocabulary<Month> months = new Vocabulary<>();
  private final Set<String> fullMonths = new HashSet<>();

  private Language() {}

  public static List<Language> all() {
    return All.LANGUAGES;
  }

  /** The languages with the highest score. If the usual ones are among them, they stand alone. */
  public static List<Language> best(ToIntFunction<Language> score) {
    Map<Integer, List<Language>> byScore =
        all().stream().collect(Collectors.groupingBy(score::applyAsInt));
    int highest = Collections.max(byScore.keySet());
    return score.applyAsInt(USUAL) >= highest
        ? List.of(USUAL)
        : byScore.getOrDefault(highest, List.of());
  }

  private static Language usual() {
    Language usual = new Language().add(Locale.ENGLISH).add(Locale.forLanguageTag("he"));
    usual.weekdays.add("weds", DayOfWeek.WEDNESDAY);
    // Hebrew joins "in" to the month of a date.
    Map.copyOf(usual.months.names())
        .forEach((name, month) -> usual.months.names().put("ב" + name, month));
    return usual;
  }

  private Language add(Locale locale) {
    Calendar calendar = new GregorianCalendar(TimeZone.getTimeZone("UTC"), Locale.ROOT);
    for (int style :
        List.of(
            Calendar.LONG_FORMAT,
            Calendar.LONG_STANDALONE,
            Calendar.SHORT_FORMAT,
            Calendar.SHORT_STANDALONE,
            Calendar.NARROW_STANDALONE)) {
      boolean full = style == Calendar.LONG_FORMAT || style == Calendar.LONG_STANDALONE;
      List<String> days = new ArrayList<>();
      for (DayOfWeek day : DayOfWeek.values()) {
        calendar.set(Calendar.DAY_OF_WEEK, day.getValue() % 7 + 1);
        days.add(
            key(
                Objects.toString(
                    calendar.getDisplayName(Calendar.DAY_OF_WEEK, style, locale), "")));
      }
      addWeekdays(days, full);
      for (Month month :
          style == Calendar.NARROW_STANDALONE ? List.<Month>of() : List.of(Month.values())) {
        calendar.set(2000, month.getValue() - 1, 15);
        addMonth(
            key(Objects.toString(calendar.getDisplayName(Calendar.MONTH, style, locale), "")),
            month,
            full);
      }
    }
    return this;
  }

  /** Some languages start every name with their word for "day", which people leave out. */
  private void addWeekdays(List<String> fromMonday, boolean full) {
    int shared = 0;
    for (String first = fromMonday.get(0); shared < first.length(); shared++) {
      String start = first.substring(0, shared + 1);
      if (!fromMonday.stream().allMatch(name -> name.startsWith(start))) {
        break;
      }
    }
    for (DayOfWeek day : DayOfWeek.values()) {
      String name = fromMonday.get(day.getValue() - 1);
      Stream.of(name, name.substring(shared))
          .filter(Language::hasLetter)
          .forEach(it -> weekdays.add(it, day));
      if (full) {
        weekdays.addBeginnings(name.substring(shared), 1, day);
      }
    }
  }

  private void addMonth(String name, Month month, boolean full) {
    if (hasLetter(name)) {
      months.add(name, month);
      if (full) {
        fullMonths.add(name);
        months.addBeginnings(name, SHORTEST_MONTH, month);
      }
    }
  }

  /** The form in which words are looked up: without capitals, accents or punctuation. */
  static String key(String word) {
    String apart = Normalizer.normalize(Text.fold(word), Normalizer.Form.NFD).replace('ı', 'i');
    return Normalizer.normalize(LEFT_OUT.matcher(apart).replaceAll(""), Normalizer.Form.NFC);
  }

  private static boolean hasLetter(String name) {
    return name.codePoints().anyMatch(Character::isLetter);
  }

  /** The weekdays that a word of {@link DateTokens} names or, unless {@code exactly}, begins. */
  public Set<DayOfWeek> weekdays(String word, boolean exactly) {
    return weekdays.find(word, exactly);
  }

  /** As {@link #weekdays}, for months. */
  public Set<Month> months(String word, boolean exactly) {
    return months.find(word, exactly);
  }

  public boolean isFullMonth(String word) {
    return fullMonths.contains(word);
  }
}
