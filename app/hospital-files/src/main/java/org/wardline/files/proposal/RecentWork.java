package org.wardline.files.proposal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardline.files.proposal.CodeGuesser.Guess;
import org.wardline.files.value.DateSpan;
import org.wardline.negotiation.week.Week;

/**
 * The last weeks of an old roster, with its codes understood. They show what the ward is like now.
 */
final class RecentWork {
  private static final int WEEKS = 8;

  /** Whoever has no entry in so many weeks at the roster's end has left. */
  private static final int WEEKS_GONE = 4;

  private final Function<String, List<Guess>> meanings;
  private final Map<LocalDate, Map<String, Integer>> crews = new HashMap<>();
  private final List<LocalDate> days;

  /** {@code meanings} has one for each code in a cell. */
  RecentWork(OldRoster roster, Function<String, List<Guess>> meanings) {
    this.meanings = meanings;
    for (OldRoster.Member member : roster.staff()) {
      for (LocalDate day : member.entries().keySet()) {
        shifts(member, day)
            .forEach(
                shift ->
                    crews
                        .computeIfAbsent(day, key -> new HashMap<>())
                        .merge(shift, 1, Integer::sum));
      }
    }
    // The months to come may already have a few fixed shifts, but they are not rostered yet.
    int usual = median(crews.keySet().stream().map(this::atWork).toList());
    TreeSet<LocalDate> rostered =
        crews.keySet().stream()
            .filter(day -> 2 * atWork(day) >= usual)
            .collect(Collectors.toCollection(TreeSet::new));
    days =
        roster.days().stream()
            .filter(
                day ->
                    !rostered.isEmpty()
                        && !day.isBefore(rostered.first())
                        && !day.isAfter(withQuietEnd(rostered.last())))
            .filter(day -> day.isAfter(rostered.last().minusWeeks(WEEKS)))
            .toList();
  }

  /** A weekend with few people at the roster's very end is still part of it. */
  private LocalDate withQuietEnd(LocalDate last) {
    return Stream.of(last.plusDays(2), last.plusDays(1))
        .filter(crews::containsKey)
        .findFirst()
        .orElse(last);
  }

  private int atWork(LocalDate day) {
    return crews.getOrDefault(day, Map.of()).values().stream().mapToInt(Integer::intValue).sum();
  }

  private Stream<Guess> entries(OldRoster.Member member, LocalDate day) {
    return member.entries().getOrDefault(day, List.of()).stream()
        .flatMap(text -> meanings.apply(text).stream());
  }

  private Stream<String> shifts(OldRoster.Member member, LocalDate day) {
    return entries(member, day).flatMap(guess -> guess.shifts().stream()).distinct();
  }

  private static int median(List<Integer> counts) {
    return counts.isEmpty() ? 0 : counts.stream().sorted().toList().get((counts.size() - 1) / 2);
  }

  /** Empty if nobody works a shift. */
  List<LocalDate> days() {
    return days;
  }

  private LocalDate last() {
    return days.get(days.size() - 1);
  }

  boolean hasLeft(OldRoster.Member member) {
    return member.entries().higherKey(last().minusWeeks(WEEKS_GONE)) == null;
  }

  /** From the usual number of people to the most that there were, as the demand table has it. */
  String demand(String shift, DayOfWeek weekday) {
    List<Integer> counts =
        days.stream()
            .filter(day -> day.getDayOfWeek() == weekday)
            .map(day -> crews.getOrDefault(day, Map.of()).getOrDefault(shift, 0))
            .toList();
    int usual = median(counts);
    int most = counts.stream().reduce(0, Math::max);
    return usual == most ? String.valueOf(usual) : usual + " to " + most;
  }

  /** Someone's shifts in each whole week in which they worked, and had no leave. */
  List<Long> weeklyShifts(OldRoster.Member member) {
    return Stream.iterate(
            last().minusDays(Week.DAYS - 1),
            first -> !first.isBefore(days.get(0).minusDays(2)),
            first -> first.minusWeeks(1))
        .map(first -> DateSpan.weekFrom(first).days())
        .filter(
            week ->
                week.stream()
                    .flatMap(day -> entries(member, day))
                    .allMatch(it -> it.isFreeDay() || !it.shifts().isEmpty()))
        .map(week -> week.stream().flatMap(day -> shifts(member, day)).count())
        .filter(count -> count > 0)
        .toList();
  }
}
