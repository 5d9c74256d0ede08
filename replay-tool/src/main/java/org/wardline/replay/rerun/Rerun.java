package org.wardline.replay.rerun;

import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;
import org.wardline.events.ChainHead;
import org.wardline.events.DeadlinePassed;
import org.wardline.events.Event;
import org.wardline.events.EventId;
import org.wardline.events.RollCalled;
import org.wardline.events.RunOpened;
import org.wardline.events.RunSealed;
import org.wardline.events.SeatsRequested;
import org.wardline.log.LogException;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Digests;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.InMemoryNetwork;
import org.wardline.log.agent.RunCollector;
import org.wardline.negotiation.Engine;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.replay.audit.Fault;

/**
 * A run, repeated from the inputs in its log.
 *
 * @param events the log of the repetition
 * @param difference the first logged event that the repetition did not produce
 */
public record Rerun(List<Event> events, Optional<Fault> difference) {
  /** Uses the same run id and revision, so that a true log comes out again event for event. */
  public static Rerun of(List<Event> log) {
    RunOpened opening = Submission.opening(log);
    if (!Engine.canRepeat(opening.getEngine())) {
      throw new LogException(
          ("This run was made by engine %s. This release has engine %s, and cannot repeat that"
                  + " engine's search. `wardline replay verify` still audits the log in full.")
              .formatted(opening.getEngine(), Engine.VERSION));
    }
    List<Event> inputs =
        Submission.in(log).events(log.get(0).getRun(), opening.getRevision(), opening.getEngine());
    // Inputs that do not come out the same were altered, and may be anything.
    Optional<Fault> altered = firstAlteredInput(log, inputs);
    if (altered.isPresent()) {
      return new Rerun(inputs, altered);
    }
    try {
      int threads = Runtime.getRuntime().availableProcessors();
      List<Event> again =
          InMemoryNetwork.run(inputs, Agents.ALL, threads, arrivals(log), delays(log));
      return new Rerun(again, firstDifference(log, again));
    } catch (IllegalStateException e) {
      throw new LogException(
          "The log's inputs cannot be negotiated. Check it with `wardline replay verify`.", e);
    }
  }

  /** What came too late for the seal is lost again, and so the same deadlines pass. */
  private static Predicate<Event> arrivals(List<Event> log) {
    Event last = log.get(log.size() - 1);
    if (!(last.getBody() instanceof RunSealed)
        || SettledWeek.bodies(log, DeadlinePassed.class).isEmpty()) {
      return event -> true;
    }
    Map<String, Long> reached = RunCollector.lastSequences(last);
    return event ->
        event.getSender().equals(Address.TRANSPORT)
            || event.getSequence() <= reached.getOrDefault(event.getSender(), -1L);
  }

  /** A peer that was slow, but answered the roll call, is as slow again. */
  private static ToIntFunction<Event> delays(List<Event> log) {
    List<Map<String, Long>> overheard =
        log.stream()
            .filter(event -> event.getBody() instanceof DeadlinePassed)
            .map(deadline -> saidBefore(deadline, log))
            .toList();
    return event -> {
      int passed = 0;
      for (int next = 0; next < overheard.size() && Address.isPeer(event.getSender()); next++) {
        Map<String, Long> heads = overheard.get(next);
        if (event.getSequence() <= heads.getOrDefault(event.getSender(), -1L)) {
          break;
        }
        passed = heads.isEmpty() ? passed : next + 1;
      }
      return passed;
    };
  }

  /** Each peer's last sequence number before a deadline. Empty if nobody waited for a peer. */
  private static Map<String, Long> saidBefore(Event deadline, List<Event> log) {
    List<ChainHead> heads = ((DeadlinePassed) deadline.getBody()).getOverheard();
    EventId id = Events.id(deadline);
    if (heads.isEmpty()
        && log.stream()
            .anyMatch(
                it -> it.getBody() instanceof RollCalled && Objects.equals(id, it.getCause()))) {
      // All were so slow that none had yet spoken to another.
      heads =
          log.stream()
              .filter(it -> it.getBody() instanceof SeatsRequested)
              .map(Events::head)
              .toList();
    }
    return heads.stream().collect(toMap(ChainHead::getSender, ChainHead::getSequence, Math::max));
  }

  private static Optional<Fault> firstAlteredInput(List<Event> log, List<Event> inputs) {
    Iterator<Event> rebuilt = inputs.iterator();
    for (int index = 0; index < log.size() && rebuilt.hasNext(); index++) {
      Event logged = log.get(index);
      if (logged.getSender().equals(Address.BATCH) && !same(logged, rebuilt.next())) {
        return Optional.of(Fault.at(log, index, "it does not agree with the run's other inputs"));
      }
    }
    return Optional.empty();
  }

  private static Optional<Fault> firstDifference(List<Event> log, List<Event> again) {
    int index = mismatch(log, again);
    if (index < 0) {
      return Optional.empty();
    }
    String reason;
    if (index == again.size()) {
      reason = "the rerun has ended before it";
    } else if (index == log.size()
        || !Events.describe(log.get(index)).equals(Events.describe(again.get(index)))) {
      reason = "the rerun has " + Events.describe(again.get(index)) + " here";
    } else {
      reason = firstField("", log.get(index), again.get(index));
    }
    return Optional.of(Fault.at(log, index, reason));
  }

  /** Follows two unequal values down to the first place where they part. */
  private static String firstField(String path, @Nullable Object logged, @Nullable Object again) {
    if (logged instanceof IndexedRecord one && again instanceof IndexedRecord other) {
      for (Schema.Field field : one.getSchema().getFields()) {
        if (!same(one.get(field.pos()), other.get(field.pos()))) {
          String inner = path.isEmpty() ? field.name() : path + "." + field.name();
          return firstField(inner, one.get(field.pos()), other.get(field.pos()));
        }
      }
    } else if (logged instanceof List<?> one && again instanceof List<?> other) {
      int index = mismatch(one, other);
      return index >= 0 && index < Math.min(one.size(), other.size())
          ? firstField(path + "[" + index + "]", one.get(index), other.get(index))
          : firstField("the length of " + path, one.size(), other.size());
    }
    return path + " is " + logged + " in the log, but " + again + " in the rerun";
  }

  private static int mismatch(List<?> one, List<?> other) {
    return Arrays.mismatch(one.toArray(), other.toArray(), (a, b) -> same(a, b) ? 0 : 1);
  }

  /** Not equals: on the lists that Avro decodes, that throws when it meets an optional date. */
  private static boolean same(@Nullable Object one, @Nullable Object other) {
    return (one == null || other == null)
        ? Objects.equals(one, other)
        : Digests.of(one).equals(Digests.of(other));
  }
}
