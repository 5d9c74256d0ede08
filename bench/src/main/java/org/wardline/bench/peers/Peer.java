package org.wardline.bench.peers;

import java.time.Duration;
import java.util.List;

/** A solver of the whole hospital's week. */
public interface Peer {
  /**
   * What a peer found.
   *
   * @param weeks one for each of {@link CentralWeek#nurses()}
   * @param total by the peer's own objective, which only {@link Judge} can confirm
   */
  record Answer(List<Long> weeks, long total) {}

  /** Starts from the wards' own best rosters. Building the model counts against the limit. */
  Answer solve(CentralWeek week, Duration limit, int threads, int seed);
}
