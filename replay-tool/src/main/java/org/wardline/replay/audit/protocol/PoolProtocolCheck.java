package org.wardline.replay.audit.protocol;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wardline.events.AlternativesOffered;
import org.wardline.events.AlternativesRequested;
import org.wardline.events.Event;
import org.wardline.events.LinesWithdrawn;
import org.wardline.events.PoolSearched;
import org.wardline.events.Proposal;
import org.wardline.events.ProtocolOptions;
import org.wardline.events.Seats;
import org.wardline.events.SeatsAvailable;
import org.wardline.events.SolutionKept;
import org.wardline.events.TableEntry;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Events;
import org.wardline.replay.audit.basis.AddressCheck;
import org.wardline.replay.audit.wards.HospitalProgress;

/**
 * In each slice a ward is steered, if at all, then asked, and answers once. The pool is searched
 * when all have answered, and only drafts from it are kept.
 */
public final class PoolProtocolCheck implements ProtocolCheck {
  private final HospitalProgress progress;
  private final AskCheck asks;
  private final SolutionKeptCheck solutionsKept;
  private final OpenQuestions questions = new OpenQuestions();
  private final Map<String, Set<Integer>> pool = new HashMap<>();
  private int lastSliceAsked;
  private int slicesSearched;

  public PoolProtocolCheck(HospitalProgress progress) {
    this.progress = progress;
    this.asks = new AskCheck(progress);
    this.solutionsKept = new SolutionKeptCheck(progress);
  }

  @Override
  public boolean check(Event event) {
    Object body = event.getBody();
    if (body instanceof LinesWithdrawn noLine) {
      String ward = steered(event);
      for (TableEntry entry : noLine.getEntries()) {
        require(asks.held(ward, entry) > 0, "the ward holds no seat on %s", entry);
      }
    } else if (body instanceof SeatsAvailable free) {
      List<String> lines = progress.activeWard(steered(event)).lines();
      for (Seats seats : free.getSeats()) {
        String line = progress.network().town(seats.getTown()).getLine();
        require(lines.contains(line), "%s is not the ward's line", line);
      }
    } else if (body instanceof AlternativesRequested) {
      addressed(event);
      questions.ask(event);
      lastSliceAsked = Events.iteration(event);
    } else if (body instanceof AlternativesOffered offer) {
      fill(event, offer);
    } else if (body instanceof PoolSearched search) {
      String ward = progress.activeWard(AddressCheck.toWard(event, Address.TRANSPORT)).name();
      questions.requireNoneFrom(Address.TRANSPORT);
      requireEqual("its iteration", search.getIteration(), lastSliceAsked);
      require(search.getSize() <= poolOf(ward).size(), "the ward has sent fewer timetables");
      slicesSearched = lastSliceAsked;
    } else if (body instanceof SolutionKept kept) {
      requireEqual("its iteration", kept.getIteration(), slicesSearched);
      questions.requireNoneFrom(Address.TRANSPORT);
      require(
          poolOf(AddressCheck.toWard(event, Address.TRANSPORT)).contains(kept.getDraft()),
          "the draft is not in the pool");
      solutionsKept.keep(event, kept);
    } else {
      return false;
    }
    return true;
  }

  private void fill(Event event, AlternativesOffered offer) {
    String ward = AddressCheck.fromWard(event, Address.TRANSPORT);
    int count = questions.answer(event, AlternativesRequested.class).getCount();
    require(offer.getAlternatives().size() <= count, "only %s were asked for", count);
    for (Proposal alternative : offer.getAlternatives()) {
      asks.requireTrue(ward, alternative);
      poolOf(ward).add(alternative.getDraft());
    }
  }

  private String steered(Event event) {
    ProtocolOptions options = progress.run().getTerms().getOptions();
    require(options == null || options.getSteering(), "steering is switched off");
    return addressed(event);
  }

  private String addressed(Event event) {
    String ward = progress.activeWard(AddressCheck.toWard(event, Address.TRANSPORT)).name();
    solutionsKept.requireWhole();
    requireEqual("its iteration", Events.iteration(event), slicesSearched + 1);
    require(!awaits(ward), "the ward has been asked already");
    return ward;
  }

  private Set<Integer> poolOf(String ward) {
    return pool.computeIfAbsent(ward, unused -> new HashSet<>(Set.of(0)));
  }

  @Override
  public boolean awaits(String ward) {
    return questions.isOwedBy(Address.ward(ward));
  }

  @Override
  public void giveUpOn(String ward) {
    questions.excuse(Address.ward(ward));
  }

  @Override
  public void end() {
    solutionsKept.requireWhole();
  }
}
