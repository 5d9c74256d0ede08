package org.wardline.ward.roster;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Duty;
import org.wardline.events.Hospital;
import org.wardline.events.RuleOverride;
import org.wardline.events.Ward;

/**
 * A hard ceiling that an edited roster breaks, for one person or in one slot.
 *
 * @param rule its name, as an override states it
 * @param person null for a rule about a crew, or for the demand
 * @param days the dates of the shifts that break it, also in the plans around this one
 * @param duties the period's duties that break it, and that are neither frozen nor let off already
 */
public record Breach(
    String rule,
    @Nullable String person,
    List<LocalDate> days,
    List<Duty> duties,
    String sentence) {
  /**
   * Judges the ward's baseline, less the shifts lost to absences, with its edits applied. With an
   * override for each breach, that roster is legal.
   */
  public static List<Breach> inEditedRoster(Hospital hospital, Ward ward) {
    return new BreachFinder(hospital, ward).find();
  }

  public RuleOverride overridden(String reason) {
    return RuleOverride.newBuilder()
        .setRule(rule)
        .setPerson(person)
        .setDays(days)
        .setDuties(duties)
        .setReason(reason)
        .build();
  }
}
