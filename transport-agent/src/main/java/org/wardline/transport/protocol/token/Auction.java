package org.wardline.transport.protocol.token;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.wardline.events.Payment;
import org.wardline.events.SeatBidPlaced;
import org.wardline.events.WardProposal;
import org.wardline.negotiation.changes.ProposalPricer;

/**
 * The outcome of an auction for an entry's seats. The lowest bidders move, as many as save the
 * most. Each winner pays the highest losing bid, or its own if that is less, to the losers.
 */
record Auction(List<WardProposal> losers, List<Payment> payments) {
  static Auction of(Map<String, SeatBidPlaced> bids, ProposalPricer pricer) {
    ToLongFunction<String> bidOf = ward -> requireNonNull(bids.get(ward)).getTokens();
    List<WardProposal> movable = new ArrayList<>();
    bids.forEach(
        (ward, bid) -> {
          if (bid.getProposal() != null) {
            movable.add(new WardProposal(ward, bid.getProposal()));
          }
        });
    movable.sort(comparingLong(it -> bidOf.applyAsLong(it.getWard())));
    List<WardProposal> losers =
        IntStream.rangeClosed(0, movable.size())
            .mapToObj(count -> movable.subList(0, count))
            .min(comparingDouble(pricer::price))
            .orElseThrow();
    if (losers.isEmpty()) {
      return new Auction(List.of(), List.of());
    }
    List<String> losing = losers.stream().map(WardProposal::getWard).toList();
    long price = bidOf.applyAsLong(losing.get(losing.size() - 1));
    List<Payment> payments = new ArrayList<>();
    long undivided = 0;
    for (String ward : bids.keySet()) {
      if (!losing.contains(ward)) {
        long paid = Math.min(price, bidOf.applyAsLong(ward));
        payments.add(new Payment(ward, -paid));
        undivided += paid;
      }
    }
    for (int loser = 0; loser < losing.size(); loser++) {
      long share = undivided / (losing.size() - loser);
      payments.add(new Payment(losing.get(loser), share));
      undivided -= share;
    }
    return new Auction(losers, payments);
  }
}
