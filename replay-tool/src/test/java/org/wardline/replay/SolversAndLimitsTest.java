package org.wardline.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardline.events.AuctionOpened;
import org.wardline.events.Event;
import org.wardline.events.Fare;
import org.wardline.events.Gap;
import org.wardline.events.GiraSettings;
import org.wardline.events.Hospital;
import org.wardline.events.RosterDrafted;
import org.wardline.events.SeatsRefused;
import org.wardline.events.Town;
import org.wardline.events.TripBooked;
import org.wardline.events.VehicleLimit;
import org.wardline.events.Ward;
import org.wardline.log.agent.Address;
import org.wardline.negotiation.WeekInput;
import org.wardline.replay.audit.Audit;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.rides.Bookings;
import org.wardline.replay.audit.rides.Lines;
import org.wardline.replay.week.SettledWeek;

class SolversAndLimitsTest {
  private static final String PROTOCOLS = "org.wardline.transport.protocol.Protocols#names";

  @ParameterizedTest
  @MethodSource(PROTOCOLS)
  void wardsWithDifferentSolversNegotiateTogether(String protocol) {
    Submission mixed = withFirstWard(Samples.submission(protocol), UnaryOperator.identity());
    SettledWeek week = audited(mixed);
    String gira = Address.ward(mixed.input().wards().get(0).getName());

    assertThat(SettledWeek.of(Agents.negotiate(mixed)).seal()).isEqualTo(week.seal());
    assertThat(
            week.events().stream()
                .anyMatch(
                    it -> it.getSender().equals(gira) && it.getBody() instanceof RosterDrafted))
        .isEqualTo(!protocol.equals("none"));
  }

  @Test
  void aShortStaffedGiraWardReportsItsGaps() {
    Submission fewer =
        withFirstWard(
            Samples.submission("market"),
            ward ->
                Ward.newBuilder(ward)
                    .setStaff(ward.getStaff().subList(0, 3))
                    .setRequests(List.of())
                    .build());
    // Three people work four shifts each, and the week has 21 places.
    assertThat(audited(fewer).wards().get(0).gaps().stream().mapToInt(Gap::getMissing).sum())
        .isEqualTo(9);
  }

  @ParameterizedTest
  @MethodSource(PROTOCOLS)
  void noTripHasMoreVehiclesThanItsLineCanSend(String protocol) {
    List<Event> log = audited(limitedTo(1, protocol)).events();
    assertThat(mostVehicles(log)).isEqualTo(1);
  }

  @Test
  void seatsAreRefusedAndAuctionedOnlyWhereVehiclesAreScarce() {
    List<Event> tight = audited(limitedTo(1, "token")).events();
    List<Event> ample = audited(limitedTo(20, "token")).events();

    assertThat(SettledWeek.bodies(tight, SeatsRefused.class)).isNotEmpty();
    assertThat(SettledWeek.bodies(tight, AuctionOpened.class)).isNotEmpty();
    assertThat(SettledWeek.bodies(ample, SeatsRefused.class)).isEmpty();
    assertThat(mostVehicles(ample)).isGreaterThan(1);
  }

  @Test
  void theAuditFailsATripWithTooManyVehicles() {
    Bookings scarce = new Bookings(new Lines(limitedTo(0, "none").input().hospital()));
    TripBooked driven =
        audited(limitedTo(1, "none")).rides().stream()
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

  private static SettledWeek audited(Submission submission) {
    List<Event> log = Agents.negotiate(submission);
    assertThat(Audit.of(log).fault()).isEmpty();
    return SettledWeek.of(log);
  }

  private static long mostVehicles(List<Event> log) {
    return SettledWeek.bodies(log, TripBooked.class).stream()
        .mapToLong(
            trip ->
                trip.getRides().stream().filter(it -> !it.getVehicle().equals("fallback")).count())
        .reduce(0, Math::max);
  }

  private static Submission withFirstWard(Submission usual, UnaryOperator<Ward> change) {
    List<Ward> wards = usual.input().wards();
    Ward first =
        Ward.newBuilder(change.apply(wards.get(0))).setGira(new GiraSettings(5, 3, 2.0)).build();
    List<Ward> mixed =
        IntStream.range(0, wards.size()).mapToObj(i -> i == 0 ? first : wards.get(i)).toList();
    return new Submission(new WeekInput(usual.input().hospital(), mixed), usual.terms());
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
