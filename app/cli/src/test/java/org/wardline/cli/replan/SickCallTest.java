package org.wardline.cli.replan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Command;
import org.wardline.events.Duty;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Terms;
import org.wardline.events.Ward;
import org.wardline.files.HospitalFolder;
import org.wardline.files.TypedChanges;
import org.wardline.log.avro.LogFile;
import org.wardline.planning.revise.RepairInput;
import org.wardline.planning.revise.RepairRequest;
import org.wardline.planning.revise.RepairRequest.Absence;
import org.wardline.planning.revise.RepairStart;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.NamedRide.Passenger;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.replay.compare.DutyChange;
import org.wardline.replay.compare.InputChanges;
import org.wardline.reports.view.RevisionChanges;

/** What a head nurse types and reads, with the week negotiated in memory. */
class SickCallTest {
  private static final LocalDate SUNDAY = LocalDate.of(2027, 1, 3);
  private static final LocalDate TUESDAY = SUNDAY.plusDays(2);

  @TempDir static Path scratch;
  private static SettledWeek week;
  private static Path log;
  private static Duty morning;

  @BeforeAll
  static void settle() throws IOException {
    Path hospital = scratch.resolve("hospital");
    Command.succeed("example", hospital, "--wards", 2, "--week", SUNDAY);
    Terms terms = Terms.newBuilder().setProtocol("none").setSeed(1).setEffort(1).build();
    week =
        SettledWeek.of(
            Agents.negotiate(new Submission(HospitalFolder.read(hospital, SUNDAY).input(), terms)));
    log = scratch.resolve("events.avro");
    LogFile.write(week.events(), log);
    morning =
        week.wards().get(0).duties().stream()
            .filter(it -> it.getDay().equals(TUESDAY))
            .findFirst()
            .orElseThrow();
  }

  private static Clock tuesdayAt(String time) {
    return Clock.fixed(
        TUESDAY.atTime(LocalTime.parse(time)).atZone(week.week().zone()).toInstant(),
        ZoneOffset.UTC);
  }

  private static RepairRequest absent(Duty duty) {
    return new RepairRequest(
        Optional.empty(), List.of(new Absence("W01", duty.getPerson(), duty.getDay())), List.of());
  }

  @Test
  void coverRanksTheFreeAndSaysWhatStopsTheRest() {
    assertThat(
            Command.succeed(
                    "cover", log, "--absent", morning.getPerson(), "tue", "--from", "Tue 5:00")
                .out())
        .contains("from Tue 5 Jan 05:00: 1 shift short", "W01, Tue 5 Jan Morning", "Points lost")
        .contains("On leave: Nurse " + morning.getPerson(), "Stopped by ");
  }

  @Test
  void mistakesGetARemedy() {
    assertThat(Command.refusal("cover", log, "--absent", "W01-1", "Tue")).contains("Did you mean");
    assertThat(Command.refusal("cover", log, "--absent", "W01-01")).contains("at least one day");
    assertThat(Command.refusal("cover", log, "--absent", "W01-01", "2027-01-12"))
        .contains("not in the run's period");
    assertThat(Command.refusal("cover", log, "--call-in", "W01-01", "Tue", "Noon"))
        .contains("Morning, Evening, Night");
    Request refusal =
        week.wards().get(0).ward().getRequests().stream()
            .filter(it -> it.getPreference() == Preference.REFUSE)
            .findFirst()
            .orElseThrow();
    assertThat(
            Command.refusal(
                "cover",
                log,
                "--from",
                "Sun",
                "--call-in",
                refusal.getPerson(),
                refusal.getDay(),
                "Night"))
        .contains("has refused");
    assertThat(Command.refusal("cover", log, "--from", "2027-01-10"))
        .contains("Give an earlier --from");
    assertThat(Command.refusal("replan", log, "--out", scratch.resolve("out")))
        .contains("Say what has happened");
  }

  @Test
  void anIdThatRepeatsNeedsItsWard() {
    Ward ward = week.wards().get(0).ward();
    TypedChanges typed =
        new TypedChanges(
            List.of(ward, Ward.newBuilder(ward).setName("ICU").build()),
            week.week(),
            tuesdayAt("00:30"));

    assertThatThrownBy(() -> typed.absences("--absent", List.of("W01-01", "Tue")))
        .hasMessageContaining("W01/W01-01, ICU/W01-01");
    assertThatThrownBy(() -> typed.absences("--absent", List.of("nurse w01-02", "Tue")))
        .hasMessageContaining("W01/W01-02, ICU/W01-02");
    assertThat(typed.absences("--absent", List.of("icu/w01-01", "today", "6/1/2027")))
        .containsExactly(
            new Absence("ICU", "W01-01", TUESDAY),
            new Absence("ICU", "W01-01", TUESDAY.plusDays(1)));
  }

  @Test
  void aMomentIsTheHospitalsTimeAndAShiftThatHasBegunIsNotPassedOver() {
    Clock clock = tuesdayAt("07:20");
    for (String typed :
        List.of("Tue 07:20", "2027-01-05T07:20", "today 7.20", "5 Jan 2027 7:20am")) {
      assertThat(TypedChanges.moment(typed, week.week(), clock))
          .as(typed)
          .isEqualTo(clock.instant());
    }
    assertThatThrownBy(
            () -> RepairStart.now(week, clock).check(week, absent(morning), notice -> {}))
        .hasMessageContaining("--from '2027-01-05 07:00'");
  }

  @Test
  void theListNamesEveryChangedShiftAndVehicle() {
    Passenger sick =
        week.rides().stream()
            .filter(it -> !it.isFallback() && it.trip().getDay().isAfter(TUESDAY))
            .flatMap(it -> it.passengers().stream())
            .filter(it -> it.seat().getWard().equals("W01"))
            .findFirst()
            .orElseThrow();
    RepairRequest news =
        absent(new Duty(sick.person().getId(), sick.seat().getDay(), sick.seat().getShift(), ""));
    SettledWeek repaired =
        SettledWeek.of(
            Agents.negotiate(new RepairInput(week, news).from(tuesdayAt("12:00").instant())));

    RevisionChanges changes = RevisionChanges.of(repaired).orElseThrow();

    assertThat(changes.nurses())
        .filteredOn(it -> List.of("added", "dropped", "task").contains(it.change()))
        .extracting(it -> it.person().getId() + it.day() + it.shift())
        .containsExactlyInAnyOrderElementsOf(
            DutyChange.between(week.wards().get(0).duties(), repaired.wards().get(0).duties())
                .stream()
                .map(it -> it.person() + it.day() + it.shift())
                .toList());
    assertThat(changes.rides())
        .anyMatch(
            it ->
                it.before().contains(sick.person().getName())
                    && !it.after().contains(sick.person().getName()));
    assertThat(RevisionChanges.of(week)).isEmpty();
    assertThat(InputChanges.ofFiles(week, repaired))
        .singleElement()
        .asString()
        .startsWith("W01 leave: added");
  }
}
