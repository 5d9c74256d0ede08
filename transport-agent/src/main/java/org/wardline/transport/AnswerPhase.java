package org.wardline.transport;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.wardline.events.Event;

/** A phase in which some wards answer once each. */
abstract sealed class AnswerPhase implements Phase
    permits SeatRequestPhase, ClaimPhase, ClosingPhase {
  final RunContext run;
  final Set<String> awaited;

  AnswerPhase(RunContext run) {
    this(run, run.present());
  }

  AnswerPhase(RunContext run, Collection<String> asked) {
    this.run = run;
    this.awaited = new LinkedHashSet<>(asked);
  }

  @Override
  public Set<String> awaited() {
    return awaited;
  }

  @Override
  public void giveUpOn(Set<String> wards, Event deadline) {
    awaited.removeAll(wards);
  }
}
