package org.wardline.replay.show;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Event;
import org.wardline.events.EventId;
import org.wardline.events.RosterDrafted;
import org.wardline.events.RunOpened;
import org.wardline.events.Town;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Events;

/** Picks a log's events by what their bodies name. */
public final class EventFilter {
  private static final Set<String> WARD_FIELDS = Set.of("ward", "wards", "holder", "candidate");
  private static final Set<String> LINE_FIELDS = Set.of("line", "lines");

  private final List<Town> towns = new ArrayList<>();
  private final Set<String> wards = new TreeSet<>();
  private final Map<EventId, Event> byId = new HashMap<>();

  public EventFilter(List<Event> log) {
    for (Event event : log) {
      byId.put(Events.id(event), event);
      if (event.getBody() instanceof RunOpened run) {
        towns.addAll(run.getHospital().getTowns());
        wards.addAll(run.getWards());
      }
    }
  }

  /** Every kind of event that this release knows. */
  public static List<String> kinds() {
    return Event.getClassSchema().getField("body").schema().getTypes().stream()
        .map(Schema::getName)
        .toList();
  }

  public List<String> wards() {
    return List.copyOf(wards);
  }

  public List<String> lines() {
    return towns.stream().map(Town::getLine).distinct().toList();
  }

  /** Events from the ward, to it, or about it. */
  public Predicate<Event> ward(String name) {
    String address = Address.ward(name);
    return event ->
        event.getSender().equals(address)
            || event.getRecipient().equals(address)
            || names(event.getBody(), WARD_FIELDS, Set.of(name));
  }

  /** Events that name the line or one of its towns, and the decisions on such offers. */
  public Predicate<Event> line(String name) {
    Set<String> onLine =
        towns.stream().filter(t -> t.getLine().equals(name)).map(Town::getName).collect(toSet());
    Predicate<Event> names =
        event ->
            names(event.getBody(), LINE_FIELDS, Set.of(name))
                || names(event.getBody(), Set.of("town"), onLine);
    return names.or(
        event ->
            field(event, "draft").isPresent()
                && cause(event)
                    .filter(offer -> field(offer, "draft").equals(field(event, "draft")))
                    .filter(names)
                    .isPresent());
  }

  /** Events of one round or iteration, with the drafts that were made in it. */
  public Predicate<Event> round(int number) {
    return event ->
        (event.getBody() instanceof RosterDrafted ? cause(event) : Optional.of(event))
            .flatMap(stated -> field(stated, "iteration").or(() -> field(stated, "round")))
            .equals(Optional.of(number));
  }

  private Optional<Event> cause(Event event) {
    return Optional.ofNullable(event.getCause()).map(byId::get);
  }

  private static Optional<Object> field(Event event, String name) {
    IndexedRecord body = (IndexedRecord) event.getBody();
    return Optional.ofNullable(body.getSchema().getField(name)).map(field -> body.get(field.pos()));
  }

  /** Whether one of the fields, at any depth, holds one of the values. */
  private static boolean names(@Nullable Object value, Set<String> fields, Set<String> values) {
    if (value instanceof List<?> items) {
      return items.stream().anyMatch(item -> names(item, fields, values));
    }
    if (value instanceof IndexedRecord record) {
      for (Schema.Field field : record.getSchema().getFields()) {
        Object inner = record.get(field.pos());
        List<?> held = inner instanceof List<?> items ? items : Collections.singletonList(inner);
        if ((fields.contains(field.name()) && values.stream().anyMatch(held::contains))
            || names(inner, fields, values)) {
          return true;
        }
      }
    }
    return false;
  }
}
