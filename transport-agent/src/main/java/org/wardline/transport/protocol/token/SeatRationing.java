package org.wardline.transport.protocol.token;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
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
 * REFUSED    its wards have SeatsRefused, and those that lose nothing by moving approve
 * AUCTIONED  if it still overflows: its wards have AuctionOpened, and send SeatBidPlaced
 * settled    whoever is left over rides in a further vehicle, or takes a fallback ride
 * </pre>
 */
final class SeatRationing {
  private final Outbox outbox;
  private final AgreementRecorder notary;
  private final TokenAccounts bank;
  private final double workLimit;
  private final SeatsTable table;
  private final Queue<LineEntry> entries;
  private int iteration;
  private @Nullable Round round;

  private record Round(LineEntry entry, boolean auction, AwaitedAnswers answers) {}

  SeatRationing(
      Outbox outbox,
      AgreementRecorder notary,
      TokenAccounts bank,
      double workLimit,
      int iteration) {
    this.outbox = outbox;
    this.notary = notary;
    this.bank = bank;
    this.workLimit = workLimit;
    this.iteration = iteration;
    table = notary.holdings().table();
    entries = new ArrayDeque<>(LineEntry.on(table.network(), table.network().lines()));
  }

  int iteration() {
    return iteration;
  }

  boolean isOver() {
    return round == null;
  }

  /** Goes on to the next entry that overflows. */
  void next(Event cause) {
    round = null;
    while (round == null && !entries.isEmpty()) {
      askIfOverflowing(entries.remove(), false, cause);
    }
  }

  private void askIfOverflowing(LineEntry entry, boolean auction, Event cause) {
    Map<String, Integer> holders = notary.holdings().holders(entry);
    if (holders.isEmpty() || !entry.isShortOfSeats(table)) {
      return;
    }
    iteration++;
    round = new Round(entry, auction, AwaitedAnswers.ofWards(holders.keySet(), cause));
    holders.forEach(
        (ward, held) -> {
          Ask ask = entry.ask(held - 1, workLimit, table);
          outbox.send(
              Address.ward(ward),
              cause,
              auction
                  ? new AuctionOpened(iteration, ask, bank.balance(ward))
                  : new SeatsRefused(iteration, ask));
        });
  }

  void receive(Event answer) {
    Round now = requireNonNull(round);
    now.answers.take(answer);
    if (!now.answers.isComplete()) {
      return;
    }
    Event cause = now.answers.latest();
    round = null;
    if (now.auction) {
      Auction auction = Auction.of(now.answers.ofKind(SeatBidPlaced.class), notary.scales());
      if (bank.canPay(auction.payments())) {
        bank.pay(iteration, auction.payments(), cause);
        notary.keep(iteration, auction.losers(), cause);
      }
    } else {
      List<WardProposal> volunteers = ProposalPricer.approvals(now.answers.ofKind(Object.class));
      notary.keep(iteration, notary.scales().thoseThatPay(volunteers), cause);
      askIfOverflowing(now.entry, true, cause);
    }
    if (round == null) {
      next(cause);
    }
  }
}
