package org.wardline.replay.explain;

import java.util.ArrayList;
import java.util.List;
import org.wardline.events.BookedSeat;
import org.wardline.events.Person;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import org.wardline.replay.compare.NegotiatedChanges;
import org.wardline.reports.text.TextReport;

/** What one ward gave and got. */
public final class WardExplanation {
  private WardExplanation() {}

  public static void write(SettledWeek week, NegotiatedChanges negotiated, TextReport report) {
    WardWeek ward = negotiated.ward();
    WeekWords words = new WeekWords(week);
    report.add(ward.name() + ", in " + words.period().inFull());
    if (ward.drafts().isPresent()) {
      report.section("In short", summary(words, negotiated));
    }
    report.section("Changed from the ward's own best roster", changes(words, negotiated));
    report.section("Agreed in", words.agreements(negotiated.changes()));
    report.section("Hired from outside", ward.agencyShifts().stream().map(words::hired).toList());
    report.section("Gaps", ward.gaps().stream().map(gap -> Words.gap(week.week(), gap)).toList());
  }

  private static List<String> summary(WeekWords words, NegotiatedChanges negotiated) {
    WardWeek ward = negotiated.ward();
    List<String> rows = new ArrayList<>();
    long points = ward.ownBestScore() - ward.score();
    if (negotiated.steps().isEmpty()) {
      rows.add("The ward works its own best roster, which scores " + score(ward.score()) + ".");
    } else {
      long saving = negotiated.steps().stream().mapToLong(NegotiatedChanges.Step::saving).sum();
      rows.add(
          "The ward's own best roster scores %s. The one that it works scores %s."
              .formatted(score(ward.ownBestScore()), score(ward.score())));
      rows.add(
          "It got there by %s, which in all %s."
              .formatted(
                  Words.count(negotiated.steps().size(), "agreed change"),
                  words.effect(saving, points)));
    }
    List<BookedSeat> seats =
        words.week().rides().stream()
            .flatMap(ride -> ride.ride().getSeats().stream())
            .filter(seat -> seat.getWard().equals(ward.name()))
            .toList();
    rows.add(
        "Its staff take %s, and its share of the fares is %s."
            .formatted(
                Words.count(seats.size(), "seat"),
                words.money(seats.stream().mapToLong(BookedSeat::getShare).sum())));
    if (ward.outcome().getTimedOut()) {
      rows.add("The ward's agent fell silent, so the ward keeps what it had last agreed to.");
    }
    return rows;
  }

  private static List<String> changes(WeekWords words, NegotiatedChanges negotiated) {
    List<String> rows = new ArrayList<>();
    for (Person person : negotiated.ward().ward().getStaff()) {
      List<NegotiatedChanges.Change> changes = WeekWords.changesOf(negotiated, person);
      if (!changes.isEmpty()) {
        rows.add(WeekWords.person(person));
        changes.forEach(
            it ->
                rows.add(
                    "  %s, since round %s"
                        .formatted(words.change(it.duty()), it.step().agreement().round())));
      }
    }
    return rows;
  }

  private static String score(long points) {
    return Words.count(points, "point");
  }
}
