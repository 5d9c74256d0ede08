package org.wardline.transport.protocol.token;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static org.wardline.log.agent.StateCheck.require;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.events.AssessmentRequested;
import org.wardline.events.ChangeDeclined;
import org.wardline.events.ChangeRuled;
import org.wardline.events.ElectionRequested;
import org.wardline.events.Event;
import org.wardline.events.FinalSeatsRequested;
import org.wardline.events.InitialSolutionFound;
import org.wardline.events.LineUsers;
import org.wardline.events.News;
import org.wardline.events.Proposal;
import org.wardline.events.TableEntry;
import org.wardline.events.TokenReturned;
import org.wardline.events.WardProposal;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.AwaitedAnswers;
import org.wardline.log.agent.Outbox;
import org.wardline.negotiation.RunTerms;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.transport.protocol.AgreementRecorder;
import org.wardline.transport.protocol.PeerProtocol;
import org.wardline.transport.protocol.ProtocolContext;
import org.wardline.transport.protocol.TableUpdates;

/**
 * The transport agent's small part while the wards negotiate among themselves.
 *
 * <pre>
 * Assessing  stage I: every ward sends InitialSolutionFound, and those that pay are kept
 * Changing   stage II and the bids: each ChangeRuled is recorded, and the holder calls an election
 * Finishing  TokenReturned has come, but not yet each line's FinalSeatsRequested
 * Rationing  see {@link SeatRationing}
 * </pre>
 *
 * After a roll call the tree and the managers may be gone, so Assessing begins again.
 */
public final class TokenProtocol extends PeerProtocol {
  private static final int USUAL_REQUESTS = 60;
  private static final int REQUESTS_PER_WARD = 2;
  private static final double USUAL_WORK = 0.5;

  private final ProtocolContext context;
  private final Outbox outbox;
  private final AgreementRecorder recorder;
  private final TokenAccounts accounts;
  private final double workLimit;
  private final Map<String, List<String>> linesByWard;
  private final TableUpdates tableUpdates;
  private final Set<String> unfinishedLines = new HashSet<>();
  private int requestsLeft;
  private int iteration;
  private State state = new NotStarted();

  private sealed interface State {}

  private record NotStarted() implements State {}

  private record Assessing(AwaitedAnswers solutions) implements State {}

  private record Changing() implements State {}

  private record Finishing(Event tokenReturn) implements State {}

  private record Rationing(SeatRationing seats) implements State {}

  public TokenProtocol(ProtocolContext context) {
    super(context.outbox());
    RunTerms terms = new RunTerms(context.terms());
    SeatsTable table = context.tracker().table();
    this.context = context;
    outbox = context.outbox();
    recorder = new AgreementRecorder(context);
    accounts = new TokenAccounts(outbox);
    workLimit = terms.work(USUAL_WORK);
    linesByWard = new LinkedHashMap<>(context.linesByWard());
    tableUpdates =
        new TableUpdates(table, table.network().lines().stream().map(Line::name).toList());
    requestsLeft =
        context.forEachWeek(
            terms.rounds(USUAL_REQUESTS + REQUESTS_PER_WARD * linesByWard.size(), 6));
  }

  @Override
  public void start(Event cause) {
    iteration++;

    unfinishedLines.clear();
    linesByWard.values().forEach(unfinishedLines::addAll);
    state = new Assessing(AwaitedAnswers.ofWards(linesByWard.keySet(), cause));
    linesByWard.forEach(
        (ward, lines) ->
            outbox.send(
                Address.ward(ward),
                cause,
                AssessmentRequested.newBuilder()
                    .setIteration(iteration)
                    .setUsers(lines.stream().map(this::usersOf).toList())
                    .setTable(new TableUpdates(context.tracker().table(), lines).changedRows())
                    .setTokens(accounts.balance(ward))
                    .setWorkLimit(workLimit)
                    .build()));
  }

  private LineUsers usersOf(String line) {
    return new LineUsers(
        line,
        linesByWard.entrySet().stream()
            .filter(ward -> ward.getValue().contains(line))
            .map(Map.Entry::getKey)
            .toList());
  }

  @Override
  protected void receiveInIteration(Event event) {
    Object body = event.getBody();
    if (state instanceof Rationing rationing) {
      rationing.seats.receive(event);
    } else if (body instanceof InitialSolutionFound) {
      AwaitedAnswers answers = require(Assessing.class, state, event).solutions;
      answers.take(event);
      if (answers.isComplete()) {
        state = new Changing();
        recordInitialSolutions(answers.ofKind(InitialSolutionFound.class), answers.latest());
      }
    } else if (body instanceof ChangeRuled ruling) {
      require(Changing.class, state, event);
      recordRuling(ruling, event);
    } else if (body instanceof ChangeDeclined withdrawal) {
      require(Changing.class, state, event);
      requestElection(
          Address.wardName(event.getSender()), List.of(), withdrawal.getEntry(), List.of(), event);
    } else if (body instanceof FinalSeatsRequested request) {
      unfinishedLines.remove(request.getLine());
    } else if (body instanceof TokenReturned) {
      require(Changing.class, state, event);
      state = new Finishing(event);
    }
    if (state instanceof Finishing finishing && unfinishedLines.isEmpty()) {
      startRationing(finishing.tokenReturn);
    }
  }

  private void startRationing(Event cause) {
    SeatRationing seats = new SeatRationing(outbox, recorder, accounts, workLimit, iteration);
    state = new Rationing(seats);
    seats.next(cause);
  }

  /** The ward with the highest cost comes first, and is the first to hold the token. */
  private void recordInitialSolutions(Map<String, InitialSolutionFound> found, Event cause) {
    List<String> wards = new ArrayList<>(found.keySet());
    wards.sort(comparingLong(ward -> -requireNonNull(found.get(ward)).getCost()));
    List<WardProposal> proposals = new ArrayList<>();
    for (String ward : wards) {
      Proposal proposal = requireNonNull(found.get(ward)).getProposal();
      if (proposal != null) {
        proposals.add(new WardProposal(ward, proposal));
      }
    }
    List<WardProposal> kept = recorder.proposalPricer().thoseThatPay(proposals);
    recorder.keep(iteration, kept, cause);
    requestElection(wards.get(0), kept, null, wards.subList(1, wards.size()), cause);
  }

  /** Each user priced its own part alone, so the whole is priced again. */
  private void recordRuling(ChangeRuled ruling, Event cause) {
    List<WardProposal> kept =
        accounts.canPay(ruling.getPayments())
            ? recorder.proposalPricer().allOrNone(ruling.getProposals())
            : List.of();
    if (!kept.isEmpty()) {
      accounts.pay(iteration, ruling.getPayments(), cause);
      recorder.keep(iteration, kept, cause);
    }
    requestElection(ruling.getHolder(), kept, ruling.getEntry(), List.of(), cause);
  }

  private void requestElection(
      String holder,
      List<WardProposal> kept,
      @Nullable TableEntry tried,
      List<String> unvisited,
      Event cause) {
    List<String> movers = kept.stream().map(WardProposal::getWard).toList();
    News news =
        News.newBuilder()
            .setTable(tableUpdates.changedRows())
            .setMovers(movers)
            .setTried(tried)
            .setLast(requestsLeft-- <= 0)
            .build();
    outbox.send(Address.ward(holder), cause, new ElectionRequested(++iteration, news, unvisited));
  }

  @Override
  protected Set<String> parties() {
    return state instanceof Rationing rationing && rationing.seats.isOver()
        ? Set.of()
        : linesByWard.keySet().stream()
            .map(Address::ward)
            .collect(toCollection(LinkedHashSet::new));
  }

  @Override
  protected int iteration() {
    return state instanceof Rationing rationing ? rationing.seats.iteration() : iteration;
  }

  @Override
  protected void resume(Set<String> wards, List<String> managers, Event cause) {
    linesByWard.keySet().removeAll(wards);
    recorder.seatHolders().markAbsent(wards);
    if (state instanceof Rationing rationing) {
      rationing.seats.next(cause);
    } else if (requestsLeft-- <= 0) {
      // A dropped iteration counts, so that even a time-out that is too short lets the run end.
      startRationing(cause);
    } else {
      start(cause);
    }
  }
}
