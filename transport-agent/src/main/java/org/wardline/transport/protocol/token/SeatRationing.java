package org.wardline.transport.protocol.token;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.BiFunction;
import org.apache.avro.specific.SpecificRecord;
import org.wardline.events.Ask;
import org.wardline.events.AuctionOpened;
import org.wardline.events.Event;
import org.wardline.events.SeatBidPlaced;
import org.wardline.events.SeatsRefused;
import org.wardline.events.WardProposal;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.AwaitedAnswers;
import org.wardline.log.agent.Outbox;
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.changes.ProposalPricer;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.transport.protocol.AgreementRecorder;

/**
 * Step 10. Each entry that has more riders than the line's limit on vehicles allows, or where it
 * has no limit than one vehicle carries, goes
 *
 * <pre>
 * Refused    its wards have SeatsRefused, and those that lose nothing by moving approve
 * Auctioned  if it still overflows: its wards have AuctionOpened, and send SeatBidPlaced
 * then       whoever is left over rides in a further vehicle, or takes a fallback ride
 * </pre>
 */
final class SeatRationing {
  private final Outbox outbox;
  private final AgreementRecorder recorder;
  private final TokenAccounts accounts;
  private final double workLimit;
  private final SeatsTable table;
  private final Queue<LineEntry> entries;
  private int iteration;
  private State state = new NoEntryOpen();

  private sealed interface State {}

  private record NoEntryOpen() implements State {}

  private record Refused(LineEntry entry, AwaitedAnswers answers) implements State {}

  private record Auctioned(AwaitedAnswers bids) implements State {}

  SeatRationing(
      Outbox outbox,
      AgreementRecorder recorder,
      TokenAccounts accounts,
      double workLimit,
      int iteration) {
    this.outbox = outbox;
    this.recorder = recorder;
    this.accounts = accounts;
    this.workLimit = workLimit;
    this.iteration = iteration;
    table = recorder.seatHolders().table();
    entries = new ArrayDeque<>(LineEntry.all(table.network()));
  }

  int iteration() {
    return iteration;
  }

  boolean isOver() {
    return state instanceof NoEntryOpen;
  }

  /** Goes on to the next entry that overflows. */
  void next(Event cause) {
    state = new NoEntryOpen();
    while (!entries.isEmpty()) {
      LineEntry entry = entries.remove();
      if (overflows(entry)) {
        state =
            new Refused(
                entry, askHolders(entry, cause, (ward, ask) -> new SeatsRefused(iteration, ask)));
        return;
      }
    }
  }

  void receive(Event answer) {
    if (state instanceof Refused refused) {
      refused.answers.take(answer);
      if (refused.answers.isComplete()) {
        moveVolunteers(refused);
      }
    } else if (state instanceof Auctioned auctioned) {
      auctioned.bids.take(answer);
      if (auctioned.bids.isComplete()) {
        closeAuction(auctioned.bids);
      }
    } else {
      throw new IllegalStateException("No entry is being rationed");
    }
  }

  private void moveVolunteers(Refused refused) {
    Event cause = refused.answers.latest();
    List<WardProposal> volunteers = ProposalPricer.approvals(refused.answers.ofKind(Object.class));
    recorder.keep(iteration, recorder.proposalPricer().thoseThatPay(volunteers), cause);
    if (overflows(refused.entry)) {
      state =
          new Auctioned(
              askHolders(
                  refused.entry,
                  cause,
                  (ward, ask) -> new AuctionOpened(iteration, ask, accounts.balance(ward))));
    } else {
      next(cause);
    }
  }

  private void closeAuction(AwaitedAnswers bids) {
    Event cause = bids.latest();
    Auction auction = Auction.of(bids.ofKind(SeatBidPlaced.class), recorder.proposalPricer());
    if (accounts.canPay(auction.payments())) {
      accounts.pay(iteration, auction.payments(), cause);
      recorder.keep(iteration, auction.losers(), cause);
    }
    next(cause);
  }

  private boolean overflows(LineEntry entry) {
    return !recorder.seatHolders().holders(entry).isEmpty() && entry.isShortOfSeats(table);
  }

  /** In a new iteration, asks each ward on the entry to hold one seat fewer. */
  private AwaitedAnswers askHolders(
      LineEntry entry, Event cause, BiFunction<String, Ask, SpecificRecord> question) {
    iteration++;
    Map<String, Integer> holders = recorder.seatHolders().holders(entry);
    holders.forEach(
        (ward, held) ->
            outbox.send(
                Address.ward(ward),
                cause,
                question.apply(ward, entry.ask(held - 1, workLimit, table))));
    return AwaitedAnswers.ofWards(holders.keySet(), cause);
  }
}
