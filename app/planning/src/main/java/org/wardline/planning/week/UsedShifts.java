package org.wardline.planning.week;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wardline.events.Calendar;
import org.wardline.events.Duty;
import org.wardline.events.Shift;
import org.wardline.events.Ward;
import org.wardline.planning.text.Words;

/** The hospital's shifts as one ward knows them. Within a ward, a label names just one shift. */
public final class UsedShifts {
  private final List<Shift> used;
  private final Map<String, Shift> byLabel = new LinkedHashMap<>();

  /** The duties matter because a head nurse may put someone on a shift that has no demand. */
  public UsedShifts(Calendar calendar, Ward ward, List<Duty> duties) {
    Set<String> names = new HashSet<>();
    ward.getDemand().forEach(demand -> names.add(demand.getShift()));
    Stream.ofNullable(ward.getComing())
        .flatMap(coming -> coming.getDemand().stream())
        .forEach(demand -> names.add(demand.getShift()));
    duties.forEach(duty -> names.add(duty.getShift()));
    // The hospital's shifts come first, so a ward's own takes the place of the one that it
    // replaces.
    for (Shift shift : calendar.getShifts()) {
      if (shift.getLabel() == null || names.contains(shift.getName())) {
        byLabel.put(Words.label(shift), shift);
      }
    }
    used =
        byLabel.values().stream()
            .filter(shift -> names.isEmpty() || names.contains(shift.getName()))
            .toList();
  }

  /** In the hospital's order. A ward that has no demand yet is offered all the hospital's. */
  public List<Shift> used() {
    return used;
  }

  /** All that the ward's people can name: those that it uses, and the rest of the hospital's. */
  public Map<String, Shift> byLabel() {
    return Collections.unmodifiableMap(byLabel);
  }
}
