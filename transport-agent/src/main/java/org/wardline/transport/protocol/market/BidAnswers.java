package org.wardline.transport.protocol.market;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.wardline.events.BidAwarded;
import org.wardline.events.BidPlaced;
import org.wardline.events.BidRefused;
import org.wardline.events.Event;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.transport.plan.PlanTracker;

/** The two answers to a bid. */
record BidAnswers(PlanTracker tracker, Outbox outbox) {
  void award(String ward, BidPlaced bid, Event cause) {
    PlanTracker.Change change =
        new PlanTracker.Change(ward, bid.getDraft(), bid.getChange(), bid.getPoints());
    long saving = tracker.agree(List.of(change), requireNonNullElse(bid.getLaterCost(), 0L));
    outbox.send(
        Address.ward(ward),
        cause,
        BidAwarded.newBuilder()
            .setRound(bid.getRound())
            .setDraft(bid.getDraft())
            .setSaving(saving)
            .setTransportCost(tracker.transportCost())
            .setPointsGivenUp(tracker.pointsGivenUp())
            .build());
  }

  void refuse(String ward, BidPlaced bid, Event cause) {
    outbox.send(
        Address.ward(ward),
        cause,
        BidRefused.newBuilder().setRound(bid.getRound()).setDraft(bid.getDraft()).build());
  }
}
