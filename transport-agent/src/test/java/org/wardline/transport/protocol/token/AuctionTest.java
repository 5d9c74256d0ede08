package org.wardline.transport.protocol.token;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wardline.events.Payment;
import org.wardline.events.Proposal;
import org.wardline.events.SeatBidPlaced;
import org.wardline.events.WardProposal;
import org.wardline.negotiation.changes.ProposalPricer;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.transport.protocol.OneLine;

class AuctionTest {
  @Test
  void theLowestBidderMovesAndTheOthersPayItsBid() {
    Auction auction = Auction.of(bids(30, 10, 20), pricer(5));

    assertThat(auction.losers()).extracting(WardProposal::getWard).containsExactly("B");
    assertThat(auction.payments())
        .containsExactly(new Payment("A", -10L), new Payment("C", -10L), new Payment("B", 20L));
  }

  @Test
  void asManyMoveAsTheVehicleLeavesBehind() {
    Auction auction = Auction.of(bids(30, 10, 21), pricer(6));

    assertThat(auction.payments())
        .containsExactly(new Payment("A", -21L), new Payment("B", 10L), new Payment("C", 11L));
  }

  @Test
  void aWardThatCannotMovePaysNoMoreThanItBid() {
    Map<String, SeatBidPlaced> bids = bids(30, 10, 20);
    bids.put(
        "A",
        SeatBidPlaced.newBuilder()
            .setIteration(1)
            .setTokens(3L)
            .setProposal(null)
            .setWork(null)
            .build());

    assertThat(Auction.of(bids, pricer(5)).payments())
        .containsExactly(new Payment("A", -3L), new Payment("C", -10L), new Payment("B", 13L));
  }

  @Test
  void nobodyMovesIfAFallbackRideIsCheaper() {
    assertThat(Auction.of(bids(300, 200, 250), pricer(5)))
        .isEqualTo(new Auction(List.of(), List.of()));
  }

  private static Map<String, SeatBidPlaced> bids(long... points) {
    Map<String, SeatBidPlaced> bids = new LinkedHashMap<>();
    for (long worth : points) {
      Proposal move =
          Proposal.newBuilder()
              .setDraft(1)
              .setChange(List.of(OneLine.seats(0, -1)))
              .setPoints(worth)
              .setAlongside(List.of())
              .build();
      bids.put(
          Character.toString('A' + bids.size()),
          SeatBidPlaced.newBuilder()
              .setIteration(1)
              .setTokens(worth)
              .setProposal(move)
              .setWork(null)
              .build());
    }
    return bids;
  }

  private static ProposalPricer pricer(int riders) {
    SeatsTable table = new SeatsTable(OneLine.network());
    table.add(List.of(OneLine.seats(0, riders)));
    return new ProposalPricer(table, 1, null);
  }
}
