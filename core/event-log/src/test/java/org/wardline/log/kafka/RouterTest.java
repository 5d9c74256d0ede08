package org.wardline.log.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.catalog.StartOffset;
import org.wardline.events.WardClosed;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.log.kafka.Router.Route;

class RouterTest {
  private final Router router = new Router(listing(List.of("C", "A", "B")));

  @Test
  void dealsTheWardsToThePartitionsInTheListingsOrder() {
    assertThat(Stream.of("ward/C", "ward/A", "ward/B").map(this::routeTo))
        .containsExactly(
            new Route(Topics.WARDS, 0, "run"),
            new Route(Topics.WARDS, 1, "run"),
            new Route(Topics.WARDS, 0, "run"));
  }

  @Test
  void eachKindOfRecipientHasItsTopic() {
    assertThat(Stream.of("manager/North", "transport", "records", "billing").map(this::routeTo))
        .extracting(Route::topic)
        .containsExactly(Topics.WARDS, Topics.TRANSPORT, Topics.RECORDS, Topics.SETTLEMENTS);
  }

  @Test
  void settlementsStayInTheFirstPartition() {
    assertThat(routeTo(Address.TRANSPORT).partition()).isOne();
    assertThat(routeTo(Address.BILLING).partition()).isZero();
  }

  private Route routeTo(String recipient) {
    return router.route(new Outbox("run", "me").send(recipient, null, new WardClosed(0)));
  }

  /** Opened when each topic had two partitions. */
  private static RunListing listing(List<String> wards) {
    List<StartOffset> starts =
        Topics.EVENTS.stream()
            .flatMap(topic -> Stream.of(0, 1).map(number -> new StartOffset(topic, number, 0L)))
            .toList();
    return RunListing.newBuilder()
        .setRun("run")
        .setHospital("North")
        .setWeek(LocalDate.EPOCH)
        .setRevision(1)
        .setProtocol("toy")
        .setEngine("toy")
        .setFingerprint("")
        .setOpenedAt(Instant.EPOCH)
        .setStatus(RunStatus.OPEN)
        .setWards(wards)
        .setStarts(starts)
        .build();
  }
}
