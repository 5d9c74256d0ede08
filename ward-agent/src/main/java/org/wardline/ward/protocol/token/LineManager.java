package org.wardline.ward.protocol.token;

import static java.util.Objects.requireNonNull;
import static org.wardline.log.agent.StateCheck.require;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wardline.events.ChangeCosted;
import org.wardline.events.ChangeOffered;
import org.wardline.events.ChangeRefused;
import org.wardline.events.ChangeRuled;
import org.wardline.events.Event;
import org.wardline.events.OfferAnswered;
import org.wardline.events.Payment;
import org.wardline.events.SlotChangeRequested;
import org.wardline.events.TokensBid;
import org.wardline.events.TokensOffered;
import org.wardline.events.WardProposal;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.AwaitedAnswers;

/**
 * Steps 7 and 9, for the ward that manages the line of a request. As soon as the costs reach the
 * gain, it rules against the request.
 *
 * <pre>
 * Idle               -> AwaitingOwnCost     SlotChangeRequested: it asks its own ward first
 * AwaitingOwnCost    -> AwaitingOtherCosts  ChangeCosted: it asks the line's other users
 * AwaitingOtherCosts -> Idle                every ChangeCosted: it approves
 * AwaitingOtherCosts -> AwaitingBid         or the normalised costs are too high: ChangeRefused
 * AwaitingBid        -> AwaitingAcceptance  TokensBid: it offers them to those who lose points
 * AwaitingAcceptance -> Idle                every OfferAnswered: it approves if all accept
 * </pre>
 *
 * Every ruling goes to the transport agent, as ChangeRuled.
 */
final class LineManager {
  private final TokenWardState tokenState;
  private State state = new Idle();

  private sealed interface State {}

  private sealed interface AwaitingAnswers extends State {
    AwaitedAnswers answers();
  }

  private sealed interface AwaitingCosts extends AwaitingAnswers {
    OpenRequest request();
  }

  private record Idle() implements State {}

  private record AwaitingOwnCost(OpenRequest request, AwaitedAnswers answers)
      implements AwaitingCosts {}

  private record AwaitingOtherCosts(OpenRequest request, AwaitedAnswers answers)
      implements AwaitingCosts {}

  private record AwaitingBid(OpenRequest request) implements State {}

  private record AwaitingAcceptance(
      OpenRequest request, List<Payment> payments, AwaitedAnswers answers)
      implements AwaitingAnswers {}

  /** The holder's request, with the costs that the line's users have stated so far, by ward. */
  private record OpenRequest(
      String holder, SlotChangeRequested body, Map<String, ChangeCosted> costs) {
    int iteration() {
      return body.getIteration();
    }

    List<WardProposal> usersProposals() {
      List<WardProposal> proposals = new ArrayList<>();
      costs.forEach(
          (ward, cost) -> {
            if (cost.getProposal() != null) {
              proposals.add(new WardProposal(ward, cost.getProposal()));
            }
          });
      return proposals;
    }
  }

  LineManager(TokenWardState tokenState) {
    this.tokenState = tokenState;
  }

  void receive(Event event) {
    Object body = event.getBody();
    if (body instanceof SlotChangeRequested requested) {
      require(Idle.class, state, event);
      OpenRequest request =
          new OpenRequest(Address.wardName(event.getSender()), requested, new LinkedHashMap<>());
      state = new AwaitingOwnCost(request, offerChange(request, List.of(tokenState.name), event));
    } else if (body instanceof ChangeCosted) {
      require(AwaitingCosts.class, state, event).answers().take(event);
    } else if (body instanceof TokensBid bid) {
      state = offerTokens(require(AwaitingBid.class, state, event).request, bid.getTokens(), event);
    } else if (body instanceof OfferAnswered) {
      require(AwaitingAcceptance.class, state, event).answers.take(event);
    }
    // A step that has nobody to ask is complete at once.
    while (state instanceof AwaitingAnswers awaiting && awaiting.answers().isComplete()) {
      state =
          awaiting instanceof AwaitingCosts costs
              ? compareCosts(costs)
              : ruleOnBid((AwaitingAcceptance) awaiting);
    }
  }

  private AwaitedAnswers offerChange(OpenRequest request, List<String> wards, Event cause) {
    List<String> asked = wards.stream().filter(ward -> !ward.equals(request.holder)).toList();
    ChangeOffered offer = new ChangeOffered(request.iteration(), request.body.getAsk());
    asked.forEach(ward -> tokenState.sendToWard(ward, cause, offer));
    return AwaitedAnswers.ofWards(asked, cause);
  }

  private State compareCosts(AwaitingCosts answered) {
    OpenRequest request = answered.request();
    Event cause = answered.answers().latest();
    request.costs.putAll(answered.answers().ofKind(ChangeCosted.class));
    long gain = request.body.getExpectedGain();
    if (request.costs.values().stream().mapToLong(ChangeCosted::getCost).sum() >= gain) {
      return reject(request, cause);
    }
    if (answered instanceof AwaitingOwnCost) {
      List<String> others =
          new ArrayList<>(tokenState.usersOf(request.body.getAsk().getEntry().getLine()));
      others.remove(tokenState.name);
      return new AwaitingOtherCosts(request, offerChange(request, others, cause));
    }
    if (normalisedCosts(request) < normalised(request.holder, gain)) {
      return approve(request, List.of(), cause);
    }
    tokenState.sendToWard(request.holder, cause, new ChangeRefused(request.iteration()));
    return new AwaitingBid(request);
  }

  private double normalisedCosts(OpenRequest request) {
    double sum = 0;
    for (Map.Entry<String, ChangeCosted> cost : request.costs.entrySet()) {
      sum += normalised(cost.getKey(), cost.getValue().getCost());
    }
    return sum;
  }

  /** Step 5: on this scale every ward's cost range is 1. */
  private double normalised(String ward, long amount) {
    return (double) amount / requireNonNull(tokenState.costRangeByWard.get(ward));
  }

  /** Offers each ward the points that it would lose, or its part of the bid if that falls short. */
  private State offerTokens(OpenRequest request, long bid, Event cause) {
    List<WardProposal> losers =
        request.usersProposals().stream().filter(it -> it.getProposal().getPoints() > 0).toList();
    long lost = losers.stream().mapToLong(it -> it.getProposal().getPoints()).sum();
    List<Payment> payments = new ArrayList<>();
    for (WardProposal loser : losers) {
      long tokens = loser.getProposal().getPoints() * Math.min(bid, lost) / lost;
      payments.add(new Payment(loser.getWard(), tokens));
      tokenState.sendToWard(loser.getWard(), cause, new TokensOffered(request.iteration(), tokens));
    }
    payments.add(
        new Payment(request.holder, -payments.stream().mapToLong(Payment::getTokens).sum()));
    List<String> asked = losers.stream().map(WardProposal::getWard).toList();
    return new AwaitingAcceptance(request, payments, AwaitedAnswers.ofWards(asked, cause));
  }

  private State ruleOnBid(AwaitingAcceptance answered) {
    Collection<OfferAnswered> replies = answered.answers.ofKind(OfferAnswered.class).values();
    Event cause = answered.answers.latest();
    return replies.stream().allMatch(OfferAnswered::getAccepted)
        ? approve(answered.request, answered.payments, cause)
        : reject(answered.request, cause);
  }

  private State approve(OpenRequest request, List<Payment> payments, Event cause) {
    List<WardProposal> proposals = new ArrayList<>();
    proposals.add(new WardProposal(request.holder, request.body.getProposal()));
    proposals.addAll(request.usersProposals());
    tokenState.sendToTransport(
        cause, ruling(request).setProposals(proposals).setPayments(payments).build());
    return new Idle();
  }

  private State reject(OpenRequest request, Event cause) {
    tokenState.sendToTransport(
        cause, ruling(request).setProposals(List.of()).setPayments(List.of()).build());
    return new Idle();
  }

  private static ChangeRuled.Builder ruling(OpenRequest request) {
    return ChangeRuled.newBuilder()
        .setIteration(request.iteration())
        .setEntry(request.body.getAsk().getEntry())
        .setHolder(request.holder);
  }
}
