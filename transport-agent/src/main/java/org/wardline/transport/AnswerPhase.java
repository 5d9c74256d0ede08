package org.wardline.transport;

import java.util.LinkedHashSet;
import java.util.Set;
import org.wardline.events.Event;

/** A phase in which each ward answers once. */
abstract sealed class AnswerPhase implements Phase permits SeatRequestPhase, ClosingPhase {
  final RunContext run;
  final Set<String> awaited;

  AnswerPhase(RunContext run) {
    this.run = run;
    this.awaited = new LinkedHashSet<>(run.present());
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
