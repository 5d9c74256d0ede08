package org.wardline.system.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;
import org.wardline.catalog.PlanPublished;
import org.wardline.catalog.PlanWithdrawn;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.events.BookedSeat;
import org.wardline.events.Direction;
import org.wardline.events.Ride;
import org.wardline.events.TripBooked;
import org.wardline.events.WeekSettled;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Digests;
import org.wardline.log.agent.Outbox;
import org.wardline.log.catalog.Catalog;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.KafkaCalendars;
import org.wardline.log.kafka.RawRecord;
import org.wardline.log.kafka.RunLog;
import org.wardline.log.kafka.TopicReader;
import org.wardline.log.kafka.Topics;
import org.wardline.log.kafka.TransactionalTopic;
import org.wardline.transport.billing.KafkaBiller;

/**
 * A hospital whose plans are a few taxis, put straight into the log so that billing is quick to
 * test.
 */
final class TaxiHospital implements AutoCloseable {
  private final Cluster cluster;
  private final String name;
  private final KafkaCalendars calendars;

  TaxiHospital(Cluster cluster, String name) {
    this.cluster = cluster;
    this.name = name;
    this.calendars = new KafkaCalendars(cluster);
  }

  /** The week's next revision, with one taxi for each fare. */
  RunListing settle(String engine, long... fares) {
    RunListing run =
        calendars
            .catalog()
            .enlist(
                new Catalog.Request(
                    name,
                    Weeks.WEEK,
                    false,
                    "market",
                    engine,
                    Arrays.toString(fares),
                    List.of(),
                    revision ->
                        Weeks.WEEK + "-r" + revision + "-" + Digests.of(name).substring(0, 10)));
    Outbox transport = new Outbox(run.getRun(), Address.TRANSPORT);
    for (int taxi = 0; taxi < fares.length; taxi++) {
      transport.send(Address.BILLING, null, trip("taxi" + taxi, fares[taxi]));
    }
    transport.send(
        Address.BILLING,
        null,
        new WeekSettled(name, Weeks.WEEK, run.getRevision(), "JPY", 0L, 0L, List.of()));
    try (RunLog log = new RunLog(cluster, run)) {
      log.publish(transport.drain());
    }
    calendars.catalog().markSealed(run, RunStatus.COMPLETE);
    return run;
  }

  RunListing publish(long... fares) {
    RunListing run = settle("3", fares);
    List<LocalDate> days = Weeks.WEEK.datesUntil(Weeks.WEEK.plusWeeks(1)).toList();
    change(
        run,
        PlanPublished.newBuilder()
            .setRun(run.getRun())
            .setWeek(Weeks.WEEK)
            .setRevision(run.getRevision())
            .setDays(days)
            .setEdition(1)
            .setRequest("")
            .setFresh(true)
            .build());
    return run;
  }

  void withdraw(RunListing run) {
    change(run, new PlanWithdrawn(run.getRun()));
  }

  void bill() {
    new KafkaBiller(cluster, calendars).bill(name);
  }

  boolean isBilled() {
    return new KafkaBiller(cluster, calendars).isBilled(name);
  }

  /** As a consumer gets them, repeats included. */
  List<RideCharge> charges() {
    return committed(Topics.CHARGES).stream()
        .map(record -> record.decode(cluster.codec(RideCharge.class)).orElseThrow())
        .toList();
  }

  List<Long> amounts() {
    return charges().stream().map(RideCharge::getAmount).toList();
  }

  List<WeekTotals> totals() {
    return committed(Topics.TOTALS).stream()
        .map(record -> record.decode(cluster.codec(WeekTotals.class)).orElseThrow())
        .toList();
  }

  List<RawRecord> committed(String topic) {
    List<RawRecord> records = new ArrayList<>();
    try (TopicReader reader = TopicReader.of(cluster, topic)) {
      assertThat(
              new TransactionalTopic(cluster, topic)
                  .catchUp(reader, Duration.ofSeconds(30), records::add))
          .isTrue();
    }
    return records.stream().filter(record -> record.key().equals(key())).toList();
  }

  String key() {
    return Weeks.WEEK + "/" + name;
  }

  private void change(RunListing run, SpecificRecord change) {
    assertThat(calendars.calendars().change(calendars.calendars().of(name), run.getRun(), change))
        .isTrue();
  }

  private static TripBooked trip(String id, long fare) {
    Ride taxi =
        Ride.newBuilder()
            .setId(id)
            .setVehicle("taxi")
            .setStops(List.of())
            .setCost(fare)
            .setSeats(List.of(new BookedSeat("W1", Weeks.WEEK, "Night", "Town", fare)))
            .build();
    return TripBooked.newBuilder()
        .setRides(List.of(taxi))
        .setLine("Ash")
        .setDay(Weeks.WEEK)
        .setShift("Night")
        .setDirection(Direction.RETURN)
        .setAt(Instant.EPOCH)
        .setProvenCheapest(true)
        .build();
  }

  @Override
  public void close() {
    calendars.close();
  }
}
