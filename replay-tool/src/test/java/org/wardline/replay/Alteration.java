package org.wardline.replay;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.wardline.events.Event;

/**
 * One small change to one field of an event. They are found from the schemas, so new fields and
 * kinds of event are tried without new code.
 *
 * @param field the record and field that it changes, such as Ride.cost
 */
public record Alteration(String field, Event altered) {
  /** Every field, in the first and the last item of every list. */
  public static List<Alteration> of(Event event) {
    List<Alteration> all = new ArrayList<>();
    visit(event, "", event, event.getSchema(), List.of(), all);
    return all;
  }

  private static void visit(
      Event event,
      String field,
      Object value,
      Schema type,
      List<Object> path,
      List<Alteration> all) {
    Consumer<Object> add =
        other -> all.add(new Alteration(field, Forger.with(event, other, path.toArray())));
    if (value != null && type.isNullable()) {
      add.accept(null);
    }
    if (value instanceof IndexedRecord record) {
      for (Schema.Field inner : record.getSchema().getFields()) {
        String name = record.getSchema().getName() + "." + inner.name();
        visit(event, name, record.get(inner.pos()), inner.schema(), plus(path, inner.name()), all);
      }
    } else if (value instanceof List<?> items) {
      if (!items.isEmpty()) {
        add.accept(items.subList(1, items.size()));
        add.accept(plus(items, items.get(0)));
        for (int index : new TreeSet<>(List.of(0, items.size() - 1))) {
          visit(event, field, items.get(index), type.getElementType(), plus(path, index), all);
        }
      }
    } else if (value != null) {
      add.accept(next(value));
    } else {
      filler(type).ifPresent(add);
    }
  }

  private static Object next(Object value) {
    if (value instanceof Integer number) {
      return number + 1;
    } else if (value instanceof Long number) {
      return number + 1;
    } else if (value instanceof Double number) {
      return number + 1;
    } else if (value instanceof Boolean truth) {
      return !truth;
    } else if (value instanceof LocalDate day) {
      return day.plusDays(1);
    } else if (value instanceof LocalTime time) {
      return time.plusMinutes(1);
    } else if (value instanceof Instant at) {
      return at.plusSeconds(60);
    } else if (value instanceof Enum<?> symbol) {
      Object[] symbols = symbol.getDeclaringClass().getEnumConstants();
      return symbols[symbols[0].equals(symbol) ? 1 : 0];
    }
    return (String) value + "x";
  }

  /** A value for an optional text or number that is absent. */
  private static Optional<Object> filler(Schema optional) {
    return optional.getTypes().stream()
        .filter(type -> type.getLogicalType() == null)
        .<Object>map(
            type ->
                switch (type.getType()) {
                  case STRING -> "x";
                  case INT -> Integer.valueOf(0);
                  case LONG -> Long.valueOf(0);
                  default -> null;
                })
        .filter(Objects::nonNull)
        .findFirst();
  }

  private static List<Object> plus(List<?> items, Object last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }
}
