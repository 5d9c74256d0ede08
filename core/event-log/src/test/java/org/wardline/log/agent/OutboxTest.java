package org.wardline.log.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wardline.events.DraftChosen;
import org.wardline.events.Event;
import org.wardline.events.EventId;
import org.wardline.events.WardClosed;

class OutboxTest {
  private final Outbox outbox = new Outbox("run", "me");

  @Test
  void countsAllEventsAndEachRecipientsEvents() {
    Stream.of("a", "b", "a").forEach(to -> outbox.send(to, null, new WardClosed(0)));

    List<Event> sent = outbox.drain();

    assertThat(sent).extracting(Event::getSequence).containsExactly(0L, 1L, 2L);
    assertThat(sent).extracting(Event::getDelivery).containsExactly(0L, 0L, 1L);
  }

  @Test
  void anEventComesAfterItsCauseAndAfterTheSendersLastEvent() {
    Outbox peer = new Outbox("run", "peer");
    Event early = peer.send("me", null, new WardClosed(0));
    Event late = peer.send("me", null, new WardClosed(1));

    Event first = outbox.send("peer", late, new DraftChosen(0));
    Event second = outbox.send("peer", early, new DraftChosen(1));

    assertThat(List.of(first, second)).extracting(Event::getStep).containsExactly(2L, 3L);
    assertThat(second.getCause()).isEqualTo(new EventId("peer", 0L));
  }

  @Test
  void drainingHandsEachEventOverOnceAndKeepsTheChainOfDigests() {
    Event first = outbox.send("a", null, new WardClosed(0));
    outbox.drain();

    Event second = outbox.send("b", null, new WardClosed(0));

    assertThat(outbox.drain()).containsExactly(second);
    assertThat(outbox.last()).contains(second);
    assertThat(second.getDigest()).isEqualTo(Digests.chained(first.getDigest(), second));
  }
}
