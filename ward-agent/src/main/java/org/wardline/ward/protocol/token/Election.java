package org.wardline.ward.protocol.token;

import static org.wardline.log.agent.StateCheck.require;

import java.util.List;
import java.util.Optional;
import org.wardline.events.ElectionCalled;
import org.wardline.events.ElectionRequested;
import org.wardline.events.Event;
import org.wardline.events.FinalSeatsRequested;
import org.wardline.events.News;
import org.wardline.events.SolutionKept;
import org.wardline.events.TokenPassed;
import org.wardline.events.TokenReturned;
import org.wardline.events.TownSeats;
import org.wardline.events.TreeExtended;
import org.wardline.events.TreeReturned;
import org.wardline.events.VoteCast;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.AwaitedAnswers;
import org.wardline.log.agent.Events;

/**
 * Step 8. A call goes out along the spanning tree with the result of the last iteration, and the
 * votes for the next holder of the token come back.
 *
 * <pre>
 * Idle             -> BuildingTree      the first ElectionRequested, at the holder
 * BuildingTree     -> AwaitingSolution  the last TreeReturned
 * Idle             -> AwaitingSolution  a later ElectionRequested, or ElectionCalled from a branch
 * AwaitingSolution -> Counting          it has any SolutionKept that is due, and passes the call on
 * Counting         -> Idle              its other branches have voted: it votes, or passes the token
 * </pre>
 *
 * If nobody has anything to ask, the holder calls one last election. In that, managers send their
 * final requests and the token is returned.
 */
final class Election {
  private final TokenWardState tokenState;
  private final TokenHolder holder;
  private final SpanningTree tree;
  private int lastKeptIteration;
  private State state = new Idle();

  private sealed interface State {}

  private record Idle() implements State {}

  private record BuildingTree(News result) implements State {}

  /** SolutionKept comes from the transport agent, so a call from a ward may overtake it. */
  private record AwaitingSolution(Call call) implements State {}

  private record Counting(Call call, AwaitedAnswers votes) implements State {}

  /** The call has no caller at the holder, where it starts. */
  private record Call(News result, Optional<String> caller, Event cause) {
    static Call atHolder(News result, Event cause) {
      return new Call(result, Optional.empty(), cause);
    }

    boolean cameFrom(String ward) {
      return caller.equals(Optional.of(ward));
    }
  }

  Election(TokenWardState tokenState, TokenHolder holder) {
    this.tokenState = tokenState;
    this.holder = holder;
    this.tree = new SpanningTree(tokenState);
  }

  void receive(Event event) {
    Object body = event.getBody();
    if (body instanceof SolutionKept kept) {
      lastKeptIteration = kept.getIteration();
    } else if (body instanceof ElectionRequested request) {
      require(Idle.class, state, event);
      state = start(request, event);
    } else if (body instanceof TreeExtended search) {
      require(Idle.class, state, event);
      tree.becomeChildOfSender(event);
      tree.explore(search.getUnvisited(), event);
    } else if (body instanceof TreeReturned search && tree.explore(search.getUnvisited(), event)) {
      News result = require(BuildingTree.class, state, event).result;
      state = new AwaitingSolution(Call.atHolder(result, event));
    } else if (body instanceof ElectionCalled call) {
      require(Idle.class, state, event);
      Optional<String> caller = Optional.of(Address.wardName(event.getSender()));
      state = new AwaitingSolution(new Call(call.getNews(), caller, event));
    } else if (body instanceof VoteCast) {
      require(Counting.class, state, event).votes.take(event);
    }
    if (state instanceof AwaitingSolution awaiting && isUpToDate(awaiting.call)) {
      state = passOn(awaiting.call);
    }
    while (state instanceof Counting counting && counting.votes.isComplete()) {
      state = vote(counting);
    }
  }

  private State start(ElectionRequested request, Event event) {
    if (request.getUnvisited().isEmpty()) {
      return new AwaitingSolution(Call.atHolder(request.getNews(), event));
    }
    tree.becomeRoot(event);
    tree.explore(request.getUnvisited(), event);
    return new BuildingTree(request.getNews());
  }

  private boolean isUpToDate(Call call) {
    return !call.result.getMovers().contains(tokenState.name)
        || lastKeptIteration == Events.iteration(call.cause) - 1;
  }

  private Counting passOn(Call call) {
    holder.applyResult(call.result);
    List<String> others = tree.branches().stream().filter(ward -> !call.cameFrom(ward)).toList();
    ElectionCalled onward = new ElectionCalled(Events.iteration(call.cause), call.result);
    others.forEach(branch -> tokenState.sendToWard(branch, call.cause, onward));
    return new Counting(call, AwaitedAnswers.ofWards(others, call.cause));
  }

  private State vote(Counting counting) {
    Call call = counting.call;
    boolean isLast = call.result.getLast();
    Event cause = counting.votes.latest();
    int iteration = Events.iteration(cause);
    long gain = isLast ? 0 : holder.estimatedGain();
    VoteCast best = new VoteCast(iteration, gain > 0 ? tokenState.name : null, gain);
    for (VoteCast vote : counting.votes.ofKind(VoteCast.class).values()) {
      best = vote.getHope() > best.getHope() ? vote : best;
    }
    if (isLast) {
      requestFinalSeats(iteration, cause);
    }
    if (call.caller.isPresent()) {
      tokenState.sendToWard(call.caller.get(), cause, best);
    } else if (best.getCandidate() != null) {
      tokenState.sendToWard(best.getCandidate(), cause, new TokenPassed(iteration));
    } else if (isLast) {
      tokenState.sendToTransport(cause, new TokenReturned(iteration));
    } else {
      News noMoreRequests =
          News.newBuilder().setTable(List.of()).setMovers(List.of()).setLast(true).build();
      return passOn(Call.atHolder(noMoreRequests, cause));
    }
    return new Idle();
  }

  private void requestFinalSeats(int iteration, Event cause) {
    for (String line : tokenState.managedLines()) {
      List<TownSeats> rows = tokenState.wardState.table().rows(tokenState.network.line(line));
      tokenState.sendToTransport(cause, new FinalSeatsRequested(iteration, line, rows));
    }
  }
}
