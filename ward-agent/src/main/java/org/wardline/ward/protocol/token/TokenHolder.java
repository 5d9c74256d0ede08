package org.wardline.ward.protocol.token;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static org.wardline.log.agent.StateCheck.require;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wardline.events.Ask;
import org.wardline.events.ChangeRefused;
import org.wardline.events.Event;
import org.wardline.events.News;
import org.wardline.events.Proposal;
import org.wardline.events.SlotChangeRequested;
import org.wardline.events.TableEntry;
import org.wardline.events.TokenPassed;
import org.wardline.events.TokensBid;
import org.wardline.log.agent.Address;
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.seats.LineTown;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.protocol.changes.ChangeAnswers;
import org.wardline.ward.protocol.changes.ChangeSearch;
import org.wardline.ward.roster.Roster;

/**
 * Steps 6 and 9, for the ward that has the change token.
 *
 * <pre>
 * Idle           -> AwaitingRuling  TokenPassed: it sends SlotChangeRequested
 * Idle           -> Idle            TokenPassed, but no change gains: it sends ChangeDeclined
 * AwaitingRuling -> Idle            ChangeRefused: it sends TokensBid
 * AwaitingRuling -> Idle            the next election brings the result
 * </pre>
 */
final class TokenHolder {
  private static final int TRIES_PER_ENTRY = 2;
  // A second try is this many times less promising than a first.
  private static final int SECOND_TRY_DIVISOR = 4;

  private final TokenWardState tokenState;
  private final WardState wardState;
  private final Map<LineEntry, Integer> tries = new HashMap<>();
  private State state = new Idle();

  private sealed interface State {}

  private record Idle() implements State {}

  private record AwaitingRuling(long expectedGain) implements State {}

  /** An entry that the ward would ask to cancel, and as its gain the ward's share of the fare. */
  private record Candidate(LineEntry entry, long estimatedGain) {}

  TokenHolder(TokenWardState tokenState) {
    this.tokenState = tokenState;
    this.wardState = tokenState.wardState;
  }

  /** Takes in what the last iteration changed or tried on its own lines. */
  void applyResult(News result) {
    state = new Idle();
    Set<String> towns = tokenState.network.towns().stream().map(LineTown::name).collect(toSet());
    wardState.updateTable(
        result.getTable().stream().filter(row -> towns.contains(row.getTown())).toList());
    TableEntry tried = result.getTried();
    if (tried != null && tokenState.usersByLine.containsKey(tried.getLine())) {
      tries.merge(LineEntry.of(tokenState.network, tried), 1, Integer::sum);
    }
  }

  /** Its vote in an election. It takes no search, and is zero if the ward has nothing to ask. */
  long estimatedGain() {
    return bestCandidate().map(Candidate::estimatedGain).orElse(0L);
  }

  private Optional<Candidate> bestCandidate() {
    SeatsTable own = tokenState.ownSeats();
    SeatsTable all = wardState.table();
    return LineEntry.all(tokenState.network).stream()
        .filter(entry -> entry.riders(own) > 0 && triesOf(entry) < TRIES_PER_ENTRY)
        .map(entry -> new Candidate(entry, entry.fare(all) * entry.riders(own) / entry.riders(all)))
        .map(
            it ->
                triesOf(it.entry) == 0
                    ? it
                    : new Candidate(it.entry, it.estimatedGain / SECOND_TRY_DIVISOR))
        .max(comparingLong(Candidate::estimatedGain));
  }

  private int triesOf(LineEntry entry) {
    return tries.getOrDefault(entry, 0);
  }

  void receive(Event event) {
    if (event.getBody() instanceof TokenPassed token) {
      require(Idle.class, state, event);
      request(token.getIteration(), bestCandidate().orElseThrow().entry, event);
    } else if (event.getBody() instanceof ChangeRefused refusal) {
      long expectedGain = require(AwaitingRuling.class, state, event).expectedGain;
      state = new Idle();
      long worth = (long) (expectedGain / wardState.pointPrice());
      tokenState.sendToWard(
          Address.wardName(event.getSender()),
          event,
          new TokensBid(refusal.getIteration(), Math.min(tokenState.bidTokens, worth)));
    }
  }

  private void request(int iteration, LineEntry entry, Event cause) {
    Ask ask = entry.ask(0, tokenState.workLimit, wardState.table());
    Roster found = ChangeSearch.find(wardState, ask).orElse(null);
    long expectedGain =
        found == null ? 0 : entry.fare(wardState.table()) - tokenState.costOfLeaving(entry, found);
    if (found == null || expectedGain <= 0) {
      tokenState.sendToTransport(
          cause,
          new ChangeAnswers(iteration, entry.toTableEntry())
              .declined(wardState.takeUnreportedWork()));
      return;
    }
    state = new AwaitingRuling(expectedGain);
    Proposal own = wardState.propose(found, cause);
    tokenState.sendToWard(
        requireNonNull(tokenState.managerByLine.get(entry.line().name())),
        cause,
        SlotChangeRequested.newBuilder()
            .setIteration(iteration)
            .setAsk(ask)
            .setProposal(own)
            .setExpectedGain(expectedGain)
            .setWork(wardState.takeUnreportedWork())
            .build());
  }
}
