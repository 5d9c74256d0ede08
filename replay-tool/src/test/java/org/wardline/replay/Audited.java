package org.wardline.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.wardline.events.Event;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.Submission;
import org.wardline.replay.audit.Audit;

/** Runs that must pass the audit. */
public final class Audited {
  private Audited() {}

  /** Negotiates, and returns the log. */
  public static List<Event> log(Submission submission) {
    List<Event> log = Agents.negotiate(submission);
    assertThat(Audit.of(log).fault()).isEmpty();
    return log;
  }
}
