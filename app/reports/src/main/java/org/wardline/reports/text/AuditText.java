package org.wardline.reports.text;

import java.util.ArrayList;
import java.util.List;
import org.wardline.events.Event;
import org.wardline.events.OwnBestFound;
import org.wardline.events.RosterDrafted;
import org.wardline.events.TripBooked;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;

/** What the audit of one run has covered, as plain text. */
public final class AuditText {
  private AuditText() {}

  public static List<String> passed(SettledWeek week) {
    List<Event> events = week.events();
    long unproven =
        SettledWeek.bodies(events, TripBooked.class).stream()
            .filter(trip -> !trip.getProvenCheapest())
            .count();
    int rosters =
        SettledWeek.bodies(events, OwnBestFound.class).size()
            + SettledWeek.bodies(events, RosterDrafted.class).size();
    List<String> rows = new ArrayList<>();
    rows.add("Run " + week.run() + " passes its audit.");
    rows.add(
        "Checked %s, %s and %s."
            .formatted(
                Words.count(events.size(), "event"),
                Words.count(rosters, "roster"),
                Words.count(week.rides().size(), "ride")));
    if (unproven > 0) {
      rows.add("Too large to be proven cheapest: " + Words.count(unproven, "trip") + ".");
    }
    week.wards().stream()
        .filter(ward -> ward.outcome().getTimedOut())
        .forEach(ward -> rows.add(ward.name() + " timed out."));
    return rows;
  }
}
