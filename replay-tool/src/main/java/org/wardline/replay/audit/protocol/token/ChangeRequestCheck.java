package org.wardline.replay.audit.protocol.token;

import static java.util.Comparator.comparing;
import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.wardline.replay.audit.basis.AddressCheck;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.protocol.AskCheck;
import org.wardline.replay.audit.protocol.OpenQuestions;
import org.wardline.replay.audit.wards.HospitalProgress;

/**
 * One request for change in the token protocol. It may be approved only if all the line's users
 * have costed it below the gain: on the manager's scale too, or else after a bid that all accept.
 */
final class ChangeRequestCheck {
  private final AskCheck asks;
  private final OpenQuestions questions;
  private final AssessmentCheck assessment;
  private final TokenBalances balances;
  private final SlotChangeRequested request;
  private final String holder;
  private final String manager;
  private final Map<String, ChangeCosted> costs = new LinkedHashMap<>();
  private final Map<String, Long> accepted = new HashMap<>();
  private State state = new Costing();

  private sealed interface State {}

  private record Costing() implements State {}

  private record Bidding(long tokens) implements State {}

  private record Ruled(State before, List<Payment> unpaid) implements State {}

  ChangeRequestCheck(
      HospitalProgress progress,
      OpenQuestions questions,
      AssessmentCheck assessment,
      TokenBalances balances,
      Event event,
      SlotChangeRequested request) {
    this.asks = new AskCheck(progress);
    this.questions = questions;
    this.assessment = assessment;
    this.balances = balances;
    this.request = request;
    holder = AddressCheck.fromWard(event, event.getRecipient());
    manager = AddressCheck.toWard(event, event.getSender());
    assessment.requireManager(request.getAsk().getEntry().getLine(), manager);
    asks.requireTrue(holder, request.getAsk());
    asks.requireMeets(holder, request.getProposal(), request.getAsk());
  }

  boolean check(Event event) {
    Object body = event.getBody();
    if (body instanceof ChangeOffered offer) {
      require(users().contains(ask(event)), "its recipient is not one of the line's other users");
      require(offer.getAsk().equals(request.getAsk()), "the holder asked for something else");
    } else if (body instanceof ChangeCosted cost) {
      questions.answer(event, ChangeOffered.class);
      String ward = Address.wardName(event.getSender());
      require(costs.put(ward, cost) == null, "the ward has costed the change before");
      if (cost.getProposal() != null) {
        asks.requireMeets(ward, cost.getProposal(), request.getAsk());
      }
    } else if (body instanceof ChangeRefused) {
      requireEqual("the ward that may bid", ask(event), holder);
      require(!paysOnTheManagersScale(), "the gain outweighs the costs");
    } else if (body instanceof TokensBid tokens) {
      questions.answer(event, ChangeRefused.class);
      balances.requireAffords(holder, tokens.getTokens());
      state = new Bidding(tokens.getTokens());
    } else if (body instanceof TokensOffered) {
      require(stateBeforeRuling() instanceof Bidding, "nothing was bid");
      ask(event);
    } else if (body instanceof OfferAnswered answer) {
      long offered = questions.answer(event, TokensOffered.class).getTokens();
      if (answer.getAccepted()) {
        accepted.put(Address.wardName(event.getSender()), offered);
      }
    } else if (body instanceof ChangeRuled ruling) {
      AddressCheck.requireAddresses(event, Address.ward(manager), Address.TRANSPORT);
      questions.requireNoneFrom(event.getSender());
      rule(ruling);
    } else {
      return false;
    }
    return true;
  }

  boolean isRuled() {
    return state instanceof Ruled;
  }

  private State stateBeforeRuling() {
    return state instanceof Ruled ruled ? ruled.before : state;
  }

  /** Whether the ruling lists this payment, which can be made once. */
  boolean takeRuledPayment(Payment payment) {
    return state instanceof Ruled ruled && ruled.unpaid.remove(payment);
  }

  private String ask(Event event) {
    require(!isRuled(), "the request has been ruled on");
    questions.ask(event);
    return AddressCheck.toWard(event, Address.ward(manager));
  }

  private void rule(ChangeRuled ruling) {
    require(!isRuled(), "the request has been ruled on");
    requireEqual("its holder", ruling.getHolder(), holder);
    requireEqual("its entry", ruling.getEntry(), request.getAsk().getEntry());
    state = new Ruled(state, new ArrayList<>(ruling.getPayments()));
    if (ruling.getProposals().isEmpty()) {
      require(ruling.getPayments().isEmpty(), "a refused request costs nothing");
      return;
    }
    require(costs.keySet().containsAll(users()), "not all the line's users have costed the change");
    long sum = costs.values().stream().mapToLong(ChangeCosted::getCost).sum();
    require(sum < request.getExpectedGain(), "the costs outweigh the gain");
    Set<WardProposal> proposals = new HashSet<>();
    proposals.add(new WardProposal(holder, request.getProposal()));
    costs.forEach(
        (ward, cost) -> {
          if (cost.getProposal() != null) {
            proposals.add(new WardProposal(ward, cost.getProposal()));
            require(
                stateBeforeRuling() instanceof Costing
                    || cost.getProposal().getPoints() <= 0
                    || accepted.containsKey(ward),
                "%s has accepted no tokens",
                ward);
          }
        });
    require(proposals.equals(Set.copyOf(ruling.getProposals())), "the wards proposed otherwise");
    requirePayments(ruling.getPayments());
  }

  private void requirePayments(List<Payment> payments) {
    Set<Payment> due = new HashSet<>();
    if (stateBeforeRuling() instanceof Bidding bid) {
      long price = accepted.values().stream().mapToLong(Long::longValue).sum();
      require(price <= bid.tokens, "it spends more tokens than were bid");
      accepted.forEach((ward, tokens) -> due.add(new Payment(ward, tokens)));
      due.add(new Payment(holder, -price));
    } else {
      require(paysOnTheManagersScale(), "on the manager's scale, the costs outweigh the gain");
    }
    require(due.equals(Set.copyOf(payments)), "its payments are not those that were accepted");
  }

  /** Summed in the order of asking, the manager first, since rounding depends on the order. */
  private boolean paysOnTheManagersScale() {
    List<String> wards = new ArrayList<>(users());
    wards.sort(comparing(ward -> !ward.equals(manager)));
    double sum = 0;
    for (String ward : wards) {
      ChangeCosted cost = Violation.present(costs.get(ward), ward + " has not costed the change");
      sum += (double) cost.getCost() / assessment.range(ward);
    }
    return sum < (double) request.getExpectedGain() / assessment.range(holder);
  }

  private List<String> users() {
    return assessment.usersOf(request.getAsk().getEntry().getLine()).stream()
        .filter(ward -> !ward.equals(holder))
        .toList();
  }
}
