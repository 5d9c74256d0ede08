package org.wardline.files.value;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads the dates of one table, which all have their day and month in the same order.
 *
 * <p>The order is the stated one, or the only one that makes dates of them all, or the one that
 * puts at least half of them where they are expected. Failing that, a date is refused if the order
 * decides whether it counts.
 */
public final class Dates {
  /** No year-first entry of 03/01/27 this far from the period is meant. */
  private static final int PLAUSIBLE_YEARS = 1;

  private final List<DateSpan> expected;
  private final LocalDate near;
  private final Map<String, Map<DateOrder, LocalDate>> datesByOrder = new HashMap<>();
  private final Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);
  private final Map<String, LocalDate> parsed = new HashMap<>();
  private final boolean stated;
  private final List<Language> languages;

  /**
   * Settles the order.
   *
   * @param texts the table's dates; other text among them does no harm
   * @param expected where the dates should fall, the likeliest span first
   */
  public Dates(Collection<String> texts, List<DateSpan> expected, @Nullable DateOrder stated) {
    this.expected = expected;
    this.near = expected.get(0).first();
    this.stated = stated != null;
    this.languages = DateText.languagesOf(texts);
    if (stated != null) {
      orders.retainAll(Set.of(stated));
      return;
    }
    texts.stream()
        .distinct()
        .map(this::datesByOrder)
        .filter(dates -> !dates.isEmpty())
        .forEach(dates -> orders.retainAll(dates.keySet()));
    for (DateSpan span : expected) {
      settleBy(span);
    }
  }

  public boolean isDate(String text) {
    return !datesByOrder(text).isEmpty();
  }

  public LocalDate parse(String text) {
    return parsed.computeIfAbsent(text, this::choose);
  }

  /** As {@link #parse}, but a date whose order is in doubt is refused wherever it falls. */
  public LocalDate parseSurely(String text) {
    if (candidates(text).size() > 1) {
      throw inDoubt(text);
    }
    return parse(text);
  }

  private UnreadableException inDoubt(String text) {
    return new UnreadableException(
        text,
        "could be %s, and the other dates here do not settle it. Write it that way, or set"
                .formatted(
                    candidates(text).stream()
                        .map(LocalDate::toString)
                        .collect(Collectors.joining(" or ")))
            + " date_order in the settings.");
  }

  private LocalDate choose(String text) {
    List<LocalDate> dates = candidates(text);
    if (dates.isEmpty() && stated && isDate(text)) {
      throw new UnreadableException(
          text,
          "is not a date in the order of the setting date_order. Write it like " + near + ".");
    }
    if (dates.size() > 1 && dates.stream().anyMatch(this::isExpected)) {
      throw inDoubt(text);
    }
    return dates.stream()
        .min(Comparator.comparingLong(date -> Math.abs(date.toEpochDay() - near.toEpochDay())))
        .orElseThrow(
            () -> new UnreadableException(text, "is not a date. Write it like " + near + "."));
  }

  /** The dates that the text can still mean, now that the others have had their say. */
  public List<LocalDate> candidates(String text) {
    return orders.isEmpty() ? meanings(text) : under(orders, datesByOrder(text));
  }

  /** The dates that the text can mean on its own. */
  public List<LocalDate> meanings(String text) {
    return under(datesByOrder(text).keySet(), datesByOrder(text));
  }

  private void settleBy(DateSpan span) {
    List<Map<DateOrder, LocalDate>> open =
        datesByOrder.values().stream().filter(dates -> under(orders, dates).size() > 1).toList();
    Map<Long, List<DateOrder>> byHits =
        orders.stream()
            .collect(
                Collectors.groupingBy(
                    order ->
                        open.stream()
                            .filter(
                                dates ->
                                    under(Set.of(order), dates).stream().anyMatch(span::contains))
                            .count()));
    byHits.entrySet().stream()
        .max(Map.Entry.comparingByKey())
        .filter(best -> 2 * best.getKey() >= open.size())
        .ifPresent(best -> orders.retainAll(best.getValue()));
  }

  private boolean isExpected(LocalDate date) {
    return expected.stream().anyMatch(span -> span.contains(date));
  }

  private Map<DateOrder, LocalDate> datesByOrder(String text) {
    return datesByOrder.computeIfAbsent(text, this::plausibleDates);
  }

  private Map<DateOrder, LocalDate> plausibleDates(String text) {
    Map<DateOrder, LocalDate> dates = DateText.datesByOrder(text, near, languages);
    LocalDate yearFirst = dates.get(DateOrder.YEAR_FIRST);
    if (yearFirst != null
        && !yearFirst.equals(dates.get(DateOrder.MONTH_FIRST))
        && Math.abs(yearFirst.getYear() - near.getYear()) > PLAUSIBLE_YEARS) {
      dates.remove(DateOrder.YEAR_FIRST);
    }
    return dates;
  }

  private static List<LocalDate> under(Set<DateOrder> orders, Map<DateOrder, LocalDate> dates) {
    return dates.entrySet().stream()
        .filter(entry -> orders.contains(entry.getKey()))
        .map(Map.Entry::getValue)
        .distinct()
        .toList();
  }
}
