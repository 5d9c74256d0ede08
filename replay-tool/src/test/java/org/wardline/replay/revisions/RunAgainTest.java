package org.wardline.replay.revisions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.planning.NightAndMorning.MONDAY;
import static org.wardline.planning.NightAndMorning.NEXT_MONDAY;
import static org.wardline.planning.NightAndMorning.SUNDAY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.events.Event;
import org.wardline.events.Hospital;
import org.wardline.events.Preference;
import org.wardline.events.RosterReplaced;
import org.wardline.events.ShortNotice;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.Samples;
import org.wardline.planning.UseCases;
import org.wardline.planning.revise.RepairRequest;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.Forger;
import org.wardline.replay.audit.Audit;
import org.wardline.reports.OutputFolder;
import org.wardline.reports.view.RevisionChanges;
import org.wardline.reports.view.WeekView;

/** What people are told when a plan takes the place of another. */
class RunAgainTest {
  private static final LocalDate THURSDAY = MONDAY.plusDays(3);

  private final UseCases wardline = new UseCases(new LogAuditor());
  private final Map<String, Map<String, String>> annsPhone = new HashMap<>();
  @TempDir Path out;

  private static NightAndMorning asking(String monday, String sunday) {
    return new NightAndMorning()
        .wish(monday, MONDAY, Preference.ASK)
        .wish(sunday, SUNDAY, Preference.ASK)
        .wish("cleo", NEXT_MONDAY, Preference.ASK);
  }

  private static List<String> changes(SettledWeek week) {
    return RevisionChanges.of(week).orElseThrow().nurses().stream()
        .map(
            it ->
                String.join(
                    " ",
                    it.ward(),
                    it.person().getId(),
                    it.day().toString(),
                    it.shift(),
                    it.change()))
        .toList();
  }

  @Test
  void theSameResultKeepsEveryRideWithItsPassengers() {
    WeekInput input = Samples.submission("market").input();
    SettledWeek first = wardline.run(input);

    SettledWeek second =
        wardline.run(
            new WeekInput(
                Hospital.newBuilder(input.hospital()).setShortNotice(new ShortNotice(1, 1)).build(),
                input.wards()));

    assertThat(second.edition()).isEqualTo(2);
    assertThat(second.rides().toString()).isEqualTo(first.rides().toString());
    assertThat(changes(second)).isEmpty();
  }

  @Test
  void aLongListOfChangesIsOnlyCountedOnTheScreen() {
    WeekInput input = Samples.submission("market").input();
    wardline.run(input);

    SettledWeek fewer = wardline.run(new WeekInput(input.hospital(), input.wards().subList(0, 1)));

    assertThat(OutputFolder.at(out).summary(fewer))
        .anyMatch(row -> row.endsWith("They are listed in changes.csv."))
        .noneMatch(row -> row.contains("No longer works"));
  }

  @Test
  void wardsShiftsAndTownsThatAreGoneAreDropped() {
    wardline.run(asking("ann", "bea").week(MONDAY));
    WeekInput renamed = asking("ann", "bea").nightCalled("Late").week(MONDAY);
    Hospital moved =
        Hospital.newBuilder(renamed.hospital())
            .setTowns(List.of(new Town("Dale", "East", 5)))
            .build();
    Ward ward =
        Ward.newBuilder(Samples.living(renamed.wards().get(0), "Dale")).setName("V").build();

    SettledWeek again = wardline.run(new WeekInput(moved, List.of(ward)));

    assertThat(changes(again))
        .containsExactly(
            "V ann 2027-01-04 Morning added",
            "V bea 2027-01-10 Late added",
            "W ann 2027-01-04 Morning dropped",
            "W bea 2027-01-10 Night dropped");
    assertThat(again.rides()).allMatch(it -> it.ride().getId().endsWith("-v2"));
    assertThat(write(again))
        .contains("Replaces", "Points given up", "No longer works")
        .doesNotContain("Repairs");
    assertThat(out.resolve("changes.csv")).content(UTF_8).contains("Night,dropped");
    assertThat(out.resolve("report.html"))
        .content(UTF_8)
        .contains("The saving", "Who must be told what");
  }

  @Test
  void theAuditWantsToKnowWhoWasInEachEarlierRide() {
    wardline.run(asking("ann", "bea").week(MONDAY));
    List<Event> log = wardline.run(asking("bea", "ann").week(MONDAY)).events();

    List<Event> forged =
        Forger.forge(
            log,
            RosterReplaced.class,
            it -> true,
            it -> Forger.with(it, List.of(), "body", "boardings"));

    assertThat(Audit.of(forged).fault()).get().asString().contains("no earlier roster says who");
  }

  @Test
  void aWeekPlannedAnewAroundAFrozenPartIsReportedAsNegotiated() {
    SettledWeek first = wardline.run(asking("ann", "bea").week(MONDAY));
    Instant tuesday = MONDAY.plusDays(1).atStartOfDay(first.week().zone()).toInstant();
    SettledWeek repaired = wardline.replan(first, UseCases.absent("W", "cleo", SUNDAY), tuesday);

    SettledWeek later = wardline.run(asking("ann", "ann").week(MONDAY));

    assertThat(ReplacementCheck.fault(List.of(repaired), later)).isEmpty();
    assertThat(changes(later))
        .containsExactly("W ann 2027-01-10 Night added", "W bea 2027-01-10 Night dropped");
    assertThat(write(later)).contains("Points given up").doesNotContain("Repairs");
    assertThat(out.resolve("report.html")).content(UTF_8).contains("The saving");
  }

  @Test
  void twoPlansThatShareAWeekEachSpeakOnlyOfTheirOwnDays() throws IOException {
    SettledWeek first = wardline.run(asking("bea", "ann").week(MONDAY));
    assertThat(annsShiftsAfter(first)).containsExactly("20270110");

    SettledWeek overlapping = wardline.run(asking("bea", "ann").week(THURSDAY));
    assertThat(changes(overlapping)).containsExactly("W cleo 2027-01-11 Morning added");
    assertThat(annsShiftsAfter(overlapping)).containsExactly("20270110");

    RepairRequest news =
        new RepairRequest(
            Optional.empty(),
            UseCases.absent("W", "bea", MONDAY).absences(),
            List.of(new RepairRequest.CallIn("W", "ann", MONDAY, "Morning")));
    SettledWeek repaired = wardline.replan(first, news);
    assertThat(ReplacementCheck.fault(List.of(first), repaired)).isEmpty();
    assertThat(changes(repaired))
        .containsExactly("W ann 2027-01-04 Morning added", "W bea 2027-01-04 Morning dropped");
    assertThat(annsShiftsAfter(repaired)).containsExactly("20270104", "20270110");
    assertThat(out.resolve("wards/W/roster.html"))
        .content(UTF_8)
        .contains("says nothing of 2027-01-07 to 2027-01-10", "see other plan");
    assertThat(WeekView.of(repaired).wards().get(0).rows().get(0).days())
        .allMatch(day -> day.unmet().isEmpty());

    assertThat(annsShiftsAfter(wardline.run(asking("bea", "ann").week(MONDAY))))
        .containsExactly("20270104", "20270110");
  }

  @Test
  void theReasonForAnOverrideIsShownAsText() {
    SettledWeek first = wardline.run(asking("ann", "bea").week(MONDAY));
    wardline.run(asking("ann", "bea").week(NEXT_MONDAY));

    write(
        wardline.replan(
            first,
            UseCases.swap(first, "W", "bea", "cleo", SUNDAY, Optional.of("Agreed <with> Cleo"))));

    for (String page : List.of("report.html", "wards/W/head-nurse.html")) {
      assertThat(out.resolve(page))
          .content(UTF_8)
          .contains("min_rest_hours", "Agreed &lt;with&gt; Cleo");
    }
  }

  private String write(SettledWeek week) {
    OutputFolder folder = OutputFolder.at(out);
    folder.write(week);
    return String.join("\n", folder.summary(week));
  }

  /** Imports her calendar file as a phone does, and returns the dates on which it shows a shift. */
  private List<String> annsShiftsAfter(SettledWeek week) throws IOException {
    write(week);
    Map<String, String> entry = new HashMap<>();
    for (String row :
        Files.readString(out.resolve("wards/W/calendars/ann.ics"))
            .replace("\r\n ", "")
            .lines()
            .toList()) {
      String[] property = row.split(":", 2);
      entry.put(property[0], property[1]);
      if (row.equals("END:VEVENT")) {
        annsPhone.merge(
            entry.get("UID"),
            entry,
            (old, now) ->
                Integer.parseInt(now.get("SEQUENCE")) > Integer.parseInt(old.get("SEQUENCE"))
                    ? now
                    : old);
        entry = new HashMap<>();
      }
    }
    return annsPhone.values().stream()
        .filter(it -> "CONFIRMED".equals(it.get("STATUS")))
        .map(it -> requireNonNull(it.get("DTSTART")).substring(0, 8))
        .sorted()
        .toList();
  }
}
