package org.wardline.system.simulation;

import static org.apache.avro.SchemaNormalization.toParsingForm;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.JsonProperties;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardline.billing.BillingTerms;
import org.wardline.billing.CostKind;
import org.wardline.billing.CostShare;
import org.wardline.billing.ExportMade;
import org.wardline.billing.LedgerPosition;
import org.wardline.billing.RideCharge;
import org.wardline.billing.RideCost;
import org.wardline.billing.RidesAdjusted;
import org.wardline.billing.WeekPosition;
import org.wardline.billing.WeekTotals;
import org.wardline.catalog.CalendarEntry;
import org.wardline.catalog.PlanWithdrawn;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.catalog.StartOffset;
import org.wardline.events.CancellationFee;
import org.wardline.events.CostCentre;
import org.wardline.events.Event;
import org.wardline.events.Terms;
import org.wardline.events.TransportSupplier;
import org.wardline.log.agent.ProtocolName;
import org.wardline.log.avro.Codec;
import org.wardline.log.avro.LogFile;
import org.wardline.log.avro.Schemas;
import org.wardline.negotiation.Engine;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.replay.audit.Audit;
import org.wardline.replay.rerun.Rerun;
import org.wardline.transport.billing.BillChange;

/** What any release has stored must open in this one. Never edit or remove what is kept. */
class ReleasedFormatsTest {
  private static final Path SCHEMAS =
      Path.of("../schemas/src/main/resources/org/wardline/released");
  private static final Path SAMPLES = Path.of("src/test/resources/released");
  private static final List<Class<? extends SpecificRecord>> TYPES =
      List.of(
          Event.class,
          RunListing.class,
          RideCharge.class,
          WeekTotals.class,
          CalendarEntry.class,
          BillingTerms.class,
          RidesAdjusted.class,
          ExportMade.class);
  private static final String KEEP =
      "mvn test -pl system-tests -am -Dtest='ReleasedFormatsTest#keep*' -Dsurefire.failIfNoSpecifiedTests=false -Dkeep=true";

  static List<Path> logs() throws IOException {
    try (Stream<Path> files = Files.walk(SAMPLES)) {
      return files.filter(file -> file.toString().endsWith(".avro")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("logs")
  void aReleasedLogOpensAndPassesItsAudit(Path file) {
    LogFile log = LogFile.read(file);
    assertThat(Audit.of(log).fault()).isEmpty();
    SettledWeek week = SettledWeek.of(log.events());
    assertThat(week.rides()).isNotEmpty();
    if (Engine.canRepeat(week.opening().getEngine())) {
      assertThat(Rerun.of(log.events()).difference())
          .as("If the search was meant to change, raise Engine.VERSION")
          .isEmpty();
    }
  }

  @Test
  void aReleasedRecordFromEachTopicIsRead() throws IOException {
    for (Class<? extends SpecificRecord> type : TYPES) {
      int latest = Schemas.released(Event.class).size();
      for (int version = latest - Schemas.released(type).size() + 1; version <= latest; version++) {
        byte[] record = Files.readAllBytes(sample(version, type));
        SpecificRecord read = new Codec<>(type, null).decode(record);
        assertThat(read.toString()).containsPattern("(?i)(run|ride)\": \"2027-01-04-");
      }
    }
  }

  @Test
  void theCurrentSchemasAreKeptAndOnlyAddToEarlierOnes() {
    for (Class<? extends SpecificRecord> type : TYPES) {
      List<Schema> released = Schemas.released(type);
      assertThat(released.stream().map(schema -> toParsingForm(schema).hashCode()))
          .as("%s has changed. Run: %s", type.getSimpleName(), KEEP)
          .contains(toParsingForm(current(type)).hashCode());
      released.forEach(old -> assertOnlyAdds(current(type), old));
    }
  }

  /**
   * Stricter than Avro's compatibility, since digests depend on positions and skip empty fields.
   */
  private static void assertOnlyAdds(Schema now, Schema old) {
    // A union's name lists its branches, to which a release may add. They are compared below.
    assertThat(now.isUnion() ? "union" : now.getFullName())
        .isEqualTo(old.isUnion() ? "union" : old.getFullName());
    assertThat(now.getLogicalType()).isEqualTo(old.getLogicalType());
    switch (old.getType()) {
      case ARRAY -> assertOnlyAdds(now.getElementType(), old.getElementType());
      case ENUM ->
          assertThat(now.getEnumSymbols()).startsWith(old.getEnumSymbols().toArray(String[]::new));
      case UNION ->
          old.getTypes()
              .forEach(
                  branch ->
                      assertOnlyAdds(now.getTypes().get(old.getTypes().indexOf(branch)), branch));
      case RECORD -> {
        for (Schema.Field field : old.getFields()) {
          assertThat(now.getFields().get(field.pos()).name()).isEqualTo(field.name());
          assertOnlyAdds(now.getFields().get(field.pos()).schema(), field.schema());
        }
        assertThat(now.getFields().stream().skip(old.getFields().size()))
            .allSatisfy(
                added -> assertThat(added.defaultVal()).isIn(JsonProperties.NULL_VALUE, List.of()));
      }
      default -> assertThat(now.getType()).isEqualTo(old.getType());
    }
  }

  @Test
  @EnabledIfSystemProperty(
      named = "keep",
      matches = "true",
      disabledReason = "It adds a version to the sources.")
  void keepTheCurrentVersion() throws IOException {
    int version = Schemas.released(Event.class).size() + 1;
    Path schemas = Files.createDirectories(SCHEMAS.resolve(String.valueOf(version)));
    Path samples = Files.createDirectories(SAMPLES.resolve(String.valueOf(version)));
    for (Class<? extends SpecificRecord> type : TYPES) {
      Files.writeString(schemas.resolve(type.getSimpleName() + ".avsc"), current(type) + "\n");
    }
    for (String protocol : ProtocolName.choices()) {
      Terms terms = Terms.newBuilder().setProtocol(protocol).setSeed(1).setEffort(0.002).build();
      Submission submission = new Submission(TinyHospital.generate(1), terms);
      HostileNetwork network = new HostileNetwork(0);
      List<Event> log = network.run(submission.events(submission.runId(1), 1), Integer.MAX_VALUE);
      LogFile.write(log, samples.resolve(protocol + ".avro"));
      assertThat(Audit.of(log).fault()).isEmpty();
      if (protocol.equals(ProtocolName.DEFAULT.text())) {
        keepRecords(version, log.get(0), network.bills().get(0));
      }
    }
  }

  private static void keepRecords(int version, Event event, BillChange bill) throws IOException {
    WeekTotals week = bill.totals();
    RunListing listing =
        RunListing.newBuilder()
            .setRun(week.getRun())
            .setHospital(week.getHospital())
            .setWeek(week.getWeek())
            .setRevision(1)
            .setProtocol(ProtocolName.DEFAULT.text())
            .setEngine(Engine.VERSION)
            .setFingerprint("fingerprint")
            .setOpenedAt(Instant.EPOCH)
            .setStatus(RunStatus.COMPLETE)
            .setWards(List.of("W1"))
            .setStarts(List.of(new StartOffset("wardline.wards", 0, 0L)))
            .build();
    keep(version, Event.class, event);
    keep(version, RunListing.class, listing);
    keep(
        version,
        CalendarEntry.class,
        new CalendarEntry(week.getHospital(), 1, Instant.EPOCH, new PlanWithdrawn(week.getRun())));
    keep(version, RideCharge.class, bill.charges().get(0));
    keep(version, WeekTotals.class, week);
    keepAccountsRecords(version, week);
  }

  private static void keepAccountsRecords(int version, WeekTotals week) throws IOException {
    String hospital = week.getHospital();
    var supplier =
        new TransportSupplier("Cabs", List.of("L"), List.of(new CancellationFee(60, 50, 0L)));
    keep(
        version,
        BillingTerms.class,
        new BillingTerms(
            hospital,
            week.getRun(),
            "UTC",
            List.of("L"),
            List.of("W1"),
            List.of(supplier),
            List.of(new CostCentre("W1", "1"))));
    RideCost cost =
        new RideCost(
            "2027-01-04-1200-return-L-extra-1",
            CostKind.EXTRA,
            week.getWeek(),
            LocalTime.NOON,
            "L",
            "return",
            "",
            "Cabs",
            "GBP",
            1L,
            List.of(new CostShare("W1", "1", 1L)));
    keep(
        version, RidesAdjusted.class, new RidesAdjusted(hospital, 0, Instant.EPOCH, List.of(cost)));
    var position =
        new LedgerPosition(List.of(new WeekPosition(week.getWeek(), 1, week.getRun())), 1);
    keep(
        version, ExportMade.class, new ExportMade(hospital, 0, Instant.EPOCH, "attempt", position));
  }

  private static <T extends SpecificRecord> void keep(int version, Class<T> type, T record)
      throws IOException {
    Files.write(sample(version, type), new Codec<>(type, null).encode("sample", record));
  }

  private static Path sample(int version, Class<?> type) {
    return SAMPLES.resolve(String.valueOf(version)).resolve(type.getSimpleName() + ".bin");
  }

  private static Schema current(Class<? extends SpecificRecord> type) {
    return SpecificData.getForClass(type).getSchema(type);
  }
}
