package org.wardline.replay.explain;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.wardline.events.Direction;
import org.wardline.events.Duty;
import org.wardline.events.Negotiated;
import org.wardline.events.TripBooked;
import org.wardline.negotiation.Money;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import org.wardline.replay.compare.DutyChange;
import org.wardline.replay.compare.InputChanges;
import org.wardline.reports.text.TextTable;
import org.wardline.reports.view.AgencyTotal;
import org.wardline.reports.view.Figures;

/** How two settled runs differ, a row for each difference. */
public record WeekDiff(SettledWeek before, SettledWeek after) {
  private record TripKey(Instant at, Direction direction, String line) {}

  public List<String> terms() {
    return InputChanges.ofTerms(before.opening(), after.opening());
  }

  public List<String> inputs() {
    return InputChanges.ofFiles(before, after);
  }

  /** One row for each person whose shifts differ. */
  public List<String> rosters() {
    Map<String, List<Duty>> earlier = duties(before);
    Map<String, List<Duty>> later = duties(after);
    Map<List<String>, StringJoiner> byPerson = new LinkedHashMap<>();
    for (String ward : new TreeSet<>(keys(earlier, later))) {
      List<DutyChange> changes =
          DutyChange.between(
              earlier.getOrDefault(ward, List.of()), later.getOrDefault(ward, List.of()));
      for (DutyChange change : changes) {
        byPerson
            .computeIfAbsent(
                List.of(ward, change.person()),
                key -> new StringJoiner("; ", String.join(" ", key) + ": ", ""))
            .add(new WeekWords(change.taskAfter() == null ? before : after).change(change));
      }
    }
    return byPerson.values().stream().map(StringJoiner::toString).toList();
  }

  /** One row for each trip whose vehicles, stops, number of passengers or cost differ. */
  public List<String> rides() {
    Map<TripKey, String> earlier = trips(before);
    Map<TripKey, String> later = trips(after);
    WeekWords words = new WeekWords(after);
    return keys(earlier, later).stream()
        .filter(trip -> !Objects.equals(earlier.get(trip), later.get(trip)))
        .sorted(Comparator.comparing(TripKey::at).thenComparing(TripKey::line))
        .map(
            trip ->
                "%s: %s -> %s"
                    .formatted(
                        words.trip(trip.line(), trip.direction(), trip.at()),
                        earlier.getOrDefault(trip, "no ride"),
                        later.getOrDefault(trip, "no ride")))
        .toList();
  }

  /**
   * A repair counts from the plan that it mends, so it shows what its period's negotiation came to.
   */
  public List<String> costs(String first, String second) {
    TextTable table = new TextTable().row("", first, second, "Change");
    boolean negotiationsKnown = before.negotiated().isPresent() && after.negotiated().isPresent();
    if (negotiationsKnown) {
      money(table, "Transport before", week -> negotiated(week).getInitialTransportCost());
    }
    money(table, "Transport after", week -> week.settlement().getTransportCost());
    if (negotiationsKnown) {
      count(table, "Points given up", week -> negotiated(week).getPointsGivenUp());
      money(table, "Total", WeekDiff::total);
    }
    count(table, "Vehicles", week -> Figures.of(week).vehicles());
    count(table, "Fallback rides", week -> Figures.of(week).fallbackRides());
    count(table, "Unmet shifts", week -> Figures.of(week).missing());
    if (AgencyTotal.isOffered(before.wards()) || AgencyTotal.isOffered(after.wards())) {
      count(table, "Agency shifts", week -> AgencyTotal.of(week.wards()).shifts());
      money(table, "Agency cost", week -> AgencyTotal.of(week.wards()).cost());
    }
    return table.rows();
  }

  private static Negotiated negotiated(SettledWeek week) {
    return week.negotiated().orElseThrow();
  }

  private static long total(SettledWeek week) {
    return week.settlement().getTransportCost()
        + Math.round(Money.pointPrice(week.hospital()) * negotiated(week).getPointsGivenUp());
  }

  private void money(TextTable table, String label, ToLongFunction<SettledWeek> figure) {
    long one = figure.applyAsLong(before);
    long other = figure.applyAsLong(after);
    WeekWords first = new WeekWords(before);
    boolean comparable = before.hospital().getCurrency().equals(after.hospital().getCurrency());
    String change = comparable ? signed(other - one, first::money) : "";
    table.row(label, first.money(one), new WeekWords(after).money(other), change);
  }

  private void count(TextTable table, String label, ToLongFunction<SettledWeek> figure) {
    long one = figure.applyAsLong(before);
    long other = figure.applyAsLong(after);
    table.row(label, Words.number(one), Words.number(other), signed(other - one, Words::number));
  }

  private static String signed(long change, LongFunction<String> format) {
    return change == 0 ? "" : (change > 0 ? "+" : "") + format.apply(change);
  }

  private static Map<String, List<Duty>> duties(SettledWeek week) {
    return week.wards().stream().collect(toMap(WardWeek::name, WardWeek::duties));
  }

  private static Map<TripKey, String> trips(SettledWeek week) {
    WeekWords words = new WeekWords(week);
    Map<TripKey, String> trips = new LinkedHashMap<>();
    for (TripBooked trip : SettledWeek.bodies(week.events(), TripBooked.class)) {
      trips.put(
          new TripKey(trip.getAt(), trip.getDirection(), trip.getLine()),
          trip.getRides().stream().map(words::ride).sorted().collect(joining(" + ")));
    }
    return trips;
  }

  private static <K> List<K> keys(Map<K, ?> one, Map<K, ?> other) {
    return Stream.concat(one.keySet().stream(), other.keySet().stream()).distinct().toList();
  }
}
