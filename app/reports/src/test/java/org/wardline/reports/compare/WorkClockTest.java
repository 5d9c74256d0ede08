package org.wardline.reports.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.wardline.events.BidWithheld;
import org.wardline.events.Event;
import org.wardline.events.EventId;
import org.wardline.log.agent.Events;

class WorkClockTest {
  private final List<Event> log = new ArrayList<>();

  @Test
  void timeFollowsTheSlowestOfAnswersThatOverlap() {
    Event toA = send("transport", "ward/A", null, 0);
    Event toB = send("transport", "ward/B", null, 0);
    Event againToB = send("transport", "ward/B", null, 0);
    send("ward/A", "transport", toA, 70);
    send("ward/B", "transport", toB, 10);
    Event last = send("ward/B", "transport", againToB, 20);
    send("transport", "records", last, 5);

    WorkClock clock = new WorkClock(log);
    assertThat(clock.sentAt(last)).isEqualTo(30);
    assertThat(clock.end()).isEqualTo(75);
  }

  private Event send(String sender, String recipient, @Nullable Event cause, long work) {
    EventId answered = cause == null ? null : Events.id(cause);
    Event event =
        new Event(
            "run",
            sender,
            (long) log.size(),
            recipient,
            0L,
            0L,
            answered,
            new BidWithheld(1, work, List.of()),
            "");
    log.add(event);
    return event;
  }
}
