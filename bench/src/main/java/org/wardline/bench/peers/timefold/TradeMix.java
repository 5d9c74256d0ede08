package org.wardline.bench.peers.timefold;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.wardline.bench.peers.CentralWard;
import org.wardline.bench.peers.timefold.Trade.Flip;
import org.wardline.negotiation.seats.LineTown;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;

/**
 * An endless supply of moves. Most are one handover. The rest ruin and recreate: a vehicle is a
 * fixed charge, so it takes a move that empties a whole trip, or one of its stops, to save its
 * fare.
 */
final class TradeMix implements Iterator<Trade> {
  private static final int MOVES_PER_WARD = 300;
  private static final int MOVES_PER_EMPTYING = 30;
  private static final int DRAWS_PER_MOVE = 100;
  private static final int DRAWS_PER_RIDER = 100;
  private static final int MOST_RIDERS = 12;

  private final WeekSolution solution;
  private final SplittableRandom random;
  private final Handovers handovers;
  private final List<List<NurseWeek>> wardOfNurse = new ArrayList<>();
  private final List<NurseWeek> commuters;
  private final Map<Integer, List<NurseWeek>> commutersOfLine;
  private final long served;
  private List<NurseWeek> ward = List.of();
  private long moves;

  TradeMix(WeekSolution solution, long seed) {
    this.solution = solution;
    random = new SplittableRandom(seed);
    handovers = new Handovers(random);
    for (CentralWard each : solution.week.wards()) {
      List<NurseWeek> staff =
          each.staff().stream().map(nurse -> solution.nurses.get(nurse.index())).toList();
      staff.forEach(nurse -> wardOfNurse.add(staff));
    }
    commuters = solution.nurses.stream().filter(it -> it.nurse.home() != null).toList();
    commutersOfLine = commuters.stream().collect(groupingBy(it -> home(it).line().index()));
    served =
        new Week(solution.week.hospital().getCalendar())
            .slots().stream().filter(Slot::served).mapToLong(slot -> 1L << slot.index()).sum();
  }

  @Override
  public boolean hasNext() {
    return true;
  }

  @Override
  public Trade next() {
    // Staying with one ward for a while keeps its data in the processor's cache.
    if (moves++ % MOVES_PER_WARD == 0) {
      ward = handovers.anyOf(wardOfNurse);
    }
    boolean emptying = moves % MOVES_PER_EMPTYING == 0 && !commuters.isEmpty();
    List<Flip> flips = emptying ? emptyTrip() : List.of();
    return new Trade(flips.isEmpty() ? handover() : flips);
  }

  /** Commuters give more often than others. Empty if nothing legal was drawn. */
  private List<Flip> handover() {
    List<Flip> flips = List.of();
    for (int draw = 0; draw < DRAWS_PER_MOVE && flips.isEmpty(); draw++) {
      NurseWeek drawn = handovers.anyOf(ward);
      NurseWeek giver = drawn.nurse.home() == null ? handovers.anyOf(ward) : drawn;
      if (giver.week != 0) {
        flips = handovers.draw(giver, handovers.oneOf(giver.week), ward);
      }
    }
    return flips;
  }

  private List<Flip> emptyTrip() {
    NurseWeek first = handovers.anyOf(commuters);
    long shift = handovers.oneOf(first.week & served);
    boolean oneStop = random.nextBoolean();
    List<NurseWeek> riders = new ArrayList<>();
    for (NurseWeek other : requireNonNull(commutersOfLine.get(home(first).line().index()))) {
      if ((other.week & shift) != 0 && (!oneStop || home(other).stop() == home(first).stop())) {
        riders.add(random.nextInt(riders.size() + 1), other);
      }
    }
    return riders.size() > MOST_RIDERS ? List.of() : relieve(riders, shift);
  }

  /** Takes the shift off one rider after another, until one cannot be rid of it. */
  private List<Flip> relieve(List<NurseWeek> riders, long shift) {
    List<Flip> all = new ArrayList<>();
    for (NurseWeek rider : riders) {
      List<Flip> best = (rider.week & shift) == 0 ? List.of() : bestHandover(rider, shift);
      if (best.isEmpty()) {
        break;
      }
      best.forEach(this::flip);
      all.addAll(best);
    }
    for (int i = all.size() - 1; i >= 0; i--) {
      flip(all.get(i));
    }
    return all;
  }

  private List<Flip> bestHandover(NurseWeek rider, long shift) {
    List<Flip> best = List.of();
    long least = Long.MAX_VALUE;
    for (int draw = 0; draw < DRAWS_PER_RIDER; draw++) {
      List<Flip> flips = handovers.draw(rider, shift, wardOfNurse.get(rider.nurse.index()));
      if (!flips.isEmpty() && !livesOnLineOf(rider, flips.get(1).nurse())) {
        flips.forEach(this::flip);
        HardSoftLongScore score = solution.running().score();
        flips.forEach(this::flip);
        if (score.isFeasible() && -score.softScore() < least) {
          least = -score.softScore();
          best = flips;
        }
      }
    }
    return best;
  }

  /** Behind Timefold's back, so each must be flipped again before Timefold looks. */
  private void flip(Flip flip) {
    flip.nurse().week ^= flip.slots();
    solution.running().update(flip.nurse());
  }

  private static boolean livesOnLineOf(NurseWeek commuter, NurseWeek other) {
    return other.nurse.home() != null && home(other).line().equals(home(commuter).line());
  }

  private static LineTown home(NurseWeek commuter) {
    return requireNonNull(commuter.nurse.home());
  }
}
