package org.wardline.replay.audit.protocol;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.events.ElectionCalled;
import org.wardline.events.ElectionRequested;
import org.wardline.events.Event;
import org.wardline.events.TokenPassed;
import org.wardline.events.TokenReturned;
import org.wardline.events.TreeExtended;
import org.wardline.events.TreeReturned;
import org.wardline.events.VoteCast;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Events;
import org.wardline.replay.audit.basis.Route;
import org.wardline.replay.audit.books.Books;

/** The token protocol's spanning tree, its elections, and the one change token. */
final class ElectionSteps {
  private final Books books;
  private final Questions questions;
  private final Set<String> inTree = new HashSet<>();
  private final Set<Set<String>> branches = new HashSet<>();
  private final Map<String, VoteCast> bestVoteHeard = new HashMap<>();
  private @Nullable String holder;
  private Turn turn = Turn.NONE;

  private enum Turn {
    NONE,
    ELECTING,
    ELECTED,
    USED
  }

  ElectionSteps(Books books, Questions questions) {
    this.books = books;
    this.questions = questions;
  }

  boolean check(Event event) {
    Object body = event.getBody();
    if (body instanceof ElectionRequested) {
      begin(event);
    } else if (body instanceof TreeExtended) {
      require(inTree.contains(event.getSender()), "its sender is not in the tree");
      books.present(Route.toWard(event, event.getSender()));
      require(inTree.add(event.getRecipient()), "its recipient is in the tree already");
      questions.requireNoneFrom(event.getSender());
      branches.add(branch(event));
      questions.ask(event);
    } else if (body instanceof TreeReturned) {
      reply(event, TreeExtended.class);
    } else if (body instanceof ElectionCalled) {
      require(turn == Turn.ELECTING, "no election was requested");
      require(branches.contains(branch(event)), "it does not follow the tree");
      require(
          event.getSender().equals(holder) || questions.isOwedBy(event.getSender()),
          "its sender was not called, and does not hold the token");
      questions.ask(event);
    } else if (body instanceof VoteCast vote) {
      reply(event, ElectionCalled.class);
      VoteCast heard = bestVoteHeard.remove(event.getSender());
      require(heard == null || heard.getHope() <= vote.getHope(), "its sender heard a better vote");
      bestVoteHeard.merge(event.getRecipient(), vote, (a, b) -> b.getHope() > a.getHope() ? b : a);
    } else if (body instanceof TokenPassed) {
      closeElection(event);
      require(inTree.contains(event.getRecipient()), "its recipient is not in the tree");
      holder = event.getRecipient();
      turn = Turn.ELECTED;
    } else if (body instanceof TokenReturned) {
      Route.fromWard(event, Address.TRANSPORT);
      closeElection(event);
      turn = Turn.NONE;
    } else {
      return false;
    }
    return true;
  }

  private void begin(Event event) {
    books.present(Route.toWard(event, Address.TRANSPORT));
    questions.requireNoneFrom(Address.TRANSPORT);
    if (holder == null) {
      holder = event.getRecipient();
      inTree.add(holder);
    } else {
      require(turn == Turn.USED, "the holder has not used the token");
      requireEqual("its recipient", event.getRecipient(), holder);
    }
    turn = Turn.ELECTING;
    bestVoteHeard.clear();
  }

  private void reply(Event event, Class<?> kind) {
    Event question = questions.close(event);
    require(kind.isInstance(question.getBody()), "it does not answer %s", Events.kind(question));
    questions.requireNoneFrom(event.getSender());
  }

  private void closeElection(Event event) {
    requireHolder(event, Turn.ELECTING);
    questions.requireNoneFrom(event.getSender());
  }

  /** The holder asks for one change, or declines to. */
  void useToken(Event event) {
    requireHolder(event, Turn.ELECTED);
    turn = Turn.USED;
  }

  boolean isUnderWay() {
    return turn != Turn.NONE;
  }

  private void requireHolder(Event event, Turn due) {
    require(event.getSender().equals(holder), "its sender does not hold the change token");
    require(turn == due, "it is not the time for that");
  }

  private static Set<String> branch(Event event) {
    return Set.copyOf(List.of(event.getSender(), event.getRecipient()));
  }
}
