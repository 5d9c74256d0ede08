package org.wardline.negotiation.changes;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.events.ChangeApproved;
import org.wardline.events.ChangeDeclined;
import org.wardline.events.Hospital;
import org.wardline.events.Terms;
import org.wardline.events.WardProposal;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.RunTerms;

/**
 * Says which entry to try next, and judges the answers. For each {@link LoopAim} in turn, an entry
 * goes
 *
 * <pre>
 * QUEUED -> OPEN    a loop starts, once none of its wards is busy
 * OPEN   -> QUEUED  in the next pass, if the loop succeeded or met a ward's open proposals
 * OPEN   -> TABU    the loop failed
 * TABU   -> QUEUED  in the next pass, a limited number of times
 * </pre>
 *
 * It ends, because every success lowers the total and failures are counted.
 */
public final class EntryQueue {
  private static final int USUAL_TRIES = 3;
  private static final double USUAL_WORK = 0.5;

  private final SeatHolders seatHolders;
  private final List<LineEntry> entries;
  private final Hospital hospital;
  private final RunTerms terms;
  private final Queue<LoopAim> aims = new ArrayDeque<>(List.of(LoopAim.values()));
  private final Queue<LineEntry> queue = new ArrayDeque<>();
  private final Map<LineEntry, Integer> failures = new HashMap<>();
  private int openLoops;

  public EntryQueue(
      SeatHolders seatHolders, List<LineEntry> entries, Hospital hospital, Terms terms) {
    this.seatHolders = seatHolders;
    this.entries = entries;
    this.hospital = hospital;
    this.terms = new RunTerms(terms);
  }

  /** Opens a loop that needs no busy ward. If none is open and none opens, the search is over. */
  public Optional<OptimizationLoop> open(Set<String> busy) {
    Optional<OptimizationLoop> loop = dequeue(busy);
    while (loop.isEmpty() && openLoops == 0 && beginPass()) {
      loop = dequeue(busy);
    }
    return loop;
  }

  /**
   * Returns the proposals to keep, none if the loop failed.
   *
   * @param answers by ward; one that is missing counts as a refusal
   * @param pointsLeft what remains of the hospital's permitted range, if it has one
   */
  public List<WardProposal> close(
      OptimizationLoop loop, Map<String, ?> answers, @Nullable Long pointsLeft) {
    openLoops--;
    List<WardProposal> kept =
        loop.proposalsToKeep(
            answers,
            new ProposalPricer(seatHolders.table(), Money.pointPrice(hospital), pointsLeft));
    if (kept.isEmpty() && !metOnlyConflicts(answers)) {
      failures.merge(loop.entry, 1, Integer::sum);
    }
    return kept;
  }

  private static boolean metOnlyConflicts(Map<String, ?> answers) {
    List<?> refusals =
        answers.values().stream().filter(answer -> !(answer instanceof ChangeApproved)).toList();
    return !refusals.isEmpty()
        && refusals.stream()
            .allMatch(it -> it instanceof ChangeDeclined declined && declined.getConflict());
  }

  private Optional<OptimizationLoop> dequeue(Set<String> busy) {
    for (int left = queue.size(); left > 0; left--) {
      LineEntry entry = queue.remove();
      Map<String, Integer> holders = seatHolders.holders(entry);
      if (!Collections.disjoint(busy, holders.keySet())) {
        queue.add(entry);
      } else if (isCandidate(entry)) {
        openLoops++;
        return Optional.of(
            new OptimizationLoop(
                aims.element(), entry, holders, terms.work(USUAL_WORK), seatHolders.table()));
      }
    }
    return Optional.empty();
  }

  /** Returns false when no aim has a candidate left. */
  private boolean beginPass() {
    while (!aims.isEmpty()) {
      queue.addAll(
          LineEntry.dearestPerRiderFirst(
              entries.stream().filter(this::isCandidate), seatHolders.table()));
      if (!queue.isEmpty()) {
        return true;
      }
      aims.remove();
      failures.clear();
    }
    return false;
  }

  private boolean isCandidate(LineEntry entry) {
    LoopAim aim = aims.element();
    int tries = aim == LoopAim.CLEAR_TOO_FEW ? 1 : terms.rounds(USUAL_TRIES, 1);
    int movable = seatHolders.holders(entry).values().stream().mapToInt(Integer::intValue).sum();
    return movable > 0
        && failures.getOrDefault(entry, 0) < tries
        && (aim != LoopAim.CANCEL || movable == entry.riders(seatHolders.table()))
        && aim.appliesTo(entry, seatHolders.table(), hospital.getMinPassengers());
  }
}
