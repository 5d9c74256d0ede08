package org.wardline.replay.audit.roster;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.wardline.replay.audit.basis.SpanOfDates;

/**
 * The units by which a rule is broken, kept apart by where they arise: a day, a slot, a span of
 * dates or a person. So a breach that goes away cannot hide a new one elsewhere.
 */
record Units(Map<Object, Long> byOrigin) {
  static Units of(long units) {
    return at(Stream.of("anywhere"), origin -> units);
  }

  static <T> Units at(Stream<T> origins, ToLongFunction<T> units) {
    Map<Object, Long> byOrigin = new HashMap<>();
    origins.forEach(origin -> byOrigin.put(origin, units.applyAsLong(origin)));
    byOrigin.values().removeIf(count -> count <= 0);
    return new Units(byOrigin);
  }

  long total() {
    return byOrigin.values().stream().mapToLong(Long::longValue).sum();
  }

  /** One total for each week or counting period, in order, and one for all the rest. */
  List<Long> totalsBySpan() {
    Map<LocalDate, Long> totals = new TreeMap<>();
    byOrigin.forEach(
        (origin, units) ->
            totals.merge(
                origin instanceof SpanOfDates span ? span.from() : LocalDate.MIN,
                units,
                Long::sum));
    return List.copyOf(totals.values());
  }

  boolean has(Object origin) {
    return byOrigin.containsKey(origin);
  }

  Units beyond(Units letOff) {
    return at(
        byOrigin.keySet().stream(),
        origin -> byOrigin.getOrDefault(origin, 0L) - letOff.byOrigin.getOrDefault(origin, 0L));
  }

  Units except(Predicate<Object> letOff) {
    return at(
        byOrigin.keySet().stream().filter(letOff.negate()),
        origin -> byOrigin.getOrDefault(origin, 0L));
  }
}
