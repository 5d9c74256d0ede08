package org.wardline.transport.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.wardline.events.BookedSeat;
import org.wardline.events.Calendar;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.Ride;
import org.wardline.events.Seats;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.events.Stop;
import org.wardline.events.Town;
import org.wardline.transport.plan.PlanTracker.Change;

/** Ward A has two riders on Monday. Ward B has one on Tuesday, who could fill their taxi. */
class PlanTrackerTest {
  private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);
  private static final LocalDate TUESDAY = MONDAY.plusDays(1);
  private static final Change JOIN = move(1, TUESDAY, MONDAY, 20);
  private static final Change LEAVE = move(2, MONDAY, TUESDAY, -20);

  private final PlanTracker tracker =
      new PlanTracker(
          hospital(),
          new TreeMap<>(
              Map.of(
                  "A", List.of(new Seats(MONDAY, "Night", "Near", 2)),
                  "B", List.of(new Seats(TUESDAY, "Night", "Far", 1)))));

  @Test
  void pricesAChangeWithItsPoints() {
    assertThat(tracker.initialTransportCost()).isEqualTo(6 * 9_000);
    assertThat(tracker.price(JOIN.seats(), JOIN.points(), 0))
        .isEqualTo(2 * 15_035 - 6 * 9_000 + 20 * 100);
  }

  @Test
  void endsOnTheBestPlanSeen() {
    tracker.agree(List.of(JOIN));
    tracker.agree(List.of(LEAVE));

    assertThat(tracker.settle().agreement("B").orElseThrow().draft()).isEqualTo(1);
    assertThat(tracker.settle().transportCost()).isEqualTo(2 * 15_035);
  }

  @Test
  void aPlanIsNotTheBestIfItCostsMoreLaterThanItSavesNow() {
    tracker.agree(List.of(JOIN), 30_000);

    assertThat(tracker.settle().agreement("B").orElseThrow().draft()).isZero();
  }

  @Test
  void aSilentWardKeepsItsLastDraftEvenIfAnEarlierOneWasBetter() {
    tracker.agree(List.of(JOIN));
    tracker.agree(List.of(LEAVE));
    tracker.keepDraftOf("B");

    assertThat(tracker.settle().agreement("B").orElseThrow().draft()).isEqualTo(2);
  }

  @Test
  void booksStopsInDrivingOrderAndSharesToTheLastPenny() {
    tracker.agree(List.of(JOIN));
    Ride pickup = tracker.settle().trips().get(0).getRides().get(0);
    Ride home = tracker.settle().trips().get(1).getRides().get(0);

    assertThat(pickup.getId()).isEqualTo("2027-01-04-2300-pickup-North-1");
    assertThat(pickup.getStops())
        .containsExactly(stop("Far", "2027-01-04T22:20:00Z"), stop("Near", "2027-01-04T22:50:00Z"));
    assertThat(home.getStops())
        .containsExactly(stop("Near", "2027-01-05T07:10:00Z"), stop("Far", "2027-01-05T07:40:00Z"));
    assertThat(pickup.getSeats())
        .extracting(BookedSeat::getWard, BookedSeat::getShare)
        .containsExactly(tuple("B", 5_012L), tuple("A", 5_012L), tuple("A", 5_011L));
  }

  private static Stop stop(String town, String at) {
    return new Stop(town, Instant.parse(at));
  }

  private static Change move(int draft, LocalDate from, LocalDate to, long points) {
    return new Change(
        "B",
        draft,
        List.of(new Seats(from, "Night", "Far", -1), new Seats(to, "Night", "Far", 1)),
        points);
  }

  private static Hospital hospital() {
    Shift night =
        Shift.newBuilder()
            .setName("Night")
            .setStart(LocalTime.of(23, 0))
            .setEnd(LocalTime.of(7, 0))
            .setTransport(Service.ALWAYS)
            .build();
    return Hospital.newBuilder()
        .setName("Test")
        .setCalendar(
            Calendar.newBuilder()
                .setFirstDay(MONDAY)
                .setTimezone("Europe/London")
                .setWeekend(List.of())
                .setHolidays(List.of())
                .setShifts(List.of(night))
                .build())
        .setCurrency("GBP")
        .setMinPassengers(3)
        .setPointPrice(100_000)
        .setTowns(List.of(new Town("Near", "North", 10), new Town("Far", "North", 40)))
        .setFares(
            List.of(
                new Fare("North", "taxi", List.of(), 4, 15_035L, 2, 0L, 2),
                new Fare("North", "fallback", List.of(), 1, 9_000L, 1, 0L, 1)))
        .build();
  }
}
