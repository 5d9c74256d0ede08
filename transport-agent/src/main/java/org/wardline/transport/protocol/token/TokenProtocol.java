package org.wardline.transport.protocol.token;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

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
 * ASSESSING  stage I: every ward sends InitialSolutionFound, and those that pay are booked
 * CHANGING   stage II and the bids: each ChangeRuled is booked, and the holder calls an election
 * RATIONING  after TokenReturned and each line's FinalSeatsRequested: see {@link SeatRationing}
 * over
 * </pre>
 *
 * After a roll call the tree and the managers may be gone, so ASSESSING begins again.
 */
public final class TokenProtocol extends PeerProtocol {
  private static final int USUAL_REQUESTS = 60;
  private static final int REQUESTS_PER_WARD = 2;
  private static final double USUAL_WORK = 0.5;

  private final ProtocolContext floor;
  private final Outbox outbox;
  private final AgreementRecorder notary;
  private final TokenAccounts bank;
  private final double workLimit;
  private final Map<String, List<String>> linesByWard;
  private final TableUpdates feed;
  private final Set<String> unfinishedLines = new HashSet<>();
  private int requestsLeft;
  private int iteration;
  private @Nullable AwaitedAnswers assessments;
  private @Nullable Event tokenReturn;
  private @Nullable SeatRationing rationing;

  public TokenProtocol(ProtocolContext floor) {
    super(floor.outbox());
    RunTerms terms = new RunTerms(floor.terms());
    SeatsTable table = floor.ledger().table();
    this.floor = floor;
    outbox = floor.outbox();
    notary = new AgreementRecorder(floor);
    bank = new TokenAccounts(outbox);
    workLimit = terms.work(USUAL_WORK);
    linesByWard = new LinkedHashMap<>(floor.linesByWard());
    feed = new TableUpdates(table, table.network().lines().stream().map(Line::name).toList());
    requestsLeft = terms.rounds(USUAL_REQUESTS + REQUESTS_PER_WARD * linesByWard.size(), 6);
  }

  @Override
  public void start(Event cause) {
    iteration++;
    tokenReturn = null;
    unfinishedLines.clear();
    linesByWard.values().forEach(unfinishedLines::addAll);
    assessments = AwaitedAnswers.ofWards(linesByWard.keySet(), cause);
    linesByWard.forEach(
        (ward, lines) ->
            outbox.send(
                Address.ward(ward),
                cause,
                new AssessmentRequested(
                    iteration,
                    lines.stream().map(this::usersOf).toList(),
                    new TableUpdates(floor.ledger().table(), lines).news(),
                    bank.balance(ward),
                    workLimit)));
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
  protected void hear(Event event) {
    Object body = event.getBody();
    if (rationing != null) {
      rationing.receive(event);
    } else if (body instanceof InitialSolutionFound) {
      AwaitedAnswers answers = requireNonNull(assessments);
      answers.take(event);
      if (answers.isComplete()) {
        bookInitialSolutions(answers.ofKind(InitialSolutionFound.class), answers.latest());
      }
    } else if (body instanceof ChangeRuled ruling) {
      book(ruling, event);
    } else if (body instanceof ChangeDeclined withdrawal) {
      requestElection(
          Address.wardName(event.getSender()), List.of(), withdrawal.getEntry(), List.of(), event);
    } else if (body instanceof FinalSeatsRequested request) {
      unfinishedLines.remove(request.getLine());
    } else if (body instanceof TokenReturned) {
      tokenReturn = event;
    }
    if (rationing == null && tokenReturn != null && unfinishedLines.isEmpty()) {
      rationing = new SeatRationing(outbox, notary, bank, workLimit, iteration);
      rationing.next(tokenReturn);
    }
  }

  /** The most complex ward comes first, and is the first to hold the token. */
  private void bookInitialSolutions(Map<String, InitialSolutionFound> found, Event cause) {
    List<String> wards = new ArrayList<>(found.keySet());
    wards.sort(comparingLong(ward -> -requireNonNull(found.get(ward)).getCost()));
    List<WardProposal> proposals = new ArrayList<>();
    for (String ward : wards) {
      Proposal proposal = requireNonNull(found.get(ward)).getProposal();
      if (proposal != null) {
        proposals.add(new WardProposal(ward, proposal));
      }
    }
    List<WardProposal> kept = notary.scales().thoseThatPay(proposals);
    notary.keep(iteration, kept, cause);
    requestElection(wards.get(0), kept, null, wards.subList(1, wards.size()), cause);
  }

  /** Each user priced its own part alone, so the whole is priced again. */
  private void book(ChangeRuled ruling, Event cause) {
    List<WardProposal> kept =
        bank.canPay(ruling.getPayments())
            ? notary.scales().allOrNone(ruling.getProposals())
            : List.of();
    if (!kept.isEmpty()) {
      bank.pay(iteration, ruling.getPayments(), cause);
      notary.keep(iteration, kept, cause);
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
    News news = new News(feed.news(), movers, tried, requestsLeft-- <= 0);
    outbox.send(Address.ward(holder), cause, new ElectionRequested(++iteration, news, unvisited));
  }

  @Override
  protected Set<String> parties() {
    return rationing != null && rationing.isOver()
        ? Set.of()
        : linesByWard.keySet().stream()
            .map(Address::ward)
            .collect(toCollection(LinkedHashSet::new));
  }

  @Override
  protected int iteration() {
    return rationing == null ? iteration : rationing.iteration();
  }

  @Override
  protected void resume(Set<String> wards, List<String> managers, Event cause) {
    linesByWard.keySet().removeAll(wards);
    notary.holdings().markAbsent(wards);
    // A dropped iteration counts, so that even a time-out that is too short lets the run end.
    if (rationing == null && requestsLeft-- <= 0) {
      rationing = new SeatRationing(outbox, notary, bank, workLimit, iteration);
    }
    if (rationing == null) {
      start(cause);
    } else {
      rationing.next(cause);
    }
  }
}
