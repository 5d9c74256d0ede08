package org.wardline.planning.kafka;

import java.time.Duration;
import java.util.Optional;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.week.Submission;
import org.wardline.ward.protocol.shared.SharedPeople;

/**
 * Who runs a batch's agents, and how long the batch waits for them.
 *
 * @param embedded false if other processes run the agents and billing
 * @param wardTimeout how long a run may stand still before its silent wards are timed out. If it is
 *     empty, the time follows from the size of the work
 */
public record AgentHosting(boolean embedded, Optional<Duration> wardTimeout) {
  /** For a use case that negotiates nothing. */
  public static final AgentHosting USUAL = new AgentHosting(true, Optional.empty());

  private static final int USUAL_TIMEOUT_SECONDS = 120;
  private static final double USUAL_WARDS = 50;

  /** A turn to claim shared people's shifts takes several searches, with no event between them. */
  private static final int SEARCHES_PER_CLAIM = 4;

  /** An agent that is rebuilt repeats its searches in silence, so the wait grows with the work. */
  Duration timeoutFor(Submission submission) {
    double work =
        Math.max(1, submission.terms().getEffort())
            * submission.input().period().length()
            / Week.DAYS
            * Math.max(1, submission.input().wards().size() / USUAL_WARDS)
            * (sharesPeople(submission) ? SEARCHES_PER_CLAIM : 1);
    return wardTimeout.orElse(Duration.ofSeconds(Math.round(USUAL_TIMEOUT_SECONDS * work)));
  }

  private static boolean sharesPeople(Submission submission) {
    return submission.input().wards().stream().anyMatch(ward -> !SharedPeople.of(ward).isEmpty());
  }
}
