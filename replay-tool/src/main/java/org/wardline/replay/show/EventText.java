package org.wardline.replay.show;

import static org.wardline.planning.text.Words.printable;

import java.util.List;
import java.util.StringJoiner;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Event;
import org.wardline.log.agent.Events;

/** Records as short rows of text. */
public final class EventText {
  private static final int LONGEST_LIST = 160;

  private EventText() {}

  /** Such as "41 ward/ICU #7 -> transport BidWithheld round=3". Long lists are only counted. */
  public static String of(Event event) {
    return "%6d  %s #%d -> %s  %s  %s"
        .formatted(
            event.getStep(),
            printable(event.getSender()),
            event.getSequence(),
            printable(event.getRecipient()),
            Events.kind(event),
            fields((IndexedRecord) event.getBody()))
        .stripTrailing();
  }

  public static String value(@Nullable Object value) {
    if (value instanceof IndexedRecord record) {
      return "{" + fields(record) + "}";
    }
    if (value instanceof List<?> items) {
      StringJoiner text = new StringJoiner(", ", "[", "]");
      for (Object item : items) {
        if (text.add(value(item)).length() > LONGEST_LIST) {
          return "[" + items.size() + (items.size() == 1 ? " item]" : " items]");
        }
      }
      return text.toString();
    }
    return value == null ? "none" : printable(value.toString());
  }

  private static String fields(IndexedRecord record) {
    StringJoiner text = new StringJoiner(" ");
    for (Schema.Field field : record.getSchema().getFields()) {
      Object value = record.get(field.pos());
      if (value != null && !(value instanceof List<?> items && items.isEmpty())) {
        text.add(field.name() + "=" + value(value));
      }
    }
    return text.toString();
  }
}
