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

  public static void write(SettledWeek week, NegotiatedChanges history, TextReport report) {
    WardWeek ward = history.ward();
    WeekWords telling = new WeekWords(week);
    report.add(ward.name() + ", in the week from " + Words.date(week.settlement().getWeek()));
    if (ward.drafts().isPresent()) {
      report.section("In short", summary(telling, history));
    }
    report.section("Changed from the ward's own best roster", changes(history));
    report.section("Agreed in", telling.agreements(history.changes()));
    report.section("Gaps", ward.gaps().stream().map(Words::gap).toList());
  }

  private static List<String> summary(WeekWords telling, NegotiatedChanges history) {
    WardWeek ward = history.ward();
    List<String> lines = new ArrayList<>();
    long points = ward.ownBestScore() - ward.score();
    if (history.steps().isEmpty()) {
      lines.add("The ward works its own best roster, which scores " + score(ward.score()) + ".");
    } else {
      long saving = history.steps().stream().mapToLong(NegotiatedChanges.Step::saving).sum();
      lines.add(
          "The ward's own best roster scores %s. The one that it works scores %s."
              .formatted(score(ward.ownBestScore()), score(ward.score())));
      lines.add(
          "It got there by %s, which in all %s."
              .formatted(
                  Words.count(history.steps().size(), "agreed change"),
                  telling.effect(saving, points)));
    }
    List<BookedSeat> seats =
        telling.week().rides().stream()
            .flatMap(ride -> ride.ride().getSeats().stream())
            .filter(seat -> seat.getWard().equals(ward.name()))
            .toList();
    lines.add(
        "Its staff take %s, and its share of the fares is %s."
            .formatted(
                Words.count(seats.size(), "seat"),
                telling.money(seats.stream().mapToLong(BookedSeat::getShare).sum())));
    if (ward.outcome().getTimedOut()) {
      lines.add("The ward's agent fell silent, so the ward keeps what it had last agreed to.");
    }
    return lines;
  }

  private static List<String> changes(NegotiatedChanges history) {
    List<String> lines = new ArrayList<>();
    for (Person person : history.ward().ward().getStaff()) {
      List<NegotiatedChanges.Change> changes = WeekWords.changesOf(history, person);
      if (!changes.isEmpty()) {
        lines.add(WeekWords.person(person));
        changes.forEach(
            it ->
                lines.add(
                    "  %s, since round %s"
                        .formatted(WeekWords.change(it.duty()), it.step().agreement().round())));
      }
    }
    return lines;
  }

  private static String score(long points) {
    return Words.count(points, "point");
  }
}
