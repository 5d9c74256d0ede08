package org.wardline.negotiation.seats;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wardline.events.Calendar;
import org.wardline.events.Direction;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.events.Town;
import org.wardline.events.Weekday;
import org.wardline.negotiation.fares.Exactness;
import org.wardline.negotiation.fares.TripPricers;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Trip;

/** A week in which the clocks go forward, with shifts that start or end together. */
class PricedTableTest {
  private static final LocalDate SUNDAY = LocalDate.of(2027, 3, 21);
  private static final LocalDate HOLIDAY = SUNDAY.plusDays(2);
  private final TransportNetwork network = new TransportNetwork(hospital());

  @Test
  void aNightIsAnHourShorterWhenTheClocksGoForward() {
    Slot night = network.week().slot(SUNDAY.plusDays(4), "Night");
    assertThat(Duration.between(night.start(), night.end())).hasHours(11);
  }

  @Test
  void weekendServiceCoversWeekendsAndHolidays() {
    assertThat(network.week().slots())
        .filteredOn(slot -> slot.shift().equals("Short") && slot.served())
        .extracting(Slot::day)
        .containsExactly(HOLIDAY, SUNDAY.plusDays(6));
  }

  @Test
  void theFirstServedShiftSetsASharedTripsFare() {
    assertThat(network.trips())
        .filteredOn(trip -> trip.direction() == Direction.PICKUP && trip.slots().size() == 2)
        .extracting(trip -> trip.fareSlot().shift())
        .containsExactly("Short", "Short");
  }

  @Test
  void itsChangesAddUpToThePriceOfEveryTrip() {
    Random random = new Random(7);
    SeatsTable table = new SeatsTable(network);
    SeatsTable changed = new SeatsTable(network);
    PricedTable priced = new PricedTable(table, 0);
    long total = 0;
    for (int step = 0; step < 600; step++) {
      LineTown town = network.towns().get(random.nextInt(3));
      Slot slot = network.week().slots().get(random.nextInt(21));
      int count = Math.max(-changed.get(town, slot), random.nextInt(5) - 2);
      changed.add(town, slot, count);
      total += priced.add(town, slot.index(), count);
    }

    long afresh = 0;
    for (Trip trip : network.trips()) {
      for (Line line : network.lines()) {
        afresh +=
            TripPricers.create(line.fares(trip), 0, Exactness.FINAL)
                .price(changed.riders(line, trip));
      }
    }
    assertThat(total).isPositive().isEqualTo(afresh);
    assertThat(new PricedTable(table, 0).add(changed.changeFrom(table))).isEqualTo(afresh);
  }

  private static Hospital hospital() {
    List<Shift> shifts =
        List.of(
            shift("Short", 7, 15, Service.WEEKENDS),
            shift("Long", 7, 19, Service.ALWAYS),
            shift("Night", 19, 7, Service.ALWAYS));
    return Hospital.newBuilder()
        .setName("Test")
        .setCalendar(
            Calendar.newBuilder()
                .setFirstDay(SUNDAY)
                .setTimezone("Asia/Jerusalem")
                .setWeekend(List.of(Weekday.SATURDAY))
                .setHolidays(List.of(HOLIDAY))
                .setShifts(shifts)
                .build())
        .setCurrency("ILS")
        .setMinPassengers(3)
        .setPointPrice(1)
        .setTowns(
            List.of(new Town("A", "East", 10), new Town("B", "West", 5), new Town("C", "East", 20)))
        .setFares(
            List.of(
                new Fare("East", "taxi", List.of("Short"), 5, 170L, 1, 30L, 2),
                new Fare("East", "taxi", List.of("Long", "Night"), 5, 150L, 1, 30L, 2),
                new Fare("East", "fallback", List.of(), 1, 100L, 1, 0L, 1),
                new Fare("West", "fallback", List.of(), 1, 60L, 1, 0L, 1)))
        .build();
  }

  private static Shift shift(String name, int from, int to, Service transport) {
    return Shift.newBuilder()
        .setName(name)
        .setStart(LocalTime.of(from, 0))
        .setEnd(LocalTime.of(to, 0))
        .setTransport(transport)
        .build();
  }
}
