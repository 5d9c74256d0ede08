package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Duty;
import org.wardline.events.Edit;
import org.wardline.events.Facts;
import org.wardline.events.Person;
import org.wardline.events.RuleOverride;
import org.wardline.events.Ward;
import org.wardline.replay.audit.basis.AuditCalendar;

/** A ward's edits and overrides, as far as they are about open slots. */
final class WardDecisions {
  private final List<Edit> edits = new ArrayList<>();
  private final List<RuleOverride> overrides = new ArrayList<>();
  private final List<Duty> overridden = new ArrayList<>();

  WardDecisions(Ward ward, AuditCalendar calendar, PlannedDays days) {
    Facts facts = ward.getFacts();
    if (facts == null) {
      return;
    }
    for (Edit edit : facts.getEdits()) {
      if (days.isOpen(calendar.slot(edit.getDay(), edit.getShift()))) {
        edits.removeIf(it -> isAbout(it, edit.getPerson(), edit.getDay(), edit.getShift()));
        edits.add(edit);
      }
    }
    overrides.addAll(facts.getOverrides());
    for (Duty duty : overrides.stream().flatMap(it -> it.getDuties().stream()).toList()) {
      if (days.isOpen(calendar.slot(duty.getDay(), duty.getShift()))
          && edits.stream().noneMatch(edit -> undoes(edit, duty))
          && overridden.stream()
              .noneMatch(it -> Duty.newBuilder(it).setTask(duty.getTask()).build().equals(duty))) {
        overridden.add(duty);
      }
    }
  }

  List<Edit> editsOf(Person person) {
    return edits.stream().filter(it -> it.getPerson().equals(person.getId())).toList();
  }

  /** The duties of all overrides. */
  List<Duty> overridden() {
    return overridden;
  }

  /** The duties of the overrides that name this rule, and this person or nobody. */
  List<Duty> letOff(String rule, @Nullable String person) {
    return overridden.stream()
        .filter(
            duty ->
                overrides.stream()
                    .anyMatch(
                        it ->
                            it.getRule().equals(rule)
                                && Objects.equals(it.getPerson(), person)
                                && it.getDuties().contains(duty)))
        .toList();
  }

  private static boolean undoes(Edit edit, Duty duty) {
    return isAbout(edit, duty.getPerson(), duty.getDay(), duty.getShift())
        && !(edit.getWorks()
            && requireNonNullElse(edit.getTask(), duty.getTask()).equals(duty.getTask()));
  }

  private static boolean isAbout(Edit edit, String person, LocalDate day, String shift) {
    return edit.getPerson().equals(person)
        && edit.getDay().equals(day)
        && edit.getShift().equals(shift);
  }
}
