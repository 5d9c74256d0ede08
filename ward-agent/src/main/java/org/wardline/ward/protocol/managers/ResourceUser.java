package org.wardline.ward.protocol.managers;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
 * A ward among resource managers. It launches those that it is told to, and in each iteration goes
 *
 * <pre>
 * COLLECTING  managers' questions and TurnCalled come in, in any order
 * answered    once it has all that TurnCalled lists, in that order
 * </pre>
 */
public final class ResourceUser implements WardProtocol {
  private final WardState desk;
  private final Outbox outbox;
  private final Map<String, Event> questions = new HashMap<>();
  private @Nullable Event turn;

  public ResourceUser(WardState desk, Outbox outbox) {
    this.desk = desk;
    this.outbox = outbox;
  }

  @Override
  public void receive(Event event) {
    if (event.getBody() instanceof ManagerAppointed appointment) {
      WardBriefed brief = desk.brief();
      outbox.send(
          Address.manager(appointment.getLine()),
          event,
          new ManagerLaunched(
              appointment.getIteration(),
              appointment.getLine(),
              brief.getHospital(),
              brief.getTerms()));
    } else if (event.getBody() instanceof TurnCalled) {
      turn = event;
    } else if (Address.isManager(event.getSender())) {
      questions.put(event.getSender(), event);
    }
    if (turn != null) {
      answerIfAllAreIn(turn);
    }
  }

  private void answerIfAllAreIn(Event call) {
    List<String> managers =
        ((TurnCalled) call.getBody()).getLines().stream().map(Address::manager).toList();
    if (questions.keySet().containsAll(managers)) {
      turn = null;
      OpenProposals proposals = new OpenProposals(desk, outbox);
      for (String manager : managers) {
        Event question = requireNonNull(questions.remove(manager));
        proposals.answer(question, Events.later(call, question));
      }
    }
  }
}
