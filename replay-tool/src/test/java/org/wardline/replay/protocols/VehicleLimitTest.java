package org.wardline.replay.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardline.events.AuctionOpened;
import org.wardline.events.Event;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.SeatsRefused;
import org.wardline.events.Town;
import org.wardline.events.TripBooked;
import org.wardline.events.VehicleLimit;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.Samples;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.replay.Audited;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.rides.AuditNetwork;
import org.wardline.replay.audit.rides.BookingCheck;

class VehicleLimitTest {
  @ParameterizedTest
  @MethodSource(Samples.PROTOCOLS)
  void noTripHasMoreVehiclesThanItsLineCanSend(String protocol) {
    List<Event> log = Audited.log(limitedTo(1, protocol));
    assertThat(mostVehicles(log)).isEqualTo(1);
  }

  @Test
  void seatsAreRefusedAndAuctionedOnlyWhereVehiclesAreScarce() {
    List<Event> tight = Audited.log(limitedTo(1, "token"));
    List<Event> ample = Audited.log(limitedTo(20, "token"));

    assertThat(SettledWeek.bodies(tight, SeatsRefused.class)).isNotEmpty();
    assertThat(SettledWeek.bodies(tight, AuctionOpened.class)).isNotEmpty();
    assertThat(SettledWeek.bodies(ample, SeatsRefused.class)).isEmpty();
    assertThat(mostVehicles(ample)).isGreaterThan(1);
  }

  @Test
  void theAuditFailsATripWithTooManyVehicles() {
    BookingCheck scarce =
        new BookingCheck(new AuditNetwork(limitedTo(0, "none").input().hospital()));
    TripBooked driven =
        SettledWeek.of(Audited.log(limitedTo(1, "none"))).rides().stream()
            .filter(ride -> !ride.isFallback())
            .findFirst()
            .orElseThrow()
            .trip();
    assertThatThrownBy(() -> scarce.check(driven))
        .isInstanceOfSatisfying(
            Violation.class,
            it ->
                assertThat(it.reason()).isEqualTo("it hires 1 vehicles, but the line can send 0"));
  }

  private static long mostVehicles(List<Event> log) {
    return SettledWeek.bodies(log, TripBooked.class).stream()
        .mapToLong(
            trip ->
                trip.getRides().stream().filter(it -> !it.getVehicle().equals("fallback")).count())
        .reduce(0, Math::max);
  }

  /** Seven wards and cars of two seats, so that one is often too few. */
  private static Submission limitedTo(int vehicles, String protocol) {
    Submission usual = Samples.submission(protocol);
    List<String> lines =
        usual.input().hospital().getTowns().stream().map(Town::getLine).distinct().toList();
    List<Fare> fares =
        lines.stream()
            .flatMap(
                line ->
                    List.of(
                        Samples.fare(line, "car", 2, 5_000, 0, 2),
                        Samples.fare(line, "fallback", 1, 9_000, 0, 1))
                        .stream())
            .toList();
    Hospital hospital =
        Hospital.newBuilder(usual.input().hospital())
            .setMinPassengers(2)
            .setFares(fares)
            .setVehicleLimits(lines.stream().map(it -> new VehicleLimit(it, vehicles)).toList())
            .build();
    List<Ward> wards =
        IntStream.range(0, 7)
            .mapToObj(
                n -> Ward.newBuilder(usual.input().wards().get(n % 2)).setName("W" + n).build())
            .toList();
    return new Submission(new WeekInput(hospital, wards), usual.terms());
  }
}
