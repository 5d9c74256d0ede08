package org.wardline.system.kafka;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.wardline.billing.RideCharge;
import org.wardline.billing.Subtotal;
import org.wardline.billing.WeekTotals;
import org.wardline.cli.Command;
import org.wardline.events.Event;
import org.wardline.events.Hospital;
import org.wardline.events.Ride;
import org.wardline.files.HospitalFolder;
import org.wardline.log.avro.LogFile;
import org.wardline.log.kafka.Cluster;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.planning.week.WardWeek;
import org.wardline.transport.billing.BillingFeed;

/** Example hospitals to run, and what must hold of their results. */
final class Weeks {
  static final LocalDate WEEK = LocalDate.of(2027, 1, 3);
  static final double QUICK = 0.002;

  private Weeks() {}

  static Path hospital(Path scratch, String name) throws IOException {
    Path folder = scratch.resolve(name);
    Command.succeed("example", folder, "--wards", 4, "--week", WEEK);
    Path settings = folder.resolve("settings.csv");
    Files.writeString(
        settings, Files.readString(settings).replaceFirst("(?m)^hospital,.*", "hospital," + name));
    return folder;
  }

  static List<Object> run(Path hospital, Path out, double effort) {
    return List.of("run", hospital, "--week", WEEK, "--out", out, "--effort", effort);
  }

  static SettledWeek result(Path out) {
    return SettledWeek.of(LogFile.read(out.resolve("events.avro")).events());
  }

  /** The run said just what one thread in memory says, and nothing twice. */
  static void assertUndisturbed(Path hospital, Path out) {
    SettledWeek week = result(out);
    Submission logged = Submission.in(week.events());
    WeekInput files = HospitalFolder.read(hospital, WEEK).input();
    Hospital replacing =
        Hospital.newBuilder(files.hospital())
            .setReplacement(week.hospital().getReplacement())
            .build();
    WeekInput input = new WeekInput(replacing, files.wards());
    List<Event> calm =
        Agents.negotiate(
            new Submission(input, logged.terms(), logged.replaced(), logged.appointments()));
    SettledWeek expected = SettledWeek.of(calm);
    assertThat(week.events()).hasSameSizeAs(calm);
    assertThat(week.rides()).isEqualTo(expected.rides());
    assertThat(week.wards().stream().map(WardWeek::duties))
        .isEqualTo(expected.wards().stream().map(WardWeek::duties).toList());
    Command.succeed("replay", "verify", out.resolve("events.avro"));
  }

  /** The topic's sum is the plan, ride by ride. Returns the week's charges and reversals. */
  static List<RideCharge> assertBilled(Cluster cluster, SettledWeek week) {
    BillingFeed feed = new BillingFeed(cluster);
    WeekTotals totals =
        feed.totals(WEEK).stream()
            .filter(t -> t.getHospital().equals(week.hospital().getName()))
            .findAny()
            .orElseThrow();
    List<RideCharge> charges = feed.charges(totals);
    Map<String, Long> net =
        charges.stream()
            .collect(groupingBy(RideCharge::getRide, summingLong(RideCharge::getAmount)));
    net.values().removeIf(amount -> amount == 0);
    assertThat(net)
        .isNotEmpty()
        .isEqualTo(
            week.rides().stream().map(NamedRide::ride).collect(toMap(Ride::getId, Ride::getCost)));
    assertThat(charges).extracting(RideCharge::getId).doesNotHaveDuplicates();
    assertThat(totals.getRun()).isEqualTo(week.run());
    assertThat(List.of(totals.getAmount(), sum(totals.getLines()), sum(totals.getWards())))
        .containsOnly(week.settlement().getTransportCost());
    return charges;
  }

  static BigDecimal sumOf(Path csv, String column) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser rows = CSVParser.parse(Files.readString(csv), format)) {
      return rows.stream()
          .map(row -> new BigDecimal(row.get(column)))
          .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
  }

  private static long sum(List<Subtotal> subtotals) {
    return subtotals.stream().mapToLong(Subtotal::getAmount).sum();
  }
}
