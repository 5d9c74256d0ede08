package org.wardline.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.wardline.events.ChainHead;
import org.wardline.events.Event;
import org.wardline.events.EventId;
import org.wardline.events.RunSealed;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.Outbox;

/** Rewrites a log as someone would who knows how digests are made. */
public final class Forger {
  private Forger() {}

  /** A deep copy with one value changed. The path holds names of fields and places in lists. */
  public static <T> T with(T value, Object replacement, Object... path) {
    @SuppressWarnings("unchecked") // A copy has the class of its original.
    T changed = (T) replace(value, replacement, Arrays.asList(path));
    return changed;
  }

  /** Changes the first event of a kind that passes the test, and signs the log again. */
  public static <T> List<Event> forge(
      List<Event> log, Class<T> kind, Predicate<T> test, UnaryOperator<Event> change) {
    Event victim =
        log.stream()
            .filter(e -> kind.isInstance(e.getBody()) && test.test(kind.cast(e.getBody())))
            .findFirst()
            .orElseThrow();
    List<Event> forged = new ArrayList<>(log);
    forged.set(log.indexOf(victim), change.apply(victim));
    return sign(forged);
  }

  /** Numbers the events afresh, and renews their digests and the seal. */
  public static List<Event> sign(List<Event> log) {
    Map<String, Outbox> outboxes = new HashMap<>();
    Map<EventId, Event> renewed = new HashMap<>();
    Map<String, ChainHead> heads = new TreeMap<>();
    List<Event> signed = new ArrayList<>();
    for (Event event : log) {
      SpecificRecord body = (SpecificRecord) event.getBody();
      if (body instanceof RunSealed) {
        heads.remove(event.getSender());
        body = new RunSealed(List.copyOf(heads.values()));
      }
      Event next =
          outboxes
              .computeIfAbsent(event.getSender(), sender -> new Outbox(event.getRun(), sender))
              .send(event.getRecipient(), renewed.get(event.getCause()), body);
      renewed.put(Events.id(event), next);
      heads.put(next.getSender(), Events.head(next));
      signed.add(next);
    }
    signed.sort(Events.LOGICAL_ORDER);
    return signed;
  }

  private static Object replace(Object value, Object replacement, List<Object> path) {
    if (path.isEmpty()) {
      return replacement;
    }
    List<Object> rest = path.subList(1, path.size());
    if (value instanceof List<?> items) {
      List<Object> copy = new ArrayList<>(items);
      int index = (Integer) path.get(0);
      copy.set(index, replace(items.get(index), replacement, rest));
      return copy;
    }
    IndexedRecord record = (IndexedRecord) value;
    Schema schema = record.getSchema();
    IndexedRecord copy = (IndexedRecord) SpecificData.get().newRecord(null, schema);
    schema.getFields().forEach(field -> copy.put(field.pos(), record.get(field.pos())));
    int changed = schema.getField((String) path.get(0)).pos();
    copy.put(changed, replace(record.get(changed), replacement, rest));
    return copy;
  }
}
