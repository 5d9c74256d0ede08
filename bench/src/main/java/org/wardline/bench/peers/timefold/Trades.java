package org.wardline.bench.peers.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Hands Timefold one {@link TradeMix} for the whole of a search. */
public final class Trades implements MoveIteratorFactory<WeekSolution, Trade> {
  private @Nullable TradeMix mix;

  @Override
  public void phaseEnded(ScoreDirector<WeekSolution> director) {
    mix = null;
  }

  @Override
  public long getSize(ScoreDirector<WeekSolution> director) {
    return director.getWorkingSolution().nurses.size();
  }

  @Override
  public Iterator<Trade> createOriginalMoveIterator(ScoreDirector<WeekSolution> director) {
    throw new UnsupportedOperationException("Trades are only drawn at random");
  }

  @Override
  public Iterator<Trade> createRandomMoveIterator(
      ScoreDirector<WeekSolution> director, Random random) {
    if (mix == null) {
      mix = new TradeMix(director.getWorkingSolution(), random.nextLong());
    }
    return mix;
  }
}
