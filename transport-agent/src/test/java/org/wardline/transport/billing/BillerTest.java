package org.wardline.transport.billing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wardline.billing.RideCharge;
import org.wardline.events.BookedSeat;
import org.wardline.events.Direction;
import org.wardline.events.Event;
import org.wardline.events.Ride;
import org.wardline.events.TripBooked;
import org.wardline.events.WeekSettled;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;

class BillerTest {
  private static final LocalDate WEEK = LocalDate.of(2027, 1, 4);

  private final Map<String, Event> store = new HashMap<>();

  @Test
  void aRevisionLeavesUnchangedRidesAlone() {
    bill(settlement("North", 1, 100, 200, 300));

    assertThat(bill(settlement("North", 2, 100, 250)))
        .extracting(
            charge ->
                charge.getKind()
                    + " "
                    + charge.getRide()
                    + " "
                    + charge.getAmount()
                    + " "
                    + charge.getShares().get(0).getAmount())
        .containsExactly(
            "REVERSAL ride1 -200 -200", "REVERSAL ride2 -300 -300", "CHARGE ride1 250 250");
  }

  @Test
  void aDraftBillsNothingAndIsForgotten() {
    assertThat(bill(settlement("North", 0, 100))).isEmpty();
    assertThat(store).isEmpty();
  }

  @Test
  void inAnyOrderAndWithRepeatsTheSumIsTheHighestRevision() {
    for (int seed = 0; seed < 200; seed++) {
      store.clear();
      List<Event> events = new ArrayList<>();
      Stream.of(
              settlement("North", 1, 100, 200),
              settlement("North", 2),
              settlement("North", 3, 100, 70, 5),
              settlement("North", 0, 999),
              settlement("South", 1, 40))
          .forEach(events::addAll);
      events.addAll(List.copyOf(events));
      Collections.shuffle(events, new Random(seed));

      List<RideCharge> charges = bill(events);

      assertThat(charges).extracting(RideCharge::getId).doesNotHaveDuplicates();
      assertThat(
              charges.stream()
                  .collect(groupingBy(RideCharge::getHospital, summingLong(RideCharge::getAmount))))
          .as("seed %d", seed)
          .isEqualTo(Map.of("North", 175L, "South", 40L));
    }
  }

  private List<RideCharge> bill(List<Event> events) {
    return events.stream()
        .flatMap(event -> new Biller(Biller.Store.in(store)).take(event).stream())
        .flatMap(bill -> bill.charges().stream())
        .toList();
  }

  private static List<Event> settlement(String hospital, int revision, long... costs) {
    Outbox transport = new Outbox(hospital + revision, Address.TRANSPORT);
    for (int i = 0; i < costs.length; i++) {
      BookedSeat seat = new BookedSeat("A", WEEK, "Night", "Town", costs[i]);
      Ride ride = new Ride("ride" + i, "taxi", List.of(), List.of(seat), costs[i]);
      transport.send(
          Address.BILLING,
          null,
          new TripBooked(
              "Line", Direction.PICKUP, Instant.EPOCH, WEEK, "Night", true, List.of(ride)));
    }
    transport.send(
        Address.BILLING, null, new WeekSettled(hospital, WEEK, revision, "GBP", 0L, 0L, List.of()));
    return transport.drain();
  }
}
