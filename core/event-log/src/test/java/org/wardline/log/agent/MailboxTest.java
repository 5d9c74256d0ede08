package org.wardline.log.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wardline.events.DraftChosen;
import org.wardline.events.Event;
import org.wardline.events.WardClosed;
import org.wardline.events.WardTimedOut;

class MailboxTest {
  private final List<Event> received = new ArrayList<>();
  private final Outbox peer = new Outbox("run", "peer");
  private final Event opening = new Outbox("run", "opener").send("me", null, new DraftChosen(0));
  private final Mailbox mailbox =
      new Mailbox(
          "run",
          "me",
          (event, outbox) ->
              event.getBody() instanceof DraftChosen
                  ? Optional.of(new Listener())
                  : Optional.empty());

  private final class Listener implements Agent {
    @Override
    public void receive(Event event) {
      received.add(event);
    }

    @Override
    public boolean isDone() {
      return received.stream().anyMatch(event -> event.getBody() instanceof WardTimedOut);
    }
  }

  @Test
  void opensFirstThenRestoresOrderAndDropsRepeats() {
    Event first = peer.send("me", null, new WardClosed(1));
    peer.send("someone else", null, new WardClosed(0));
    Event second = peer.send("me", null, new WardClosed(2));
    Event third = peer.send("me", null, new WardClosed(3));

    Stream.of(third, first, first, opening, third, opening, second, first)
        .forEach(mailbox::deliver);

    assertThat(received).containsExactly(opening, first, second, third);
  }

  @Test
  void holdsAnEventBackUntilTheOneBeforeItComes() {
    Event first = peer.send("me", null, new WardClosed(1));
    Event second = peer.send("me", null, new WardClosed(2));

    Stream.of(opening, second).forEach(mailbox::deliver);
    assertThat(received).containsExactly(opening);

    mailbox.deliver(first);
    assertThat(received).containsExactly(opening, first, second);
  }

  @Test
  void returnsAnAnswerOnlyForTheFirstCopyOfAnEvent() {
    Mailbox ward = new Mailbox("run", "ward/A", ToyAgents.ALL);
    Event input = ToyAgents.inputs("run", 4, 0).get(0);

    assertThat(ward.deliver(input)).extracting(Event::getBody).containsExactly(new WardClosed(8));
    assertThat(ward.deliver(input)).isEmpty();
  }

  @Test
  void aClosedMailboxOpensNoAgent() {
    mailbox.close();

    mailbox.deliver(opening);

    assertThat(received).isEmpty();
  }

  @Test
  void anAgentThatIsDoneHearsNoMore() {
    Event last = peer.send("me", null, new WardTimedOut());

    Stream.of(opening, last, peer.send("me", null, new DraftChosen(1))).forEach(mailbox::deliver);

    assertThat(received).containsExactly(opening, last);
  }
}
