package org.wardline.replay.audit;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.wardline.events.Event;
import org.wardline.events.RunSealed;
import org.wardline.log.avro.LogFile;
import org.wardline.replay.audit.basis.Violation;

/**
 * The result of checking one log.
 *
 * @param fault the first thing that is wrong. Nothing after it was checked
 */
public record Audit(Optional<Fault> fault) {
  /** Takes the events in the order in which the log holds them. */
  public static Audit of(List<Event> events) {
    return of(LogFile.of(events));
  }

  /** The chains come first: a lost event would otherwise show as a fault of some other event. */
  public static Audit of(LogFile log) {
    List<Event> events = log.events();
    return new Audit(
        firstFault(events, new ChainCheck(events)::check)
            .or(() -> badEnding(log))
            .or(() -> firstFault(events, new RunCheck()::check)));
  }

  public boolean passed() {
    return fault.isEmpty();
  }

  private static Optional<Fault> firstFault(List<Event> events, Consumer<Event> check) {
    for (int index = 0; index < events.size(); index++) {
      try {
        check.accept(events.get(index));
      } catch (Violation violation) {
        return Optional.of(Fault.at(events, index, violation.reason()));
      } catch (RuntimeException e) {
        // Such as an unknown time zone, or amounts that overflow. What cannot be checked fails.
        return Optional.of(Fault.at(events, index, "it cannot be checked: " + e));
      }
    }
    return Optional.empty();
  }

  private static Optional<Fault> badEnding(LogFile log) {
    List<Event> events = log.events();
    boolean sealed =
        !events.isEmpty() && events.get(events.size() - 1).getBody() instanceof RunSealed;
    return log.damage()
        .or(
            () ->
                sealed
                    ? Optional.empty()
                    : Optional.of("the log has no seal, so it is cut off or the run is unfinished"))
        .map(reason -> Fault.at(events, events.size(), reason));
  }
}
