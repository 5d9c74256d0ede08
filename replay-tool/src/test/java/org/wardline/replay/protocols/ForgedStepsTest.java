package org.wardline.replay.protocols;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardline.events.Event;
import org.wardline.log.agent.Events;
import org.wardline.planning.Samples;
import org.wardline.replay.Alteration;
import org.wardline.replay.Forger;
import org.wardline.replay.audit.Audit;

/**
 * Changes each field of the paper's events, signs the log again, and expects the audit to object.
 */
class ForgedStepsTest {
  /** A field may decide nothing in one event, such as the draft of a proposal that lapses. */
  private static final int EVENTS_PER_KIND = 6;

  /** The envelope, and what only a rerun can check: the searches' own choices and estimates. */
  private static final Pattern FREE =
      Pattern.compile(
          String.join(
              "|",
              ".*: Event(Id)?\\..*",
              ".*\\.(work|workLimit|alternatives|conflict|round|hope|expectedGain|method)",
              "(LinesWithdrawn|SeatsAvailable|SlotsSuggested): .*\\.(entries|seats|slots|day|shift|count)",
              ".*: (AlternativesRequested\\.count|ChangeCosted\\.cost|(TokensBid|SeatBidPlaced)\\.tokens)",
              ".*: (ChangeCosted|SeatBidPlaced|InitialSolutionFound)\\.proposal"));

  @ParameterizedTest
  @MethodSource(Runs.PAPERS_PROTOCOLS)
  void aForgedFieldIsCaught(String protocol) {
    List<Event> log = protocol.equals("token") ? Runs.withBids() : Samples.log(protocol);
    Map<String, Integer> seen = new HashMap<>();
    Set<String> tried = new TreeSet<>();
    Set<String> caught = new HashSet<>();
    for (int index = 0; index < log.size(); index++) {
      Event event = log.get(index);
      String kind = Events.kind(event);
      if (Events.iteration(event) == 0 || seen.merge(kind, 1, Integer::sum) > EVENTS_PER_KIND) {
        continue;
      }
      for (Alteration alteration : Alteration.of(event)) {
        String field = kind + ": " + alteration.field();
        if (!FREE.matcher(field).matches() && !caught.contains(field)) {
          tried.add(field);
          List<Event> forged = new ArrayList<>(log);
          forged.set(index, alteration.altered());
          if (!Audit.of(Forger.sign(forged)).passed()) {
            caught.add(field);
          }
        }
      }
    }
    assertThat(caught).hasSizeGreaterThan(20).containsAll(tried);
  }
}
