package org.wardline.replay.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.planning.week.SettledWeek.bodies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.events.Event;
import org.wardline.events.FinalSeatsRequested;
import org.wardline.events.ManagerLaunched;
import org.wardline.events.ManagerTimedOut;
import org.wardline.events.RollCalled;
import org.wardline.events.RosterDrafted;
import org.wardline.events.WardOutcome;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.InMemoryNetwork;
import org.wardline.planning.Samples;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.Forger;
import org.wardline.replay.audit.Audit;
import org.wardline.replay.rerun.Rerun;

/** Where agents wait for one another, only those who are silent are timed out. */
class RollCallTest {
  private static final int MOMENTS = 8;

  @ParameterizedTest
  @ValueSource(strings = {"resource-managers", "token"})
  void noInnocentWardIsTimedOut(String protocol) {
    for (long step : moments(protocol)) {
      List<Event> log = run(protocol, from(step, "ward/B").negate(), event -> 0);

      assertThat(timedOut(log)).as("step %d", step).containsExactly("B");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"resource-managers", "token"})
  void aProcessMayTakeSeveralAgentsWithIt(String protocol) {
    for (long step : moments(protocol)) {
      Predicate<Event> lost = from(step, "ward/A", "ward/C", "manager/East");

      assertThat(timedOut(run(protocol, lost.negate(), event -> 0))).containsExactly("A", "C");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"resource-managers", "token"})
  void aSlowWardThatAnswersTheRollCallStaysIn(String protocol) {
    for (long step : moments(protocol).subList(1, MOMENTS - 1)) {
      Predicate<Event> late = from(step, "ward/B");
      List<Event> log = run(protocol, event -> true, event -> late.test(event) ? 1 : 0);

      assertThat(bodies(log, RollCalled.class)).as("step %d", step).isNotEmpty();
      assertThat(timedOut(log)).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"resource-managers", "token"})
  void whatAWardSaysAfterTimingOutIsNeverSealed(String protocol) {
    List<Long> moments = moments(protocol);
    Predicate<Event> late = from(moments.get(1), "ward/B");
    Predicate<Event> lost = from(moments.get(4), "ward/A");

    List<Event> log = run(protocol, lost.negate(), event -> late.test(event) ? 2 : 0);

    assertThat(timedOut(log)).containsExactly("A", "B");
    assertThat(log).noneMatch(late);
  }

  @Test
  void allWardsMayBeSlowBeforeAnyHasSpokenToAnother() {
    List<Event> log =
        run(
            "token",
            event -> true,
            event -> Address.isWard(event.getSender()) && event.getSequence() > 1 ? 1 : 0);

    assertThat(bodies(log, RollCalled.class)).hasSize(3);
    assertThat(timedOut(log)).isEmpty();
  }

  @Test
  void theAuditMissesALaunchUnlessItsWardTimedOut() {
    List<Event> forged = new ArrayList<>(Samples.log("resource-managers"));
    forged.removeIf(event -> event.getBody() instanceof ManagerLaunched);

    assertThat(Audit.of(Forger.sign(forged)).fault()).get().asString().contains("never launched");
  }

  @Test
  void aSilentManagerCostsNoWard() {
    String protocol = "resource-managers";
    List<Event> log =
        run(protocol, from(moments(protocol).get(2), "manager/East").negate(), event -> 0);

    assertThat(timedOut(log)).isEmpty();
    assertThat(bodies(log, ManagerTimedOut.class)).hasSize(1);
    assertThat(bodies(log, FinalSeatsRequested.class))
        .extracting(FinalSeatsRequested::getLine)
        .containsExactly("West");
  }

  /** Steps spread over a calm run, up to ward B's last draft. */
  private static List<Long> moments(String protocol) {
    long last =
        Samples.log(protocol).stream()
            .filter(event -> event.getBody() instanceof RosterDrafted)
            .filter(event -> event.getSender().equals("ward/B"))
            .mapToLong(Event::getStep)
            .max()
            .orElseThrow();
    return LongStream.range(0, MOMENTS).map(n -> n * last / MOMENTS).boxed().toList();
  }

  private static Predicate<Event> from(long step, String... senders) {
    return event -> event.getStep() >= step && List.of(senders).contains(event.getSender());
  }

  /** The log, which must pass the audit and be repeated by a rerun. */
  private static List<Event> run(
      String protocol, Predicate<Event> arrives, ToIntFunction<Event> deadlinesBefore) {
    List<Event> inputs = Samples.submission(protocol).events("2027-03-21-r1-faults", 1);
    List<Event> log = InMemoryNetwork.run(inputs, Agents.ALL, 1, arrives, deadlinesBefore);
    assertThat(Audit.of(log).fault()).isEmpty();
    assertThat(Rerun.of(log).difference()).isEmpty();
    return log;
  }

  private static List<String> timedOut(List<Event> log) {
    return SettledWeek.of(log).settlement().getWards().stream()
        .filter(WardOutcome::getTimedOut)
        .map(WardOutcome::getWard)
        .toList();
  }
}
