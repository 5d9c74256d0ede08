package org.wardline.reports.text;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wardline.events.Repair;
import org.wardline.events.TripBooked;
import org.wardline.planning.text.PeriodName;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.EarlierRevision;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import org.wardline.reports.view.AgencyTotal;
import org.wardline.reports.view.Figures;

/** What a command prints when the period is written. */
public final class ClosingSummary {
  private static final int MOST_NAMED = 5;

  private ClosingSummary() {}

  public static List<String> rows(SettledWeek week) {
    Figures figures = Figures.of(week);
    String currency = week.hospital().getCurrency();
    long ownBest = week.wards().stream().mapToLong(WardWeek::ownBestScore).sum();
    List<String> rows = new ArrayList<>();
    PeriodName period = PeriodName.of(week.hospital().getCalendar());
    rows.add(
        "%s: %s %s settled (%s)."
            .formatted(
                week.hospital().getName(),
                period.inFull(),
                period.isOrAre(),
                Words.revision(week.opening().getRevision())));
    rows.add(row("Run", week.run()));
    Optional<EarlierRevision> repaired = week.earlier().filter(it -> week.isRepair());
    if (repaired.isPresent()) {
      Repair repair = requireNonNull(week.hospital().getRepair());
      rows.add(
          row(
              "Repairs",
              repair.getRun() + ", from " + Words.moment(repair.getFrom(), week.week().zone())));
    } else {
      week.earlier().ifPresent(it -> rows.add(row("Replaces", some(it.runs()))));
    }
    if (!week.ownDays().equals(week.week().days())) {
      rows.add(row("Only for", Words.dates(week.ownDays())));
    }
    long before = repaired.map(EarlierRevision::transportCost).orElse(figures.costBefore());
    rows.add(row("Transport before", Words.money(before, currency)));
    rows.add(
        row(
            "Transport after",
            Words.money(figures.cost(), currency) + change(before, figures.cost())));
    if (repaired.isEmpty()) {
      rows.add(row("Points given up", givenUp(week.pointsGivenUp(), ownBest)));
    }
    rows.add(row("Vehicles", Words.number(figures.vehicles())));
    rows.add(row("Fallback rides", Words.number(figures.fallbackRides())));
    if (AgencyTotal.isOffered(week.wards())) {
      String part =
          week.hospital().getRepair() == null ? "" : ", in the shifts that are not frozen";
      rows.add(row("Agency", AgencyTotal.of(week.wards()).text(currency) + part));
    }
    rows.add(row("Gaps", gaps(figures)));
    if (!figures.wardsTimedOut().isEmpty()) {
      rows.add(row("Timed out", some(figures.wardsTimedOut())));
    }
    if (!figures.unproven().isEmpty()) {
      ZoneId zone = week.week().zone();
      List<String> trips = figures.unproven().stream().map(trip -> name(trip, zone)).toList();
      rows.add(row("Not proven cheapest", some(trips)));
    }
    return rows;
  }

  /** A score may be negative, or less than the loss, and then the loss is no part of it. */
  private static String givenUp(long points, long ownBest) {
    if (points < 0) {
      return "none, and " + Words.number(-points) + " gained";
    }
    return Words.number(points)
        + (ownBest > 0 && points <= ownBest ? " of " + Words.number(ownBest) : "");
  }

  private static String change(long before, long after) {
    String percent = Words.percent(Math.abs(before - after), before);
    return before == after ? "" : ", " + percent + (after < before ? " less" : " more");
  }

  private static String gaps(Figures figures) {
    return figures.wardsWithGaps().isEmpty()
        ? "none"
        : "%s unmet, in %s; see gaps.csv"
            .formatted(Words.count(figures.missing(), "shift"), some(figures.wardsWithGaps()));
  }

  private static String name(TripBooked trip, ZoneId zone) {
    return trip.getLine() + " " + Words.moment(trip.getAt(), zone);
  }

  private static String some(List<String> names) {
    int more = names.size() - MOST_NAMED;
    return more > 0
        ? String.join(", ", names.subList(0, MOST_NAMED)) + " and " + more + " more"
        : String.join(", ", names);
  }

  private static String row(String label, String value) {
    return "  %-20s %s".formatted(label, value);
  }
}
