package org.wardline.log.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wardline.events.DeadlinePassed;
import org.wardline.events.DraftChosen;
import org.wardline.events.Event;
import org.wardline.events.WardClosed;
import org.wardline.events.WardTimedOut;

class RunCollectorTest {
  private final List<Event> log = ToyAgents.log("run", 1, 2);
  private final RunCollector collector = new RunCollector();

  @Property(seed = "1", tries = 50)
  void isCompleteWithTheLastNewEventInAnyOrderAndWithRepeats(@ForAll long seed) {
    List<Event> arrivals = new ArrayList<>(log);
    arrivals.addAll(log);
    Collections.shuffle(arrivals, new Random(seed));
    RunCollector fresh = new RunCollector();
    Set<Event> seen = new HashSet<>();

    for (Event event : arrivals) {
      assertThat(fresh.add(event)).isEqualTo(seen.add(event));
      assertThat(fresh.isComplete()).isEqualTo(seen.size() == log.size());
    }

    assertThat(fresh.events()).isEqualTo(log);
  }

  @Example
  void leavesOutWhatTheSealDoesNotReach() {
    log.forEach(collector::add);

    collector.add(collector.deadline().orElseThrow());

    assertThat(collector.events()).isEqualTo(log);
  }

  @Example
  void keepsBothOfTwoEventsWithOneNumberForTheAudit() {
    log.forEach(collector::add);
    Event other = Event.newBuilder(log.get(0)).setBody(new DraftChosen(99)).build();

    assertThat(collector.add(other)).isFalse();

    assertThat(collector.events()).containsAll(log).contains(other);
  }

  @Example
  void aDeadlineFollowsTheTransportAgentsLastEvent() {
    Outbox transport = new Outbox("run", Address.TRANSPORT);
    Event first = transport.send("ward/A", null, new DraftChosen(0));
    Event last = transport.send("ward/B", null, new DraftChosen(0));
    assertThat(collector.deadline()).isEmpty();

    Stream.of(last, first).forEach(collector::add);

    assertThat(collector.deadline().orElseThrow().getCause()).isEqualTo(Events.id(last));
  }

  @Example
  void aDeadlineNamesTheLastEventsOfWardsThatTalkToOneAnotherAndHaveNotTimedOut() {
    Event ofA = new Outbox("run", "ward/A").send("ward/B", null, new WardClosed(0));
    Event ofB = new Outbox("run", "ward/B").send("ward/A", null, new WardClosed(0));
    Event timeOut = new Outbox("run", Address.TRANSPORT).send("ward/B", null, new WardTimedOut());

    Stream.of(ofA, ofB, timeOut).forEach(collector::add);

    assertThat(collector.deadline().orElseThrow().getBody())
        .isEqualTo(new DeadlinePassed(List.of(Events.head(ofA))));
  }
}
