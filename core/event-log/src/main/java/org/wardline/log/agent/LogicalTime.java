package org.wardline.log.agent;

import java.util.Comparator;
import org.wardline.events.Event;

/** The parts of an event that give it its place in the log. */
record LogicalTime(long step, String sender, long sequence) implements Comparable<LogicalTime> {
  private static final Comparator<LogicalTime> ORDER =
      Comparator.comparingLong(LogicalTime::step)
          .thenComparing(LogicalTime::sender)
          .thenComparingLong(LogicalTime::sequence);

  static LogicalTime of(Event event) {
    return new LogicalTime(event.getStep(), event.getSender(), event.getSequence());
  }

  @Override
  public int compareTo(LogicalTime other) {
    return ORDER.compare(this, other);
  }
}
