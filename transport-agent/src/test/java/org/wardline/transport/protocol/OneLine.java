package org.wardline.transport.protocol;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.wardline.events.Calendar;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.Seats;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.events.Town;
import org.wardline.negotiation.seats.TransportNetwork;

/** One town and one shift. A taxi takes 3 or 4 people for 100, and a fallback ride costs 60. */
public final class OneLine {
  private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);

  private OneLine() {}

  public static Seats seats(int day, int count) {
    return new Seats(MONDAY.plusDays(day), "Day", "Town", count);
  }

  public static TransportNetwork network() {
    Shift shift =
        Shift.newBuilder()
            .setName("Day")
            .setStart(LocalTime.of(7, 0))
            .setEnd(LocalTime.of(15, 0))
            .setTransport(Service.ALWAYS)
            .build();
    Calendar.Builder calendar = Calendar.newBuilder().setFirstDay(MONDAY).setTimezone("UTC");
    calendar.setWeekend(List.of()).setHolidays(List.of()).setShifts(List.of(shift));
    return new TransportNetwork(
        Hospital.newBuilder()
            .setName("One line")
            .setCalendar(calendar.build())
            .setCurrency("EUR")
            .setMinPassengers(3)
            .setPointPrice(1_000)
            .setTowns(List.of(new Town("Town", "Line", 10)))
            .setFares(List.of(fare("taxi", 4, 100), fare("fallback", 1, 60)))
            .build());
  }

  private static Fare fare(String vehicle, int seats, long amount) {
    Fare.Builder fare = Fare.newBuilder().setLine("Line").setVehicle(vehicle).setShifts(List.of());
    fare.setSeats(seats).setBaseFare(amount).setExtraStopFare(0);
    return fare.setIncludedStops(1).setMaxStops(1).build();
  }
}
