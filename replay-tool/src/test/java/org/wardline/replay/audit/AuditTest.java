package org.wardline.replay.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.replay.Forger.forge;
import static org.wardline.replay.Forger.with;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardline.events.BidAwarded;
import org.wardline.events.BidRefused;
import org.wardline.events.BookedSeat;
import org.wardline.events.DraftChosen;
import org.wardline.events.Event;
import org.wardline.events.OwnBestFound;
import org.wardline.events.Ride;
import org.wardline.events.RosterDrafted;
import org.wardline.events.RosterPublished;
import org.wardline.events.Rule;
import org.wardline.events.Stop;
import org.wardline.events.TripBooked;
import org.wardline.events.WardBriefed;
import org.wardline.events.WardTimedOut;
import org.wardline.planning.Samples;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.Forger;
import org.wardline.replay.rerun.Rerun;

/** Honest logs pass. Forgeries that are sound in every digest fail for what they claim. */
class AuditTest {
  private final List<Event> log = Samples.market();

  @ParameterizedTest
  @MethodSource(Samples.PROTOCOLS)
  void everyProtocolPasses(String protocol) {
    assertThat(Audit.of(Samples.log(protocol)).fault()).isEmpty();
  }

  @Test
  void aWardMayFallSilentAtAnyStage() {
    long events = log.stream().filter(event -> event.getSender().equals("ward/B")).count();
    for (long from : List.of(0L, 1L, 2L, 3L, events / 2, events - 2, events - 1)) {
      List<Event> silent = Samples.silentFrom(from);
      assertThat(SettledWeek.bodies(silent, WardTimedOut.class)).hasSize(1);
      assertThat(Audit.of(silent).fault()).isEmpty();
      assertThat(Rerun.of(silent).difference()).isEmpty();
    }
  }

  @Test
  void anUnknownRuleFails() {
    Rule unknown = Samples.rule("max_moons", 1).build();
    assertFails(
        changeFirst(WardBriefed.class, unknown, "ward", "rules", 0),
        "cannot check the rule max_moons");
  }

  @Test
  void anUnknownProtocolFails() {
    assertFails(
        changeInputs(log, "barter", "terms", "protocol"), "cannot check the protocol barter");
  }

  @Test
  void theStepsOfAnotherProtocolFail() {
    assertFails(changeInputs(log, "none", "terms", "protocol"), "no step of the protocol none");
  }

  @Test
  void aWardMayNotBeToldOtherFares() {
    assertFails(
        changeFirst(WardBriefed.class, 1L, "hospital", "fares", 0, "baseFare"), "A was given");
  }

  @Test
  void aHardRuleIsChecked() {
    Rule noNights = Samples.rule("max_shifts", 0).setShifts(List.of("Night")).build();
    assertFails(
        changeFirst(WardBriefed.class, noNights, "ward", "rules", 0),
        "breaks the hard rule max_shifts 0");
  }

  @Test
  void thePermittedRangeHoldsForEveryDraft() {
    List<Event> forged =
        Forger.sign(
            log.stream()
                .map(
                    e ->
                        e.getBody() instanceof WardBriefed
                            ? with(e, 0, "body", "ward", "maxQualityLoss")
                            : e)
                .toList());
    assertFails(forged, "the permitted range is 0");
  }

  @Test
  void aWeekMayNotEndWorseThanItBegan() {
    assertThat(SettledWeek.of(log).pointsGivenUp()).isPositive();
    assertFails(changeInputs(log, 1_000_000_000L, "hospital", "pointPrice"), "ends worse");
  }

  @Test
  void aGapMayNotBeHidden() {
    assertFails(
        forge(
            log,
            RosterPublished.class,
            roster -> !roster.getGaps().isEmpty(),
            event -> with(event, List.of(), "body", "gaps")),
        "hides gaps");
  }

  @Test
  void secretsGoOnlyToTheRecords() {
    for (Class<?> secret :
        List.of(
            WardBriefed.class, OwnBestFound.class, RosterDrafted.class, RosterPublished.class)) {
      List<Event> leaked = forge(log, secret, any -> true, e -> with(e, "billing", "recipient"));
      assertThat(Audit.of(leaked).fault().orElseThrow().reason())
          .containsAnyOf("its recipient is billing", "never saw its cause");
    }
  }

  @Test
  void aDearerMixFailsThoughEveryFareIsRight() {
    Predicate<TripBooked> shared = trip -> trip.getRides().get(0).getVehicle().equals("taxi");
    UnaryOperator<Event> everyoneAlone =
        event -> {
          TripBooked trip = (TripBooked) event.getBody();
          List<Ride> rides = new ArrayList<>();
          long fare = trip.getLine().equals("East") ? 9_000 : 7_000;
          for (Ride ride : trip.getRides()) {
            for (BookedSeat seat : ride.getSeats()) {
              List<Stop> home =
                  ride.getStops().stream()
                      .filter(it -> it.getTown().equals(seat.getTown()))
                      .toList();
              List<BookedSeat> alone = List.of(with(seat, fare, "share"));
              rides.add(
                  Ride.newBuilder()
                      .setId("r" + rides.size())
                      .setVehicle("fallback")
                      .setStops(home)
                      .setSeats(alone)
                      .setCost(fare)
                      .build());
            }
          }
          return with(event, rides, "body", "rides");
        };
    assertFails(forge(log, TripBooked.class, shared, everyoneAlone), "can be carried for");
  }

  @Test
  void aTripMayNotBeLeftOut() {
    assertFails(without(TripBooked.class), "no seat was booked");
  }

  @Test
  void aBidMayNotBeLeftUndecided() {
    assertThat(Audit.of(without(BidAwarded.class)).passed()).isFalse();
  }

  @Test
  void aWardMayNotBeMadeToWorkADraftThatWasRefused() {
    List<Event> forged =
        forge(
            log,
            BidAwarded.class,
            any -> true,
            event -> {
              BidAwarded award = (BidAwarded) event.getBody();
              return with(event, new BidRefused(award.getRound(), award.getDraft()), "body");
            });
    assertThat(Audit.of(forged).passed()).isFalse();
    assertFails(changeFirst(DraftChosen.class, 1_000, "draft"), "never agreed");
  }

  @Test
  void aWardThatAnsweredMayNotBeTimedOut() {
    assertThat(
            Audit.of(
                    forge(
                        Samples.silentFrom(0),
                        WardTimedOut.class,
                        any -> true,
                        event -> with(event, "ward/A", "recipient")))
                .fault()
                .orElseThrow()
                .reason())
        .isEqualTo("the ward owed no answer");
  }

  private List<Event> changeFirst(Class<?> kind, Object value, Object... path) {
    return forge(log, kind, any -> true, e -> with(e, with(e.getBody(), value, path), "body"));
  }

  private static List<Event> changeInputs(List<Event> log, Object value, Object... path) {
    return Forger.sign(
        log.stream()
            .map(e -> e.getCause() == null ? with(e, with(e.getBody(), value, path), "body") : e)
            .toList());
  }

  private List<Event> without(Class<?> kind) {
    List<Event> rest = new ArrayList<>(log);
    rest.remove(log.stream().filter(e -> kind.isInstance(e.getBody())).findFirst().orElseThrow());
    return Forger.sign(rest);
  }

  private static void assertFails(List<Event> forged, String reason) {
    assertThat(Audit.of(forged).fault().orElseThrow().reason()).contains(reason);
  }
}
