package org.wardline.replay.audit.basis;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.wardline.events.Baseline;
import org.wardline.events.Leave;
import org.wardline.events.Person;
import org.wardline.events.Ward;

/** The audit's own readings of a ward's input, for the checks of one run and across runs. */
public final class WardReadings {
  private WardReadings() {}

  /** A repair by engine 1 or 2 has them only in its baseline. */
  public static List<Leave> absences(Ward ward) {
    return Stream.concat(
            Stream.ofNullable(ward.getFacts()).flatMap(it -> it.getAbsences().stream()),
            Stream.ofNullable(ward.getBaseline()).flatMap(it -> it.getAbsences().stream()))
        .toList();
  }

  /** Shifts that start before this are frozen. */
  public static Instant frozenUntil(Ward ward) {
    Baseline baseline = ward.getBaseline();
    return baseline == null ? Instant.MIN : baseline.getFrozenUntil();
  }

  /** Whether a rule's list of ids and groups has the person. An empty list has everyone. */
  public static boolean names(List<String> who, Person person) {
    return who.isEmpty()
        || who.contains(person.getId())
        || person.getGroups().stream().anyMatch(who::contains);
  }

  /** Such as "min_rest_hours 11". */
  public static String ruleText(String kind, double value) {
    return kind + " " + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
