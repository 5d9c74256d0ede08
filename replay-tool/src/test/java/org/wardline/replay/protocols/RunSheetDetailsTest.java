package org.wardline.replay.protocols;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardline.events.Contact;
import org.wardline.events.Event;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.RideTiming;
import org.wardline.events.TripBooked;
import org.wardline.events.Ward;
import org.wardline.log.agent.Address;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.Samples;
import org.wardline.planning.UseCases;
import org.wardline.planning.run.RunRequest;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.Forger;
import org.wardline.replay.audit.Audit;

/** Hospitals with margins and waits, whose commuters have pickup points, addresses and phones. */
class RunSheetDetailsTest {
  private static final String[] DETAILS = {"Old Mill", "Secret Street", "555-0199"};

  private final UseCases wardline = UseCases.unaudited();

  @ParameterizedTest
  @MethodSource(Samples.PROTOCOLS)
  void onlyTheWardsEverSeeTheDetails(String protocol) {
    SettledWeek first = plan(protocol, 1);
    SettledWeek again = plan(protocol, 2);
    NamedRide ride = hiredPickup(again);
    NamedRide.Passenger sick = ride.passengers().get(0);
    // A minute after the vehicle has set out, which the margins make earlier.
    Instant moment = ride.start().plus(Duration.ofMinutes(1));
    SettledWeek repaired =
        wardline.replan(
            again,
            UseCases.absent(sick.seat().getWard(), sick.person().getId(), sick.seat().getDay()),
            moment);

    for (SettledWeek run : List.of(first, again, repaired)) {
      assertThat(Audit.of(run.events()).fault()).isEmpty();
      assertThat(run.events().stream().filter(RunSheetDetailsTest::isForAWard).toList().toString())
          .contains(DETAILS);
      assertThat(run.events().stream().filter(it -> !isForAWard(it)).toList().toString())
          .contains("\"stops\"")
          .doesNotContain(DETAILS);
    }
    assertThat(repaired.rides()).extracting(NamedRide::ride).contains(ride.ride());
    assertThat(wardline.log.charges()).isNotEmpty();
    assertThat(List.of(wardline.log.charges(), wardline.log.totals()).toString())
        .doesNotContain(DETAILS);
  }

  @Test
  void theAuditCatchesATimeThatIgnoresAMarginOrAWait() {
    SettledWeek plan = plan("market", 1);
    NamedRide ride = hiredPickup(plan);
    int index = ride.trip().getRides().indexOf(ride.ride());
    Instant withoutWait = ride.start().plus(Duration.ofMinutes(4));

    assertThat(ride.atHospital()).isEqualTo(ride.trip().getAt().minus(Duration.ofMinutes(10)));
    assertThat(faultWith(plan, ride, ride.trip().getAt(), "body", "rides", index, "atHospital"))
        .contains("at the hospital");
    assertThat(faultWith(plan, ride, withoutWait, "body", "rides", index, "stops", 0, "at"))
        .contains("the time of ride");
  }

  private static String faultWith(SettledWeek plan, NamedRide ride, Instant value, Object... path) {
    List<Event> forged =
        Forger.forge(
            plan.events(),
            TripBooked.class,
            ride.trip()::equals,
            it -> Forger.with(it, value, path));
    return Audit.of(forged).fault().orElseThrow().toString();
  }

  /** Events for a line's manager are not, although they travel on the wards' topic. */
  private static boolean isForAWard(Event event) {
    return Address.isWard(event.getRecipient()) || event.getRecipient().equals(Address.RECORDS);
  }

  private static NamedRide hiredPickup(SettledWeek plan) {
    return plan.rides().stream()
        .filter(it -> it.isPickup() && !it.isFallback())
        .findFirst()
        .orElseThrow();
  }

  private SettledWeek plan(String protocol, long seed) {
    WeekInput usual = Runs.lasting(7, Samples.calendar().getShifts());
    RideTiming timing =
        RideTiming.newBuilder()
            .setMinutesBefore(10)
            .setMinutesAfter(15)
            .setMinutesPerStop(4)
            .build();
    WeekInput input =
        new WeekInput(
                Hospital.newBuilder(usual.hospital()).setRideTiming(timing).build(), usual.wards())
            .withEachWard(RunSheetDetailsTest::withDetails);
    return wardline.run(
        new RunRequest(
            input,
            true,
            Runs.terms(protocol).setEffort(0.002).setSeed(seed).build(),
            false,
            false));
  }

  private static Ward withDetails(Ward ward) {
    Contact contact =
        Contact.newBuilder()
            .setPickupPoint(DETAILS[0])
            .setAddress(DETAILS[1])
            .setPhone(DETAILS[2])
            .build();
    return Ward.newBuilder(ward)
        .setStaff(
            ward.getStaff().stream()
                .map(it -> Person.newBuilder(it).setContact(contact).build())
                .toList())
        .build();
  }
}
