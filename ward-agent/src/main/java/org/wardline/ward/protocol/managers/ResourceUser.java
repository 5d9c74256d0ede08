package org.wardline.ward.protocol.managers;

import static java.util.Objects.requireNonNull;
import static org.wardline.log.agent.StateCheck.require;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wardline.events.Event;
import org.wardline.events.ManagerAppointed;
import org.wardline.events.ManagerLaunched;
import org.wardline.events.TurnCalled;
import org.wardline.events.WardBriefed;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.Outbox;
import org.wardline.ward.protocol.WardProtocol;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.protocol.changes.OpenProposals;

/**
 * A ward among resource managers. It launches the managers that it is told to. In each iteration,
 * their questions may come before or after TurnCalled.
 *
 * <pre>
 * AwaitingTurn      -> AwaitingQuestions  TurnCalled lists the managers that ask
 * AwaitingQuestions -> AwaitingTurn       it has all their questions, and answers in that order
 * </pre>
 */
public final class ResourceUser implements WardProtocol {
  private final WardState wardState;
  private final Outbox outbox;
  private final Map<String, Event> questions = new HashMap<>();
  private State state = new AwaitingTurn();

  private sealed interface State {}

  private record AwaitingTurn() implements State {}

  private record AwaitingQuestions(Event turnCall, List<String> managers) implements State {}

  public ResourceUser(WardState wardState, Outbox outbox) {
    this.wardState = wardState;
    this.outbox = outbox;
  }

  @Override
  public void receive(Event event) {
    if (event.getBody() instanceof ManagerAppointed appointment) {
      WardBriefed brief = wardState.brief();
      outbox.send(
          Address.manager(appointment.getLine()),
          event,
          ManagerLaunched.newBuilder()
              .setIteration(appointment.getIteration())
              .setLine(appointment.getLine())
              .setHospital(brief.getHospital())
              .setTerms(brief.getTerms())
              .build());
    } else if (event.getBody() instanceof TurnCalled turn) {
      require(AwaitingTurn.class, state, event);
      state = new AwaitingQuestions(event, turn.getLines().stream().map(Address::manager).toList());
    } else if (Address.isManager(event.getSender())) {
      questions.put(event.getSender(), event);
    }
    if (state instanceof AwaitingQuestions turn && questions.keySet().containsAll(turn.managers)) {
      state = new AwaitingTurn();
      answerAll(turn);
    }
  }

  private void answerAll(AwaitingQuestions turn) {
    OpenProposals proposals = new OpenProposals(wardState, outbox);
    for (String manager : turn.managers) {
      Event question = requireNonNull(questions.remove(manager));
      proposals.answer(question, Events.later(turn.turnCall, question));
    }
  }
}
