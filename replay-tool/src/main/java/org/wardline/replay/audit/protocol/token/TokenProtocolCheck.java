package org.wardline.replay.audit.protocol.token;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Ask;
import org.wardline.events.AssessmentRequested;
import org.wardline.events.AuctionOpened;
import org.wardline.events.ChangeApproved;
import org.wardline.events.ChangeDeclined;
import org.wardline.events.ChangeRuled;
import org.wardline.events.ElectionRequested;
import org.wardline.events.Event;
import org.wardline.events.FinalSeatsRequested;
import org.wardline.events.InitialSolutionFound;
import org.wardline.events.Payment;
import org.wardline.events.Proposal;
import org.wardline.events.SeatBidPlaced;
import org.wardline.events.SeatsRefused;
import org.wardline.events.SlotChangeRequested;
import org.wardline.events.SolutionKept;
import org.wardline.events.TableEntry;
import org.wardline.events.TokensPaid;
import org.wardline.events.Town;
import org.wardline.log.agent.Address;
import org.wardline.replay.audit.basis.AddressCheck;
import org.wardline.replay.audit.protocol.PeerProtocolCheck;
import org.wardline.replay.audit.protocol.SolutionKeptCheck;
import org.wardline.replay.audit.protocol.TableCopy;
import org.wardline.replay.audit.wards.HospitalProgress;

/**
 * The token protocol. The costliest user manages a line, only the elected holder asks for a change,
 * only what wards proposed is kept, and bid tokens are conserved and never overspent.
 */
public final class TokenProtocolCheck extends PeerProtocolCheck {
  private final TokenBalances balances = new TokenBalances();
  // What the transport agent may keep in this iteration, by ward.
  private final Map<String, Proposal> keepable = new HashMap<>();
  private final List<String> movers = new ArrayList<>();
  private final TableCopy tableCopy;
  private AssessmentCheck assessment;
  private ElectionCheck election;
  private State state = new NoRequest();

  private sealed interface State {}

  /** The wards assess their rosters, or elect the holder of the token. */
  private record NoRequest() implements State {}

  /** It lasts until the next election, so that the ruling can be carried out. */
  private record Requested(ChangeRequestCheck request) implements State {}

  private record Rationing() implements State {}

  public TokenProtocolCheck(HospitalProgress progress) {
    super(progress);
    tableCopy =
        new TableCopy(
            progress,
            progress.run().getHospital().getTowns().stream()
                .map(Town::getLine)
                .distinct()
                .toList());
    assessment = new AssessmentCheck(progress);
    election = new ElectionCheck(progress, questions);
  }

  @Override
  protected boolean step(Event event) {
    Object body = event.getBody();
    if (event.getSender().equals(Address.TRANSPORT) && !(body instanceof TokensPaid)) {
      balances.requireBalanced();
    }
    if (body instanceof TokensPaid payment) {
      pay(AddressCheck.toWard(event, Address.TRANSPORT), payment);
    } else if (body instanceof SolutionKept kept) {
      questions.requireNoneFrom(Address.TRANSPORT);
      SolutionKeptCheck.requireProposed(
          kept, keepable.remove(AddressCheck.toWard(event, Address.TRANSPORT)));
      movers.add(Address.wardName(event.getRecipient()));
      boolean whole = solutionsKept.keep(event, kept).isPresent();
      require(
          !whole || !(state instanceof Requested) || keepable.isEmpty(),
          "the ruling moves other wards too");
    } else {
      return assess(event) || change(event) || ration(event);
    }
    return true;
  }

  private boolean isRationing() {
    return state instanceof Rationing;
  }

  private void pay(String ward, TokensPaid payment) {
    progress.activeWard(ward);
    require(
        state instanceof Requested open
            ? open.request.takeRuledPayment(new Payment(ward, payment.getTokens()))
            : isRationing(),
        "no bid or auction led to this payment");
    balances.pay(ward, payment.getTokens());
  }

  private boolean assess(Event event) {
    if (event.getBody() instanceof AssessmentRequested request) {
      require(!isRationing(), "it is too late for that: seats are being rationed");
      balances.requireHolds(AddressCheck.toWard(event, Address.TRANSPORT), request.getTokens());
      questions.ask(event);
    } else if (event.getBody() instanceof InitialSolutionFound found) {
      questions.close(event, AssessmentRequested.class);
      String ward = AddressCheck.fromWard(event, Address.TRANSPORT);
      if (found.getProposal() != null) {
        asks.requireTrue(ward, found.getProposal());
        keepable.put(ward, found.getProposal());
      }
    }
    return assessment.check(event);
  }

  private boolean change(Event event) {
    Object body = event.getBody();
    if (body instanceof ElectionRequested request) {
      require(!isRationing(), "it is too late for that: seats are being rationed");
      require(
          !(state instanceof Requested last) || last.request.isRuled(),
          "the last request has not been ruled on");
      tableCopy.update(request.getNews().getTable());
      requireEqual("its list of movers", request.getNews().getMovers(), movers);
      movers.clear();
      keepable.clear();
      state = new NoRequest();
    } else if (body instanceof SlotChangeRequested request) {
      election.useToken(event, request.getAsk().getEntry());
      state =
          new Requested(
              new ChangeRequestCheck(progress, questions, assessment, balances, event, request));
      return true;
    } else if (body instanceof ChangeDeclined waiver && !isRationing()) {
      AddressCheck.fromWard(event, Address.TRANSPORT);
      election.useToken(event, waiver.getEntry());
      return true;
    } else if (body instanceof FinalSeatsRequested request) {
      assessment.requireManager(request.getLine(), AddressCheck.fromWard(event, Address.TRANSPORT));
      asks.requireRows(request.getLine(), request.getTable());
      return true;
    } else if (state instanceof Requested open && open.request.check(event)) {
      if (body instanceof ChangeRuled ruling) {
        ruling.getProposals().forEach(it -> keepable.put(it.getWard(), it.getProposal()));
      }
      return true;
    }
    return election.check(event);
  }

  private boolean ration(Event event) {
    Object body = event.getBody();
    if (body instanceof SeatsRefused refusal) {
      refuse(event, refusal.getAsk());
    } else if (body instanceof AuctionOpened auction) {
      require(isRationing(), "no seats have been refused");
      balances.requireHolds(refuse(event, auction.getAsk()), auction.getTokens());
    } else if (body instanceof ChangeApproved approval) {
      offer(event, approval.getProposal(), refusal(event, approval.getEntry()));
    } else if (body instanceof ChangeDeclined refusal) {
      refusal(event, refusal.getEntry());
    } else if (body instanceof SeatBidPlaced bid) {
      offer(event, bid.getProposal(), questions.answer(event, AuctionOpened.class).getAsk());
      balances.requireAffords(Address.wardName(event.getSender()), bid.getTokens());
    } else {
      return false;
    }
    return true;
  }

  private String refuse(Event event, Ask ask) {
    String ward = AddressCheck.toWard(event, Address.TRANSPORT);
    require(!election.isUnderWay(), "it is too early: the change token has not been returned");
    state = new Rationing();
    keepable.remove(ward);
    asks.requireTrue(ward, ask);
    requireEqual("its most seats", ask.getMostSeats(), asks.held(ward, ask.getEntry()) - 1);
    questions.ask(event);
    return ward;
  }

  private Ask refusal(Event answer, TableEntry entry) {
    Ask ask = questions.answer(answer, SeatsRefused.class).getAsk();
    requireEqual("its entry", entry, ask.getEntry());
    return ask;
  }

  private void offer(Event event, @Nullable Proposal proposal, Ask ask) {
    if (proposal != null) {
      String ward = Address.wardName(event.getSender());
      asks.requireMeets(ward, proposal, ask);
      keepable.put(ward, proposal);
    }
  }

  @Override
  protected void drop() {
    assessment = new AssessmentCheck(progress);
    election = new ElectionCheck(progress, questions);
    if (state instanceof Requested) {
      state = new NoRequest();
    }
    keepable.clear();
  }

  @Override
  public void end() {
    super.end();
    balances.requireBalanced();
    require(!election.isUnderWay(), "it is too early: the change token has not been returned");
  }
}
