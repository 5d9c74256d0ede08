package org.wardline.files.hospital;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.wardline.events.DrivingDays;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.files.value.CalendarWords;
import org.wardline.files.value.Text;

/**
 * One ward's shifts as the hospital's calendar has them. The ward's tables use labels, such as
 * Morning. A shift that is not the hospital's gets a name that spells out all there is to it, so
 * wards with equal shifts share one, and the name stays the same from run to run.
 */
public final class CalendarShifts {
  private final Map<String, Shift> byLabel = new LinkedHashMap<>();

  public CalendarShifts(ShiftsTable hospital, ShiftsTable ward) {
    for (Shift shift : ward.all()) {
      Optional<Shift> other = ward.otherPart(shift);
      if (hospital.all().contains(shift) && hospital.otherPart(shift).equals(other)) {
        byLabel.put(shift.getName(), shift);
      } else {
        Optional<String> first =
            other.filter(it -> shift.getSecondPartOf() != null).map(it -> name(it, ward));
        byLabel.put(
            shift.getName(),
            Shift.newBuilder(shift)
                .setName(name(shift, ward))
                .setLabel(shift.getName())
                .setSecondPartOf(first.orElse(null))
                .build());
      }
    }
  }

  public Collection<Shift> all() {
    return byLabel.values();
  }

  public Optional<String> find(String label) {
    return Optional.ofNullable(byLabel.get(label)).map(Shift::getName);
  }

  /** A label that is unknown has been reported already, and stays as it is. */
  public String name(String label) {
    return find(label).orElse(label);
  }

  private static String name(Shift shift, ShiftsTable ward) {
    return describe(shift)
        + ward.otherPart(shift).map(other -> " with " + describe(other)).orElse("");
  }

  private static String describe(Shift shift) {
    StringJoiner details = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (shift.getTransport() != Service.NEVER) {
      details.add("rides " + Text.fold(shift.getTransport().name()));
    }
    Optional.ofNullable(shift.getPickups())
        .ifPresent(days -> details.add("pickup " + describe(days)));
    Optional.ofNullable(shift.getReturns())
        .ifPresent(days -> details.add("return " + describe(days)));
    Optional.ofNullable(shift.getPaidMinutes()).ifPresent(paid -> details.add(paid + " minutes"));
    Optional.ofNullable(shift.getOnCall()).ifPresent(yes -> details.add("on call"));
    return "%s %s-%s%s".formatted(shift.getName(), shift.getStart(), shift.getEnd(), details);
  }

  private static String describe(DrivingDays days) {
    StringJoiner words = new StringJoiner(" ").setEmptyValue("never");
    days.getWeekdays().forEach(day -> words.add(CalendarWords.shortName(day)));
    return (days.getHolidays() ? words.add("holidays") : words).toString();
  }
}
