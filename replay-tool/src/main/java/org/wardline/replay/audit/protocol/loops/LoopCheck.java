package org.wardline.replay.audit.protocol.loops;

import static java.util.Objects.requireNonNull;
import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Ask;
import org.wardline.events.ChangeApproved;
import org.wardline.events.ChangeDeclined;
import org.wardline.events.ChangeRequested;
import org.wardline.events.ChangeSuggested;
import org.wardline.events.Event;
import org.wardline.events.Proposal;
import org.wardline.events.SeatGivenUp;
import org.wardline.events.TableEntry;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Events;
import org.wardline.replay.audit.protocol.AskCheck;
import org.wardline.replay.audit.wards.HospitalProgress;

/** One try at one entry, by the transport agent or by a manager: steps 3 to 7 of the paper. */
final class LoopCheck {
  /** The round of a Request for Change, which comes before both rounds of suggestions. */
  private static final int REQUEST = 0;

  private final HospitalProgress progress;
  private final AskCheck asks;
  private final int iteration;
  private final int round;
  private final TableEntry entry;
  private final Map<String, Ask> asked = new LinkedHashMap<>();
  private final Set<String> unanswered = new HashSet<>();
  private final Map<String, Proposal> approvals = new HashMap<>();

  /** Takes the loop that the same agent opened before, since rounds only go forward. */
  LoopCheck(HospitalProgress progress, Event firstQuestion, @Nullable LoopCheck previous) {
    this.progress = progress;
    asks = new AskCheck(progress);
    iteration = Events.iteration(firstQuestion);
    round = roundOf(firstQuestion);
    entry = askOf(firstQuestion).getEntry();
    if (previous != null) {
      require(round >= previous.round, "its round is over");
      require(iteration >= previous.iteration, "its iteration is over");
    }
    require(
        round != REQUEST || asks.riders(entry) < progress.run().getHospital().getMinPassengers(),
        "the entry has riders enough for a vehicle");
  }

  static boolean isQuestion(Event event) {
    return event.getBody() instanceof ChangeRequested || event.getBody() instanceof ChangeSuggested;
  }

  static boolean isAnswer(Event event) {
    Object body = event.getBody();
    return body instanceof ChangeApproved
        || body instanceof ChangeDeclined
        || body instanceof SeatGivenUp;
  }

  int iteration() {
    return iteration;
  }

  List<String> wards() {
    return List.copyOf(asked.keySet());
  }

  boolean isAnswered() {
    return unanswered.isEmpty();
  }

  boolean includes(Event question) {
    return Events.iteration(question) == iteration
        && roundOf(question) == round
        && askOf(question).getEntry().equals(entry)
        && !asked.containsKey(Address.wardName(question.getRecipient()));
  }

  void ask(String ward, Event question) {
    Ask ask = askOf(question);
    asks.requireTrue(ward, ask);
    int held = asks.held(ward, entry);
    require(held > 0, "the ward holds no seat on the entry");
    requireEqual("its most seats", ask.getMostSeats(), round == 2 ? held - 1 : 0);
    asked.put(ward, ask);
    unanswered.add(ward);
  }

  void answer(String ward, Event answer) {
    require(unanswered.remove(ward), "nobody asked for it");
    if (answer.getBody() instanceof ChangeApproved approval) {
      requireEqual("its entry", approval.getEntry(), entry);
      asks.requireMeets(ward, approval.getProposal(), requireNonNull(asked.get(ward)));
      approvals.put(ward, approval.getProposal());
    } else if (answer.getBody() instanceof ChangeDeclined refusal) {
      requireEqual("its entry", refusal.getEntry(), entry);
      require(round != REQUEST || refusal.getConflict(), "a request cannot just be declined");
    } else if (answer.getBody() instanceof SeatGivenUp waiver) {
      requireEqual("its entry", waiver.getEntry(), entry);
      require(round == REQUEST, "no seat need be given up for a suggestion");
    }
  }

  void excuse(String ward) {
    unanswered.remove(ward);
  }

  /** Hands over the ward's approval, once. */
  @Nullable Proposal takeApproval(String ward) {
    require(isAnswered(), "it is too early: %s have not answered", new TreeSet<>(unanswered));
    progress.activeWard(ward);
    return approvals.remove(ward);
  }

  void requireEnough(Set<String> kept) {
    require(asked.keySet().containsAll(kept), "it joins wards of different loops");
    require(
        round != 1 || kept.isEmpty() || kept.equals(asked.keySet()),
        "in the first round, all the entry's wards must approve");
  }

  private static int roundOf(Event question) {
    if (question.getBody() instanceof ChangeSuggested suggestion) {
      require(suggestion.getRound() == 1 || suggestion.getRound() == 2, "its round must be 1 or 2");
      return suggestion.getRound();
    }
    return REQUEST;
  }

  static Ask askOf(Event question) {
    return question.getBody() instanceof ChangeSuggested suggestion
        ? suggestion.getAsk()
        : ((ChangeRequested) question.getBody()).getAsk();
  }
}
