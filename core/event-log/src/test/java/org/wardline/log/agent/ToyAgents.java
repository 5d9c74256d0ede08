package org.wardline.log.agent;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wardline.events.ChainHead;
import org.wardline.events.DeadlinePassed;
import org.wardline.events.DraftChosen;
import org.wardline.events.Event;
import org.wardline.events.RunSealed;
import org.wardline.events.WardClosed;

/**
 * The smallest whole run. Each ward doubles the number that it is given, and the transport agent
 * seals the run when all have answered, or at a deadline.
 */
public final class ToyAgents {
  public static final List<String> WARDS = List.of("A", "B");

  /** A ward fails on this number. */
  public static final int FATAL = -1;

  public static final Agent.Factory ALL =
      (event, outbox) -> {
        if (!event.getSender().equals(Address.BATCH)) {
          return Optional.empty();
        }
        return Optional.of(
            Address.isWard(event.getRecipient()) ? new Doubler(outbox) : new Sealer(event, outbox));
      };

  private ToyAgents() {}

  /** One event for each ward, and then one for the transport agent. */
  public static List<Event> inputs(String run, int forA, int forB) {
    Outbox batch = new Outbox(run, Address.BATCH);
    batch.send(Address.ward("A"), null, new DraftChosen(forA));
    batch.send(Address.ward("B"), null, new DraftChosen(forB));
    batch.send(Address.TRANSPORT, null, new DraftChosen(0));
    return batch.drain();
  }

  /** The log of a run in which nothing goes wrong. */
  public static List<Event> log(String run, int forA, int forB) {
    return InMemoryNetwork.run(inputs(run, forA, forB), ALL, 1, event -> true);
  }

  private record Doubler(Outbox outbox) implements Agent {
    @Override
    public void receive(Event event) {
      if (event.getBody() instanceof DraftChosen chosen) {
        if (chosen.getDraft() == FATAL) {
          throw new IllegalArgumentException("a fatal number");
        }
        outbox.send(Address.TRANSPORT, event, new WardClosed(2 * chosen.getDraft()));
      }
    }

    @Override
    public boolean isDone() {
      return outbox.last().isPresent();
    }
  }

  private static final class Sealer implements Agent {
    private final Outbox outbox;
    private final AwaitedAnswers answers;
    private final Map<String, ChainHead> heads = new TreeMap<>();

    Sealer(Event opening, Outbox outbox) {
      this.outbox = outbox;
      this.answers = AwaitedAnswers.ofWards(WARDS, opening);
      // A deadline follows an event of the transport agent, so there must be one.
      outbox.send(Address.BILLING, opening, new DraftChosen(0));
    }

    @Override
    public void receive(Event event) {
      heads.put(event.getSender(), Events.head(event));
      if (event.getBody() instanceof DeadlinePassed) {
        answers.excuse(answers.missingWards(), event);
      } else {
        answers.take(event);
      }
      if (isDone()) {
        outbox.send(Address.BILLING, answers.latest(), new RunSealed(List.copyOf(heads.values())));
      }
    }

    @Override
    public boolean isDone() {
      return answers.isComplete();
    }
  }
}
