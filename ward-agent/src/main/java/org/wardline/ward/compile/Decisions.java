package org.wardline.ward.compile;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Duty;
import org.wardline.events.Edit;
import org.wardline.events.Person;
import org.wardline.events.Pin;
import org.wardline.events.Preference;
import org.wardline.negotiation.week.Week;

/** What a ward's pins, edits and overrides say about the slots that are open. */
public final class Decisions {
  // A missed pin weighs as so many uncovered places: as many as its person fills in a full week.
  // An edit goes before three pins that clash with it, and an overridden duty before three edits.
  private static final int PLACES_PER_PIN = Week.DAYS;
  private static final int PLACES_PER_EDIT = 3 * PLACES_PER_PIN + 1;
  private static final int PLACES_PER_OVERRIDDEN_DUTY = 3 * PLACES_PER_EDIT + 1;

  /** A pin, and the places that it weighs if it is hard. */
  record RankedPin(Pin pin, int places) {}

  private record Attendance(int person, int slot) {}

  private final WardIndex ward;
  private final Map<Attendance, Edit> edits = new LinkedHashMap<>();
  private final Map<Attendance, Duty> overridden = new LinkedHashMap<>();
  private final Map<Attendance, String> tasks = new HashMap<>();
  private final Set<Attendance> pinned;
  private final List<RankedPin> pins = new ArrayList<>();

  public Decisions(WardIndex ward) {
    this.ward = ward;
    ward.facts()
        .getEdits()
        .forEach(edit -> edits.put(of(edit.getPerson(), edit.getDay(), edit.getShift()), edit));
    edits.keySet().removeIf(it -> !ward.isOpen(it.slot()));
    ward.facts().getOverrides().stream()
        .flatMap(it -> it.getDuties().stream())
        .filter(duty -> ward.isOpen(ward.slot(duty)) && fitsEdits(duty))
        .forEach(duty -> overridden.putIfAbsent(of(duty), duty));
    ward.ward().getPins().forEach(pin -> add(pin, PLACES_PER_PIN));
    pins.removeIf(it -> edits.containsKey(of(it.pin())) || overridden.containsKey(of(it.pin())));
    edits.forEach(
        (at, edit) -> {
          if (edit.getWorks() && !overridden.containsKey(at)) {
            add(
                new Pin(edit.getPerson(), edit.getDay(), edit.getShift(), edit.getTask(), null),
                PLACES_PER_EDIT);
          }
        });
    overridden
        .values()
        .forEach(
            it ->
                add(
                    new Pin(it.getPerson(), it.getDay(), it.getShift(), it.getTask(), null),
                    PLACES_PER_OVERRIDDEN_DUTY));
    pinned = pins.stream().map(it -> of(it.pin())).collect(toSet());
  }

  private boolean fitsEdits(Duty duty) {
    Edit edit = edits.get(of(duty));
    return edit == null
        || (edit.getWorks() && (edit.getTask() == null || duty.getTask().equals(edit.getTask())));
  }

  private void add(Pin pin, int places) {
    if (ward.isOpen(of(pin).slot())) {
      pins.add(new RankedPin(pin, places));
      Optional.ofNullable(pin.getTask()).ifPresent(task -> tasks.put(of(pin), task));
    }
  }

  /** The ward's pins that nothing has lifted, and one for each edit and overridden duty. */
  List<RankedPin> pins() {
    return pins;
  }

  boolean isPinned(int person, int slot) {
    return pinned.contains(new Attendance(person, slot));
  }

  /** Whether an edit or an override has the person on the slot. */
  boolean isPutOn(int person, int slot) {
    Attendance at = new Attendance(person, slot);
    return overridden.containsKey(at) || (edits.containsKey(at) && !isTakenOff(person, slot));
  }

  public boolean isTakenOff(int person, int slot) {
    Edit edit = edits.get(new Attendance(person, slot));
    return edit != null && !edit.getWorks();
  }

  /** The only task that the person may do on the slot. */
  Optional<String> task(int person, int slot) {
    return Optional.ofNullable(tasks.get(new Attendance(person, slot)));
  }

  /** The duties that are let off a rule. A rule about a crew or the demand has no person. */
  List<Duty> overridden(String rule, @Nullable String person) {
    return ward.facts().getOverrides().stream()
        .filter(it -> it.getRule().equals(rule) && Objects.equals(it.getPerson(), person))
        .flatMap(it -> it.getDuties().stream())
        .filter(duty -> Objects.equals(duty, overridden.get(of(duty))))
        .distinct()
        .toList();
  }

  /** The rules that forbid the person this task in this slot, whatever else anyone works. */
  public List<BuiltInRule> forbidding(int person, int slot, String task) {
    Person who = ward.staff().get(person);
    List<BuiltInRule> rules = new ArrayList<>();
    boolean onLeave = ward.isOnLeave(person, slot / ward.shifts());
    if (!ward.contract(person).isEmployed(ward.slots().get(slot).day())) {
      rules.add(BuiltInRule.EMPLOYMENT);
    }
    if (onLeave || ward.runsIntoLeave(person, slot)) {
      rules.add(BuiltInRule.LEAVE);
    }
    if (!onLeave && ward.wish(person, slot) == Preference.REFUSE) {
      rules.add(BuiltInRule.REFUSAL);
    }
    if (!who.getTasks().contains(task)) {
      rules.add(BuiltInRule.TASK);
    }
    if (!task(person, slot).orElse(task).equals(task)) {
      rules.add(BuiltInRule.PIN);
    }
    Duty duty = overridden.get(new Attendance(person, slot));
    if (duty != null && duty.getTask().equals(task)) {
      rules.removeIf(rule -> overridden(rule.text(), who.getId()).contains(duty));
    }
    return rules;
  }

  private Attendance of(Duty duty) {
    return of(duty.getPerson(), duty.getDay(), duty.getShift());
  }

  private Attendance of(Pin pin) {
    return of(pin.getPerson(), pin.getDay(), pin.getShift());
  }

  private Attendance of(String person, LocalDate day, String shift) {
    return new Attendance(ward.person(person), ward.slot(day, shift));
  }
}
