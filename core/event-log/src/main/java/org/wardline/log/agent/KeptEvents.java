package org.wardline.log.agent;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.Stream;
import org.wardline.events.Event;

/**
 * A log that hands out its events one at a time, from the form in which it keeps them. A reader
 * that needs only some kinds should ask for {@link #only} those, so that no other is decoded.
 */
public final class KeptEvents extends AbstractList<Event> implements RandomAccess {
  private final List<KeptEvent> kept;

  KeptEvents(List<KeptEvent> kept) {
    this.kept = kept;
  }

  /** The events of any log, as it keeps them. */
  public static Stream<KeptEvent> in(List<Event> log) {
    return log instanceof KeptEvents events
        ? events.kept.stream()
        : log.stream().map(KeptEvent.Whole::new);
  }

  /** The events of any log whose bodies are of these kinds, in the log's order. */
  public static List<Event> only(List<Event> log, Class<?>... kinds) {
    List<Class<?>> wanted = List.of(kinds);
    return new KeptEvents(in(log).filter(event -> wanted.contains(event.kind())).toList());
  }

  @Override
  public Event get(int index) {
    return kept.get(index).event();
  }

  @Override
  public int size() {
    return kept.size();
  }
}
