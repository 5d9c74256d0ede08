package org.wardline.replay.audit.protocol.token;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.events.ElectionCalled;
import org.wardline.events.ElectionRequested;
import org.wardline.events.Event;
import org.wardline.events.News;
import org.wardline.events.TableEntry;
import org.wardline.events.TokenPassed;
import org.wardline.events.TokenReturned;
import org.wardline.events.TreeExtended;
import org.wardline.events.TreeReturned;
import org.wardline.events.VoteCast;
import org.wardline.log.agent.Address;
import org.wardline.replay.audit.basis.AddressCheck;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.protocol.OpenQuestions;
import org.wardline.replay.audit.wards.HospitalProgress;
import org.wardline.replay.audit.wards.WardProgress;

/** The token protocol's spanning tree, its elections, and the one change token. */
final class ElectionCheck {
  /** What the holder spreads when nobody has anything to ask. */
  private static final News CLOSING =
      News.newBuilder()
          .setTable(List.of())
          .setMovers(List.of())
          .setTried(null)
          .setLast(true)
          .build();

  private final HospitalProgress progress;
  private final OpenQuestions questions;
  private final Set<String> inTree = new HashSet<>();
  private final Set<String> called = new HashSet<>();
  private final Set<Set<String>> branches = new HashSet<>();
  private final Map<String, List<VoteCast>> votesHeard = new HashMap<>();

  private @Nullable TableEntry tried;
  private News news = CLOSING;
  private TokenState token = new NotIssued();

  private sealed interface TokenState {}

  private record NotIssued() implements TokenState {}

  /** The holder is a ward's address. */
  private sealed interface Issued extends TokenState {
    String holder();
  }

  private record Electing(String holder) implements Issued {}

  private record Elected(String holder) implements Issued {}

  private record Used(String holder) implements Issued {}

  private record Returned(String holder) implements Issued {}

  ElectionCheck(HospitalProgress progress, OpenQuestions questions) {
    this.progress = progress;
    this.questions = questions;
  }

  boolean check(Event event) {
    Object body = event.getBody();
    if (body instanceof ElectionRequested request) {
      begin(event, request);
    } else if (body instanceof TreeExtended search) {
      require(inTree.contains(event.getSender()), "its sender is not in the tree");
      progress.activeWard(AddressCheck.toWard(event, event.getSender()));
      require(inTree.add(event.getRecipient()), "its recipient is in the tree already");
      requireUnvisited(search.getUnvisited());
      questions.requireNoneFrom(event.getSender());
      branches.add(branch(event));
      questions.ask(event);
    } else if (body instanceof TreeReturned search) {
      reply(event, TreeExtended.class);
      requireUnvisited(search.getUnvisited());
    } else if (body instanceof ElectionCalled call) {
      call(event, call.getNews());
    } else if (body instanceof VoteCast vote) {
      reply(event, ElectionCalled.class);
      vote(event, vote);
    } else if (body instanceof TokenPassed) {
      closeElection(event);
      String winner = AddressCheck.toWard(event, event.getSender());
      require(
          isHolder(event.getRecipient()) || isBestHeard(event.getSender(), winner),
          "its recipient did not win the election");
      require(!news.getLast(), "there are to be no more requests");
      token = new Elected(event.getRecipient());
    } else if (body instanceof TokenReturned) {
      AddressCheck.fromWard(event, Address.TRANSPORT);
      closeElection(event);
      token = new Returned(event.getSender());
    } else {
      return false;
    }
    return true;
  }

  private void begin(Event event, ElectionRequested request) {
    progress.activeWard(AddressCheck.toWard(event, Address.TRANSPORT));
    questions.requireNoneFrom(Address.TRANSPORT);
    if (token instanceof NotIssued) {
      inTree.add(event.getRecipient());
    } else if (token instanceof Used used) {
      requireEqual("its recipient", event.getRecipient(), used.holder);
    } else {
      throw new Violation("the holder has not used the token");
    }
    requireUnvisited(request.getUnvisited());
    news = request.getNews();
    require(Objects.equals(news.getTried(), tried), "it misstates the entry that was tried");
    token = new Electing(event.getRecipient());
    votesHeard.clear();
    called.clear();
  }

  private void requireUnvisited(List<String> stated) {
    List<String> unvisited =
        progress.wards().stream()
            .filter(ward -> !ward.hasTimedOut() && !ward.lines().isEmpty())
            .map(WardProgress::name)
            .filter(ward -> !inTree.contains(Address.ward(ward)))
            .sorted()
            .toList();
    requireEqual("its list of unvisited wards", stated.stream().sorted().toList(), unvisited);
  }

  private void call(Event event, News stated) {
    require(token instanceof Electing, "no election was requested");
    require(branches.contains(branch(event)), "it does not follow the tree");
    boolean byHolder = isHolder(event.getSender());
    require(byHolder || questions.isOwedBy(event.getSender()), "its sender was not called");
    if (!called.add(event.getRecipient()) && byHolder) {
      require(bestHope(event.getSender()) == 0, "the election had a winner");
      news = CLOSING;
    }
    require(stated.equals(news), "its news is not that of this election");
    questions.ask(event);
  }

  /** A ward passes on the best vote that it heard, unless it hopes for at least as much itself. */
  private void vote(Event event, VoteCast vote) {
    String voter = event.getSender();
    String candidate = vote.getCandidate();
    long best = bestHope(voter);
    if (Address.wardName(voter).equals(candidate)) {
      require(vote.getHope() >= best, "its sender heard a better vote");
    } else {
      requireEqual("its hope", vote.getHope(), best);
      require(
          candidate == null ? best == 0 : isBestHeard(voter, candidate),
          "its candidate is not the best that its sender heard of");
    }
    votesHeard.computeIfAbsent(event.getRecipient(), unused -> new ArrayList<>()).add(vote);
  }

  private long bestHope(String voter) {
    return votesHeard.getOrDefault(voter, List.of()).stream()
        .mapToLong(VoteCast::getHope)
        .max()
        .orElse(0);
  }

  private boolean isBestHeard(String voter, String candidate) {
    return votesHeard.getOrDefault(voter, List.of()).stream()
        .anyMatch(
            vote -> candidate.equals(vote.getCandidate()) && vote.getHope() == bestHope(voter));
  }

  private void reply(Event event, Class<?> kind) {
    questions.close(event, kind);
    questions.requireNoneFrom(event.getSender());
  }

  private void closeElection(Event event) {
    requireHolder(event, Electing.class);
    questions.requireNoneFrom(event.getSender());
  }

  /** The holder asks for one change, or declines to. */
  void useToken(Event event, TableEntry entry) {
    tried = entry;
    requireHolder(event, Elected.class);
    token = new Used(event.getSender());
  }

  boolean isUnderWay() {
    return token instanceof Issued && !(token instanceof Returned);
  }

  private boolean isHolder(String address) {
    return token instanceof Issued issued && issued.holder().equals(address);
  }

  private void requireHolder(Event event, Class<? extends Issued> due) {
    require(isHolder(event.getSender()), "its sender does not hold the change token");
    require(due.isInstance(token), "it is not the time for that");
  }

  private static Set<String> branch(Event event) {
    return Set.copyOf(List.of(event.getSender(), event.getRecipient()));
  }
}
