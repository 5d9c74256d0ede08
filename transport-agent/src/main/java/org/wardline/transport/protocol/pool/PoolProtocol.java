package org.wardline.transport.protocol.pool;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.wardline.events.AlternativesOffered;
import org.wardline.events.AlternativesRequested;
import org.wardline.events.Event;
import org.wardline.events.PoolSearch;
import org.wardline.events.PoolSearched;
import org.wardline.events.WardProposal;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.AwaitedAnswers;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.RunTerms;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.transport.protocol.AgreementRecorder;
import org.wardline.transport.protocol.Protocol;
import org.wardline.transport.protocol.ProtocolContext;

/**
 * Wards fill a pool with alternative rosters, and the transport agent picks one for each. A time
 * slice goes
 *
 * <pre>
 * Filling   each ward has AlternativesRequested, after any steering; it sends AlternativesOffered
 * then      PoolSearched goes to every ward, and SolutionKept to each whose pick has changed
 * </pre>
 *
 * The search is complete while the budget allows, then climbs hills, and uses a tabu list for the
 * second half of the slices.
 */
public final class PoolProtocol implements Protocol {
  private static final int USUAL_SLICES = 30;
  private static final int SEARCHES_PER_SLICE = 3;
  private static final double USUAL_WORK = 0.2;
  private static final int TRIALS_PER_WARD = 1_000;

  private final ProtocolContext context;
  private final RunTerms terms;
  private final AgreementRecorder recorder;
  private final Steering steering;
  private final SplittableRandom random;
  private final int slices;
  private final Map<String, WardAlternatives> pool = new LinkedHashMap<>();
  private int slice;
  private State state = new NotStarted();

  private sealed interface State {}

  private record NotStarted() implements State {}

  private record Filling(AwaitedAnswers offers) implements State {}

  private record Over() implements State {}

  public PoolProtocol(ProtocolContext context) {
    this.context = context;
    terms = new RunTerms(context.terms());
    recorder = new AgreementRecorder(context);
    steering = new Steering(context, recorder.seatHolders());
    random = new SplittableRandom(context.terms().getSeed());
    slices = context.forEachWeek(terms.rounds(USUAL_SLICES, 4));
    TransportNetwork network = context.network();
    context
        .linesByWard()
        .keySet()
        .forEach(ward -> pool.put(ward, new WardAlternatives(ward, network)));
  }

  @Override
  public void start(Event cause) {
    openSlice(cause);
  }

  @Override
  public void receive(Event answer) {
    offers().take(answer);
    closeSliceIfFull(offers());
  }

  @Override
  public Set<String> awaited() {
    return state instanceof Over ? Set.of() : offers().missingWards();
  }

  @Override
  public void giveUpOn(Set<String> wards, Event deadline) {
    pool.keySet().removeAll(wards);
    recorder.seatHolders().markAbsent(wards);
    offers().excuse(wards, deadline);
    closeSliceIfFull(offers());
  }

  private AwaitedAnswers offers() {
    if (state instanceof Filling filling) {
      return filling.offers;
    }
    throw new IllegalStateException("No time slice is open");
  }

  private void openSlice(Event cause) {
    slice++;
    state = new Filling(AwaitedAnswers.ofWards(pool.keySet(), cause));
    if (terms.options().getSteering()) {
      steering.steer(slice, pool.keySet(), cause);
    }
    AlternativesRequested request =
        AlternativesRequested.newBuilder()
            .setIteration(slice)
            .setCount(SEARCHES_PER_SLICE)
            .setWorkLimit(terms.work(USUAL_WORK))
            .build();
    pool.keySet().forEach(ward -> context.outbox().send(Address.ward(ward), cause, request));
  }

  private void closeSliceIfFull(AwaitedAnswers answers) {
    if (!answers.isComplete() || pool.isEmpty()) {
      return;
    }
    answers
        .ofKind(AlternativesOffered.class)
        .forEach(
            (ward, offer) -> offer.getAlternatives().forEach(requireNonNull(pool.get(ward))::add));
    search(answers.latest());
    if (slice < slices) {
      openSlice(answers.latest());
    } else {
      state = new Over();
    }
  }

  private void search(Event cause) {
    List<WardAlternatives> all = List.copyOf(pool.values());
    long budget = Math.round(terms.work(TRIALS_PER_WARD) * all.size());
    Combination combination =
        new Combination(all, context.tracker().table(), Money.pointPrice(context.hospital()));
    CentralSearch search = new CentralSearch(combination, budget, random);
    PoolSearch method = method(search);
    search.run(method);
    List<WardProposal> changes = new ArrayList<>();
    for (int ward = 0; ward < all.size(); ward++) {
      WardAlternatives ofWard = all.get(ward);
      PoolSearched report =
          PoolSearched.newBuilder()
              .setIteration(slice)
              .setMethod(method)
              .setSize(ofWard.size())
              .setWork(combination.trials(ward))
              .build();
      context.outbox().send(Address.ward(ofWard.ward()), cause, report);
      ofWard.choose(combination.bestPick(ward)).ifPresent(changes::add);
    }
    recorder.keep(slice, changes, cause);
  }

  private PoolSearch method(CentralSearch search) {
    PoolSearch only = terms.options().getPoolSearch();
    if (only != null) {
      return only;
    }
    if (search.canBeComplete()) {
      return PoolSearch.COMPLETE;
    }
    return 2 * slice <= slices ? PoolSearch.HILL_CLIMBING : PoolSearch.TABU;
  }
}
