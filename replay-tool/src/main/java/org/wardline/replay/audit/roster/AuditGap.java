package org.wardline.replay.audit.roster;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Gap;
import org.wardline.events.Person;
import org.wardline.replay.audit.basis.AuditSlot;

/** A gap, without the words that explain it. */
record AuditGap(
    @Nullable LocalDate day,
    @Nullable String shift,
    @Nullable String task,
    @Nullable String person,
    long missing) {

  static AuditGap of(Gap gap) {
    return new AuditGap(
        gap.getDay(), gap.getShift(), gap.getTask(), gap.getPerson(), gap.getMissing());
  }

  static AuditGap of(Person person) {
    return new AuditGap(null, null, null, person.getId(), 0);
  }

  static AuditGap of(AuditSlot slot, @Nullable String task) {
    return new AuditGap(slot.day(), slot.shift(), task, null, 0);
  }

  AuditGap by(long units) {
    return new AuditGap(day, shift, task, person, units);
  }

  String where() {
    return Stream.of(day, shift, task, person)
        .filter(Objects::nonNull)
        .map(String::valueOf)
        .collect(joining(" "));
  }

  @Override
  public String toString() {
    return where() + " is short by " + missing;
  }
}
