package org.wardline.ward.protocol.token;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static org.wardline.log.agent.StateCheck.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wardline.events.AssessmentRequested;
import org.wardline.events.CostAnnounced;
import org.wardline.events.Event;
import org.wardline.events.InitialSolutionFound;
import org.wardline.events.Proposal;
import org.wardline.events.RangeReported;
import org.wardline.events.SlotsSuggested;
import org.wardline.events.TableEntry;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Events;
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.seats.Line;
import org.wardline.ward.protocol.DeparturePrices;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.roster.Roster;

/**
 * Stage I, and steps 4 and 5. Other wards may be ahead, so it keeps their events until it has all
 * that its state waits for.
 *
 * <pre>
 * AwaitingRequest  AssessmentRequested: it measures its computation cost, and announces it
 * AwaitingCosts    every CostAnnounced: it knows the managers, and suggests its own lines' slots
 * AwaitingSlots    every line's SlotsSuggested: it searches for them, and reports its cost range
 * AwaitingRanges   every user's RangeReported: it sends InitialSolutionFound
 * Done
 * </pre>
 */
final class Assessment {
  private static final int TRIAL_SEARCHES = 8;

  private sealed interface State {}

  private record AwaitingRequest() implements State {}

  private record AwaitingCosts(Measurement own) implements State {}

  private record AwaitingSlots(Measurement own) implements State {}

  /** It has no proposal if the suggested slots leave its seats as they are. */
  private record AwaitingRanges(Measurement own, Optional<Proposal> proposal) implements State {}

  private record Done() implements State {}

  /** The ward's computation cost, and the work that it took to measure it. */
  private record Measurement(int iteration, long cost, long work) {}

  private final TokenWardState tokenState;
  private final WardState wardState;
  private final List<Event> received = new ArrayList<>();
  private State state = new AwaitingRequest();

  Assessment(TokenWardState tokenState) {
    this.tokenState = tokenState;
    this.wardState = tokenState.wardState;
  }

  void receive(Event event) {
    if (event.getBody() instanceof AssessmentRequested request) {
      require(AwaitingRequest.class, state, event);
      state = new AwaitingCosts(measure(request, event));
    }
    if (state instanceof Done) {
      return;
    }
    received.add(event);
    if (state instanceof AwaitingCosts costs
        && all(CostAnnounced.class).size() == usersOfOwnLines().size()) {
      chooseManagers(all(CostAnnounced.class));
      suggestSlots(costs.own.iteration, latest(all(CostAnnounced.class)));
      state = new AwaitingSlots(costs.own);
    }
    if (state instanceof AwaitingSlots slots
        && all(SlotsSuggested.class).size() == tokenState.usersByLine.size()) {
      state = new AwaitingRanges(slots.own, solve(slots.own.iteration, all(SlotsSuggested.class)));
    }
    if (state instanceof AwaitingRanges ranges
        && all(RangeReported.class).size() == managedUsers()) {
      finish(ranges);
      state = new Done();
    }
  }

  private Measurement measure(AssessmentRequested request, Event cause) {
    request.getUsers().forEach(line -> tokenState.usersByLine.put(line.getLine(), line.getWards()));
    tokenState.bidTokens = request.getTokens();
    tokenState.workLimit = request.getWorkLimit();
    wardState.updateTable(request.getTable());
    List<LineEntry> guess =
        tokenState.network.lines().stream()
            .flatMap(line -> GuessedEntries.of(wardState, line).stream())
            .toList();
    Set<Roster> found = new HashSet<>(List.of(wardState.agreed()));
    for (int trial = 0; trial < TRIAL_SEARCHES; trial++) {
      found.add(searchPreferring(guess, tokenState.workLimit / TRIAL_SEARCHES));
    }
    long work = wardState.takeUnreportedWork();
    long cost = work / Math.max(1, found.size() - 1);
    CostAnnounced announcement = new CostAnnounced(request.getIteration(), cost);
    usersOfOwnLines().forEach(ward -> tokenState.sendToWard(ward, cause, announcement));
    return new Measurement(request.getIteration(), cost, work);
  }

  /** The user with the highest computation cost manages a line. */
  private void chooseManagers(List<Event> announcements) {
    Map<String, Long> costs = new HashMap<>();
    for (Event event : announcements) {
      costs.put(Address.wardName(event.getSender()), ((CostAnnounced) event.getBody()).getCost());
    }
    Comparator<String> byCost = comparingLong(ward -> requireNonNull(costs.get(ward)));
    tokenState.usersByLine.forEach(
        (line, users) -> tokenState.managerByLine.put(line, Collections.max(users, byCost)));
  }

  /** A manager runs the slots that it guessed, and those that fill a vehicle already. */
  private void suggestSlots(int iteration, Event cause) {
    int minPassengers = wardState.brief().getHospital().getMinPassengers();
    for (String name : tokenState.managedLines()) {
      Line line = tokenState.network.line(name);
      List<LineEntry> guess = GuessedEntries.of(wardState, line);
      List<TableEntry> slots =
          LineEntry.on(tokenState.network, line).stream()
              .filter(
                  entry ->
                      guess.contains(entry) || entry.riders(wardState.table()) >= minPassengers)
              .map(LineEntry::toTableEntry)
              .toList();
      for (String user : tokenState.usersOf(name)) {
        tokenState.sendToWard(user, cause, new SlotsSuggested(iteration, name, slots));
      }
    }
  }

  private Optional<Proposal> solve(int iteration, List<Event> suggestions) {
    List<LineEntry> running =
        suggestions.stream()
            .flatMap(event -> ((SlotsSuggested) event.getBody()).getSlots().stream())
            .map(slot -> LineEntry.of(tokenState.network, slot))
            .toList();
    Event cause = latest(suggestions);
    Roster found = searchPreferring(running, 2 * tokenState.workLimit);
    Optional<Proposal> proposal =
        wardState.seatChange(found).isEmpty()
            ? Optional.empty()
            : Optional.of(wardState.propose(found, cause));
    long range = Math.max(1, wardState.draft(0).score() - found.score());
    tokenState.managerByLine.forEach(
        (line, manager) ->
            tokenState.sendToWard(manager, cause, new RangeReported(iteration, line, range)));
    return proposal;
  }

  private void finish(AwaitingRanges last) {
    for (Event event : all(RangeReported.class)) {
      tokenState.costRangeByWard.put(
          Address.wardName(event.getSender()), ((RangeReported) event.getBody()).getRange());
    }
    tokenState.sendToTransport(
        latest(received),
        InitialSolutionFound.newBuilder()
            .setIteration(last.own.iteration)
            .setCost(last.own.cost)
            .setProposal(last.proposal.orElse(null))
            .setWork(last.own.work + wardState.takeUnreportedWork())
            .build());
  }

  /** The best roster at the true fares, if a seat on any other entry costs half as much again. */
  private Roster searchPreferring(List<LineEntry> running, double work) {
    DeparturePrices prices = new DeparturePrices(wardState, tokenState.network.lines());
    for (LineEntry entry : LineEntry.all(tokenState.network)) {
      if (!running.contains(entry)) {
        double surcharge = entry.loneFare(tokenState.network) / 2.0;
        prices.charge(entry, surcharge, -surcharge);
      }
    }
    return prices.search(work);
  }

  private List<String> usersOfOwnLines() {
    return tokenState.usersByLine.values().stream().flatMap(List::stream).distinct().toList();
  }

  private int managedUsers() {
    return tokenState.managedLines().stream()
        .mapToInt(line -> tokenState.usersOf(line).size())
        .sum();
  }

  private List<Event> all(Class<?> kind) {
    return received.stream().filter(event -> kind.isInstance(event.getBody())).toList();
  }

  private static Event latest(List<Event> events) {
    return Collections.max(events, Events.LOGICAL_ORDER);
  }
}
