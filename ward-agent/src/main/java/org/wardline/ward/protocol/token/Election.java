package org.wardline.ward.protocol.token;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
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
 * Step 8: an echo on the spanning tree, which spreads the news and finds the next holder.
 *
 * <pre>
 * IDLE     -> WAITING   ElectionCalled from a branch, or ElectionRequested if it holds the token
 * WAITING  -> COUNTING  it has the tree, and any SolutionKept that the news names; it calls on
 * COUNTING -> IDLE      its other branches have voted: it votes, or passes the token on
 * </pre>
 *
 * If nobody has anything to ask, the holder calls one last election. In that, managers send their
 * final requests and the token is returned.
 */
final class Election {
  private final TokenWardState station;
  private final TokenHolder holder;
  private final SpanningTree tree;
  private int lastKept;
  private @Nullable Call waiting;
  private @Nullable Count counting;
  private boolean buildingTree;

  /** The caller is null at the holder. */
  private record Call(News news, @Nullable String caller, Event event) {}

  private record Count(Call call, AwaitedAnswers votes) {}

  Election(TokenWardState station, TokenHolder holder) {
    this.station = station;
    this.holder = holder;
    this.tree = new SpanningTree(station);
  }

  void receive(Event event) {
    Object body = event.getBody();
    if (body instanceof SolutionKept kept) {
      lastKept = kept.getIteration();
    } else if (body instanceof ElectionRequested request) {
      waiting = new Call(request.getNews(), null, event);
      buildingTree =
          !request.getUnvisited().isEmpty() && !tree.explore(request.getUnvisited(), event);
    } else if (body instanceof TreeExtended search) {
      tree.join(Address.wardName(event.getSender()));
      tree.explore(search.getUnvisited(), event);
    } else if (body instanceof TreeReturned search && tree.explore(search.getUnvisited(), event)) {
      buildingTree = false;
      waiting = new Call(requireNonNull(waiting).news, null, event);
    } else if (body instanceof ElectionCalled call) {
      waiting = new Call(call.getNews(), Address.wardName(event.getSender()), event);
    } else if (body instanceof VoteCast) {
      requireNonNull(counting).votes.take(event);
    }
    if (waiting != null && !buildingTree && isUpToDate(waiting)) {
      callOn(waiting);
    }
    while (counting != null && counting.votes.isComplete()) {
      vote(counting);
    }
  }

  private boolean isUpToDate(Call call) {
    return !call.news.getMovers().contains(station.name)
        || lastKept == Events.iteration(call.event) - 1;
  }

  private void callOn(Call call) {
    waiting = null;
    holder.learn(call.news);
    List<String> others = tree.branches().stream().filter(it -> !it.equals(call.caller)).toList();
    counting = new Count(call, AwaitedAnswers.ofWards(others, call.event));
    ElectionCalled onward = new ElectionCalled(Events.iteration(call.event), call.news);
    others.forEach(branch -> station.tell(branch, call.event, onward));
  }

  private void vote(Count count) {
    counting = null;
    Call call = count.call;
    Event cause = count.votes.latest();
    int iteration = Events.iteration(cause);
    long hope = call.news.getLast() ? 0 : holder.hope();
    VoteCast best = new VoteCast(iteration, hope > 0 ? station.name : null, hope);
    for (VoteCast vote : count.votes.ofKind(VoteCast.class).values()) {
      best = vote.getHope() > best.getHope() ? vote : best;
    }
    if (call.news.getLast()) {
      requestFinalSeats(iteration, cause);
    }
    if (call.caller != null) {
      station.tell(call.caller, cause, best);
    } else if (best.getCandidate() != null) {
      station.tell(best.getCandidate(), cause, new TokenPassed(iteration));
    } else if (call.news.getLast()) {
      station.report(cause, new TokenReturned(iteration));
    } else {
      callOn(new Call(new News(List.of(), List.of(), null, true), null, cause));
    }
  }

  private void requestFinalSeats(int iteration, Event cause) {
    for (String line : station.managedLines()) {
      List<TownSeats> rows = station.desk.table().rows(station.network.line(line));
      station.report(cause, new FinalSeatsRequested(iteration, line, rows));
    }
  }
}
