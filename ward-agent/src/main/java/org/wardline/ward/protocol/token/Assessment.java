package org.wardline.ward.protocol.token;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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
 * Stage I, and steps 4 and 5. Peers may be ahead, so each state waits until it has all its events.
 *
 * <pre>
 * REQUEST  AssessmentRequested: it measures its cost, and announces it
 * COSTS    every neighbour's CostAnnounced: it knows the managers, and suggests its own lines' slots
 * SLOTS    every line's SlotsSuggested: it solves for them, and reports its range
 * RANGES   every user's RangeReported: it sends InitialSolutionFound
 * DONE
 * </pre>
 */
final class Assessment {
  private static final int PROBES = 8;

  private enum Awaiting {
    REQUEST,
    COSTS,
    SLOTS,
    RANGES,
    DONE
  }

  private final TokenWardState station;
  private final WardState desk;
  private final Map<String, Long> costs = new HashMap<>();
  private final List<Event> mail = new ArrayList<>();
  private Awaiting state = Awaiting.REQUEST;
  private int iteration;
  private long probingWork;
  private @Nullable Proposal solution;

  Assessment(TokenWardState station) {
    this.station = station;
    this.desk = station.desk;
  }

  void receive(Event event) {
    if (state == Awaiting.DONE) {
      return;
    }
    mail.add(event);
    if (event.getBody() instanceof AssessmentRequested request) {
      assess(request, event);
      state = Awaiting.COSTS;
    }
    if (state == Awaiting.COSTS && all(CostAnnounced.class).size() == peers().size()) {
      suggestSlots(all(CostAnnounced.class));
      state = Awaiting.SLOTS;
    }
    if (state == Awaiting.SLOTS && all(SlotsSuggested.class).size() == station.users.size()) {
      solve(all(SlotsSuggested.class));
      state = Awaiting.RANGES;
    }
    if (state == Awaiting.RANGES && all(RangeReported.class).size() == managedUsers()) {
      finish();
      state = Awaiting.DONE;
    }
  }

  private void assess(AssessmentRequested request, Event cause) {
    iteration = request.getIteration();
    request.getUsers().forEach(line -> station.users.put(line.getLine(), line.getWards()));
    station.tokens = request.getTokens();
    station.workLimit = request.getWorkLimit();
    desk.update(request.getTable());
    List<LineEntry> guess =
        station.network.lines().stream()
            .flatMap(line -> GuessedEntries.of(desk, line).stream())
            .toList();
    Set<Roster> found = new HashSet<>(List.of(desk.agreed()));
    for (int probe = 0; probe < PROBES; probe++) {
      found.add(fit(guess, station.workLimit / PROBES));
    }
    probingWork = desk.workDone();
    CostAnnounced cost = new CostAnnounced(iteration, probingWork / Math.max(1, found.size() - 1));
    peers().forEach(peer -> station.tell(peer, cause, cost));
  }

  /** A manager runs the slots that it guessed, and those that fill a vehicle already. */
  private void suggestSlots(List<Event> announcements) {
    for (Event event : announcements) {
      costs.put(Address.wardName(event.getSender()), ((CostAnnounced) event.getBody()).getCost());
    }
    station.users.forEach(
        (line, users) ->
            station.managers.put(line, Collections.max(users, comparingLong(this::costOf))));
    int minPassengers = desk.brief().getHospital().getMinPassengers();
    for (String name : station.managedLines()) {
      Line line = station.network.line(name);
      List<LineEntry> guess = GuessedEntries.of(desk, line);
      List<TableEntry> slots =
          LineEntry.on(station.network, List.of(line)).stream()
              .filter(entry -> guess.contains(entry) || entry.riders(desk.table()) >= minPassengers)
              .map(LineEntry::named)
              .toList();
      for (String user : station.usersOf(name)) {
        station.tell(user, latest(announcements), new SlotsSuggested(iteration, name, slots));
      }
    }
  }

  private void solve(List<Event> suggestions) {
    List<LineEntry> running =
        suggestions.stream()
            .flatMap(event -> ((SlotsSuggested) event.getBody()).getSlots().stream())
            .map(slot -> LineEntry.of(station.network, slot))
            .toList();
    Event cause = latest(suggestions);
    Roster found = fit(running, 2 * station.workLimit);
    solution = desk.seatChange(found).isEmpty() ? null : desk.propose(found, cause);
    long range = Math.max(1, desk.roster(0).score() - found.score());
    station.managers.forEach(
        (line, manager) -> station.tell(manager, cause, new RangeReported(iteration, line, range)));
  }

  private void finish() {
    for (Event event : all(RangeReported.class)) {
      station.ranges.put(
          Address.wardName(event.getSender()), ((RangeReported) event.getBody()).getRange());
    }
    station.report(
        latest(mail),
        new InitialSolutionFound(
            iteration, costOf(station.name), solution, probingWork + desk.workDone()));
  }

  /** The best roster at the true fares, if a seat on any other entry costs half as much again. */
  private Roster fit(List<LineEntry> running, double work) {
    DeparturePrices prices = new DeparturePrices(desk, station.network.lines());
    for (LineEntry entry : LineEntry.on(station.network, station.network.lines())) {
      if (!running.contains(entry)) {
        double surcharge = entry.loneFare(station.network) / 2.0;
        prices.charge(entry, surcharge, -surcharge);
      }
    }
    return prices.search(work);
  }

  private List<String> peers() {
    return station.users.values().stream().flatMap(List::stream).distinct().toList();
  }

  private int managedUsers() {
    return station.managedLines().stream().mapToInt(line -> station.usersOf(line).size()).sum();
  }

  private long costOf(String ward) {
    return requireNonNull(costs.get(ward));
  }

  private List<Event> all(Class<?> kind) {
    return mail.stream().filter(event -> kind.isInstance(event.getBody())).toList();
  }

  private static Event latest(List<Event> events) {
    return Collections.max(events, Events.LOGICAL_ORDER);
  }
}
