package org.wardline.ward.protocol.token;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.events.ChangeCosted;
import org.wardline.events.ChangeOffered;
import org.wardline.events.ChangeRefused;
import org.wardline.events.ChangeRuled;
import org.wardline.events.Event;
import org.wardline.events.OfferAnswered;
import org.wardline.events.Payment;
import org.wardline.events.SlotChangeRequested;
import org.wardline.events.TableEntry;
import org.wardline.events.TokensBid;
import org.wardline.events.TokensOffered;
import org.wardline.events.WardProposal;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.AwaitedAnswers;

/**
 * Steps 7 and 9, for the ward that manages the line of a request. Wherever the costs reach the
 * gain, it rules against the request.
 *
 * <pre>
 * SlotChangeRequested  it offers the change to its own ward
 * own ChangeCosted     it offers the change to the line's other users
 * all ChangeCosted     it approves, or sends ChangeRefused if the normalised costs are too high
 * TokensBid            it offers the tokens to the users that would lose points
 * all OfferAnswered    it approves if all accept
 * </pre>
 *
 * Every ruling goes to the transport agent, as ChangeRuled.
 */
final class LineManager {
  private final TokenWardState station;
  private @Nullable Hearing hearing;

  LineManager(TokenWardState station) {
    this.station = station;
  }

  void receive(Event event) {
    Object body = event.getBody();
    if (body instanceof SlotChangeRequested request) {
      hearing = new Hearing(request, event);
      hearing.offerTo(List.of(station.name), event);
    } else if (body instanceof ChangeCosted || body instanceof OfferAnswered) {
      requireNonNull(hearing).take(event);
    } else if (body instanceof TokensBid bid) {
      requireNonNull(hearing).shareOut(bid.getTokens(), event);
    }
  }

  /** One request for change, from its arrival to the ruling. */
  private final class Hearing {
    private final SlotChangeRequested request;
    private final String holder;
    private final int iteration;
    private final Map<String, ChangeCosted> costs = new LinkedHashMap<>();
    private final List<Payment> payments = new ArrayList<>();
    private AwaitedAnswers answers;
    private Runnable whenAnswered = () -> {};
    private boolean askedOthers;

    Hearing(SlotChangeRequested request, Event event) {
      this.request = request;
      holder = Address.wardName(event.getSender());
      iteration = request.getIteration();
      answers = AwaitedAnswers.ofWards(List.of(), event);
    }

    void take(Event answer) {
      answers.take(answer);
      if (answers.isComplete()) {
        whenAnswered.run();
      }
    }

    private void await(List<String> wards, Event cause, Runnable then) {
      answers = AwaitedAnswers.ofWards(wards, cause);
      whenAnswered = then;
      if (wards.isEmpty()) {
        then.run();
      }
    }

    void offerTo(List<String> wards, Event cause) {
      List<String> asked = wards.stream().filter(ward -> !ward.equals(holder)).toList();
      ChangeOffered offer = new ChangeOffered(iteration, request.getAsk());
      asked.forEach(ward -> station.tell(ward, cause, offer));
      await(asked, cause, this::weigh);
    }

    private void weigh() {
      Event cause = answers.latest();
      costs.putAll(answers.ofKind(ChangeCosted.class));
      long gain = request.getExpectedGain();
      if (costs.values().stream().mapToLong(ChangeCosted::getCost).sum() >= gain) {
        rule(false, cause);
      } else if (!askedOthers) {
        askedOthers = true;
        List<String> users =
            new ArrayList<>(station.usersOf(request.getAsk().getEntry().getLine()));
        users.remove(station.name);
        offerTo(users, cause);
      } else if (normalisedCosts() < normalised(holder, gain)) {
        rule(true, cause);
      } else {
        station.tell(holder, cause, new ChangeRefused(iteration));
      }
    }

    private double normalisedCosts() {
      double sum = 0;
      for (Map.Entry<String, ChangeCosted> cost : costs.entrySet()) {
        sum += normalised(cost.getKey(), cost.getValue().getCost());
      }
      return sum;
    }

    /** Step 5: on this scale every ward's cost range is 1. */
    private double normalised(String ward, long amount) {
      return (double) amount / requireNonNull(station.ranges.get(ward));
    }

    /** Offers each loser the points that it would lose, or its share if the bid falls short. */
    void shareOut(long bid, Event cause) {
      List<WardProposal> losers =
          usersProposals().stream().filter(it -> it.getProposal().getPoints() > 0).toList();
      long lost = losers.stream().mapToLong(it -> it.getProposal().getPoints()).sum();
      for (WardProposal loser : losers) {
        long tokens = loser.getProposal().getPoints() * Math.min(bid, lost) / lost;
        payments.add(new Payment(loser.getWard(), tokens));
        station.tell(loser.getWard(), cause, new TokensOffered(iteration, tokens));
      }
      payments.add(new Payment(holder, -payments.stream().mapToLong(Payment::getTokens).sum()));
      await(losers.stream().map(WardProposal::getWard).toList(), cause, this::closeBid);
    }

    private void closeBid() {
      Collection<OfferAnswered> replies = answers.ofKind(OfferAnswered.class).values();
      rule(replies.stream().allMatch(OfferAnswered::getAccepted), answers.latest());
    }

    private List<WardProposal> usersProposals() {
      List<WardProposal> proposals = new ArrayList<>();
      costs.forEach(
          (ward, cost) -> {
            if (cost.getProposal() != null) {
              proposals.add(new WardProposal(ward, cost.getProposal()));
            }
          });
      return proposals;
    }

    private void rule(boolean approved, Event cause) {
      List<WardProposal> proposals = new ArrayList<>();
      if (approved) {
        proposals.add(new WardProposal(holder, request.getProposal()));
        proposals.addAll(usersProposals());
      }
      TableEntry entry = request.getAsk().getEntry();
      station.report(
          cause,
          new ChangeRuled(iteration, entry, holder, proposals, approved ? payments : List.of()));
    }
  }
}
