package org.wardline.transport.protocol;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Event;
import org.wardline.events.Proposal;
import org.wardline.events.Rebase;
import org.wardline.events.SolutionKept;
import org.wardline.events.WardProposal;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.changes.ProposalPricer;
import org.wardline.negotiation.changes.SeatHolders;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.transport.plan.PlanTracker;

/** Records what the paper's protocols agree, and tells each ward to keep its new solution. */
public final class AgreementRecorder {
  private final PlanTracker tracker;
  private final Outbox outbox;
  private final double pointPrice;
  private final SeatHolders seatHolders;

  public AgreementRecorder(ProtocolContext context) {
    tracker = context.tracker();
    outbox = context.outbox();
    pointPrice = Money.pointPrice(context.hospital());
    seatHolders = new SeatHolders(tracker.table().network());
    context
        .linesByWard()
        .keySet()
        .forEach(ward -> seatHolders.add(ward, tracker.agreement(ward).changes()));
  }

  public SeatHolders seatHolders() {
    return seatHolders;
  }

  /** For a protocol in which only the wards have permitted ranges. */
  public ProposalPricer proposalPricer() {
    return proposalPricer(null);
  }

  public ProposalPricer proposalPricer(@Nullable Long pointsLeft) {
    return new ProposalPricer(tracker.table(), pointPrice, pointsLeft);
  }

  /** The proposals are from different wards, and stand or fall together. */
  public void keep(int iteration, List<WardProposal> proposals, Event cause) {
    PricedTable prices = new PricedTable(tracker.table(), 0);
    long transportCost = tracker.transportCost();
    long points = tracker.pointsGivenUp();
    List<PlanTracker.Change> changes = new ArrayList<>();
    for (WardProposal each : proposals) {
      Proposal proposal = each.getProposal();
      int draft = draftOf(each);
      changes.add(
          new PlanTracker.Change(
              each.getWard(), draft, proposal.getChange(), proposal.getPoints()));
      seatHolders.add(each.getWard(), proposal.getChange());
      transportCost += prices.add(proposal.getChange());
      points += proposal.getPoints();
      outbox.send(
          Address.ward(each.getWard()),
          cause,
          SolutionKept.newBuilder()
              .setIteration(iteration)
              .setDraft(draft)
              .setChange(proposal.getChange())
              .setPoints(proposal.getPoints())
              .setTransportCost(transportCost)
              .setPointsGivenUp(points)
              .setToFollow(proposals.size() - changes.size())
              .build());
    }
    tracker.agree(changes);
  }

  /** The ward may have had another proposal kept since it made this one. */
  private int draftOf(WardProposal kept) {
    int standing = tracker.agreement(kept.getWard()).draft();
    return kept.getProposal().getAlongside().stream()
        .filter(rebase -> rebase.getFrom() == standing)
        .map(Rebase::getTo)
        .findFirst()
        .orElse(kept.getProposal().getDraft());
  }
}
