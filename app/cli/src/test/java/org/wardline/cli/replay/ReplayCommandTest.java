package org.wardline.cli.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.reports.Outputs.assertSameFiles;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Command;
import org.wardline.cli.options.TermsOptions;
import org.wardline.events.Duty;
import org.wardline.events.Event;
import org.wardline.events.Hospital;
import org.wardline.events.RunOpened;
import org.wardline.events.Terms;
import org.wardline.events.TripBooked;
import org.wardline.files.HospitalFolder;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.InMemoryNetwork;
import org.wardline.log.avro.LogFile;
import org.wardline.log.catalog.Catalog;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.planning.week.WardWeek;
import org.wardline.reports.OutputFolder;

/** The replay commands on files, as a user types them. */
class ReplayCommandTest {
  @TempDir private static Path shared;
  private static Path logged;
  private static SettledWeek week;

  @TempDir private Path folder;

  @BeforeAll
  static void negotiateAWeek() throws IOException {
    Path hospital = shared.resolve("hospital");
    Command.succeed("example", hospital, "--wards", 2, "--week", "2027-01-03");
    // The second ward gives its people the first ward's ids.
    try (Stream<Path> tables = Files.list(hospital.resolve("wards/W02"))) {
      for (Path table : tables.toList()) {
        Files.writeString(table, Files.readString(table).replaceAll("(?m)^W02-", "W01-"));
      }
    }
    WeekInput input = HospitalFolder.read(hospital, LocalDate.of(2027, 1, 3)).input();
    Terms terms = Terms.newBuilder(new TermsOptions().terms()).setEffort(0.002).build();
    List<Event> inputs = new Submission(input, terms).events("2027-01-03-r2-test", 2);
    week = SettledWeek.of(InMemoryNetwork.run(inputs, Agents.ALL, 1, event -> true));
    logged = shared.resolve("out");
    OutputFolder.at(logged).write(week);
  }

  @Test
  void verifyPrintsTheSealOfATrueLog() {
    assertThat(done("verify", logged.resolve("events.avro"))).contains("passes", week.seal());
  }

  @Test
  void aFalseLogFailsEveryCommandThatWouldRelyOnIt() throws IOException {
    List<Event> events = new ArrayList<>(week.events());
    Event lost = events.remove(events.size() / 2);
    Path file = folder.resolve("false.avro");
    LogFile.write(events, file);

    assertRefused(1, lost.getSender() + " #" + lost.getSequence(), "verify", file);
    assertRefused(1, "fails its audit", "explain", file, "--ward", "W01");
    assertRefused(1, "fails its audit", "diff", logged, file);
    assertRefused(1, Events.describe(lost), "rerun", file, "--out", folder.resolve("again"));
    assertThat(folder.resolve("again")).doesNotExist();
    assertThat(done("show", file).lines()).hasSameSizeAs(events);
  }

  @Test
  void mistakesGetARemedy() throws IOException {
    assertRefused(2, "replay list", "verify", folder.resolve("absent.avro"));
    assertRefused(2, "holds no runs", "verify", week.run(), "--data", folder.resolve("data"));
    assertRefused(2, "Give one of W01, W02", "show", logged, "--ward", "ICU");
    assertRefused(2, "--kind", "show", logged, "--kind", "Gossip");
    assertRefused(2, "Say what to explain", "explain", logged);
    assertRefused(2, "--point-price", "rerun", logged, "--out", folder, "--point-price", "much");
    assertRefused(2, "would replace the log", "rerun", logged, "--out", logged, "--seed", 2);
    Path text = Files.writeString(folder.resolve("notes.txt"), "Not a log");
    assertRefused(1, "no Wardline log", "show", text);
  }

  @Test
  void rerunWritesTheSameFiles() throws IOException {
    done("rerun", logged, "--out", folder);

    assertSameFiles(logged, folder);
  }

  @Test
  void aNameInALogCannotSteerTheTerminal() throws IOException {
    Submission submission = Submission.in(week.events());
    Hospital hospital = Hospital.newBuilder(week.hospital()).setName("North\033[2J").build();
    WeekInput input = new WeekInput(hospital, submission.input().wards());
    Terms alone = Terms.newBuilder(submission.terms()).setProtocol("none").build();
    Path file = folder.resolve("odd.avro");
    LogFile.write(Agents.negotiate(new Submission(input, alone)), file);

    assertThat(done("rerun", file, "--out", folder.resolve("out"))).contains("North?[2J: the week");
  }

  @Test
  void aWhatIfIsADraftOnTheOtherTermsAndDiffShowsThem() throws IOException {
    String fares = Files.readString(shared.resolve("hospital/fares.csv"));
    Path file = Files.writeString(folder.resolve("offer 2.csv"), fares.replace("taxi", "cab"));
    Path out = folder.resolve("what-if");

    String printed =
        done(
            "rerun",
            logged,
            "--out",
            out,
            "--protocol",
            "none",
            "--point-price",
            "2.5",
            "--fares",
            file);

    assertThat(printed).contains("bills nothing", "protocol: market -> none");
    RunOpened opening = SettledWeek.of(LogFile.read(out.resolve("events.avro")).events()).opening();
    assertThat(opening.getRevision()).isEqualTo(Catalog.DRAFT);
    assertThat(opening.getTerms().getEffort()).isEqualTo(0.002);
    assertThat(done("diff", logged, out, "--all"))
        .contains("pointPrice: 100000 -> 250000", "vehicle=cab", "no longer works", " on line ");
  }

  @Test
  void aWhatIfNamesTheBadCellOfItsFares() throws IOException {
    String fares = Files.readString(shared.resolve("hospital/fares.csv"));
    Path file = Files.writeString(folder.resolve("offer.csv"), fares.replace(",12,", ",many,"));
    assertRefused(
        2, "offer.csv, row", "rerun", logged, "--out", folder.resolve("out"), "--fares", file);
  }

  @Test
  void aRunDoesNotDifferFromItself() {
    assertThat(done("diff", logged, logged).lines().filter("  the same"::equals)).hasSize(4);
  }

  @Test
  void showFiltersByWardRoundAndKind() throws IOException {
    List<String> lines =
        done("show", logged, "--json", "--ward", "w02", "--round", 2, "--kind", "TariffPosted")
            .lines()
            .toList();

    assertThat(lines).hasSize(1);
    JsonNode event = new ObjectMapper().readTree(lines.get(0));
    assertThat(event.get("recipient").asText()).isEqualTo("ward/W02");
    assertThat(event.at("/body/round").asInt()).isEqualTo(2);
    assertThat(done("show", logged, "--round", 1))
        .contains("RosterDrafted")
        .doesNotContain("round=2");
  }

  @Test
  void showFiltersByLine() {
    String line = week.rides().get(0).trip().getLine();
    long trips =
        SettledWeek.bodies(week.events(), TripBooked.class).stream()
            .filter(trip -> trip.getLine().equals(line))
            .count();
    String shown = done("show", logged, "--line", line);

    assertThat(shown.lines().filter(it -> it.contains("TripBooked"))).hasSize((int) trips);
    assertThat(shown).contains("BidPlaced", "BidAwarded").doesNotContain("WardClosed");
  }

  @Test
  void exportCopiesTheLogButReplacesNothing() {
    Path file = folder.resolve("copy.avro");
    done("export", logged, "--out", file);

    assertThat(file).hasSameBinaryContentAs(logged.resolve("events.avro"));
    assertRefused(2, "exists", "export", logged, "--out", file);
  }

  @Test
  void explainTellsOfEachShiftThatANurseLost() {
    WardWeek ward = week.wards().get(0);
    Duty lost =
        ward.drafts().orElseThrow().duties(0).stream()
            .filter(
                own ->
                    ward.duties().stream()
                        .noneMatch(
                            it ->
                                it.getPerson().equals(own.getPerson())
                                    && it.getDay().equals(own.getDay())))
            .findFirst()
            .orElseThrow();
    String change = "no longer works " + Words.day(lost.getDay()) + " " + lost.getShift();

    assertThat(done("explain", logged, "--nurse", lost.getPerson())).contains(change, "In round ");
    assertThat(done("explain", logged, "--ward", ward.name()))
        .contains(change, "scores " + Words.count(ward.score(), "point"));
  }

  @Test
  void explainKeepsApartPeopleWhoShareAnId() {
    assertThat(done("explain", logged, "--nurse", "W01-01")).contains("of W01,", "of W02,");
    assertThat(done("explain", logged, "--nurse", "W01-01", "--ward", "W02"))
        .contains("Nurse W02-01")
        .doesNotContain("of W01,");
  }

  @Test
  void explainTellsWhoIsOnARideAndWhatItCosts() {
    for (NamedRide ride : List.of(week.rides().get(0), week.rides().get(week.rides().size() - 1))) {
      assertThat(done("explain", logged, "--ride", ride.ride().getId()))
          .contains(
              ride.passengers().get(0).person().getName(),
              "costs " + Words.money(ride.ride().getCost(), week.hospital().getCurrency()));
    }
  }

  private static String done(Object... args) {
    return Command.succeed("replay", List.of(args)).out();
  }

  private static void assertRefused(int exit, String message, Object... args) {
    assertThat(Command.expect(exit, "replay", List.of(args)).err())
        .contains(message)
        .doesNotContain("\tat ");
  }
}
