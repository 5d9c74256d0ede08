package org.wardline.ward.protocol.shared;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wardline.events.Calendar;
import org.wardline.events.Duty;
import org.wardline.events.Hospital;
import org.wardline.events.OtherPlans;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Pin;
import org.wardline.events.Rule;
import org.wardline.events.Shift;
import org.wardline.events.Ward;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.ward.compile.EditedBaseline;
import org.wardline.ward.compile.WardIndex;
import org.wardline.ward.roster.WardProblem;

/** Puts the claims on a ward's shared people into the terms of the ward's own problem. */
public final class SharedPeople {
  /** More than any wish or weighted rule is likely to be worth. */
  private static final int POINTS_PER_SPARED_SHIFT = 5_000;

  private SharedPeople() {}

  public static List<Person> of(Ward ward) {
    return ward.getStaff().stream().filter(it -> !it.getOtherWards().isEmpty()).toList();
  }

  /** The ids of the people who work in the partner ward too. */
  public static Set<String> sharedWith(Ward ward, String partner) {
    return ward.getStaff().stream()
        .filter(it -> it.getOtherWards().contains(partner))
        .map(Person::getId)
        .collect(toSet());
  }

  static List<String> ids(Ward ward) {
    return of(ward).stream().map(Person::getId).toList();
  }

  /** The shifts that the ward's shared people have among these duties. */
  static List<PastShift> shiftsIn(Ward ward, List<Duty> duties) {
    List<String> ids = ids(ward);
    return duties.stream()
        .filter(it -> ids.contains(it.getPerson()))
        .map(SharedPeople::shiftOf)
        .toList();
  }

  static PastShift shiftOf(Duty duty) {
    return new PastShift(duty.getPerson(), duty.getDay(), duty.getShift());
  }

  /** The ward, with rules that count what its people work in other wards. */
  public static Ward around(Ward ward, Collection<PastShift> elsewhere, Week week) {
    if (elsewhere.isEmpty()) {
      return ward;
    }
    OtherPlans plans = WardIndex.otherPlansOf(ward);
    return Ward.newBuilder(ward)
        .setOtherPlans(
            OtherPlans.newBuilder(plans).setShifts(both(plans.getShifts(), elsewhere)).build())
        .setKeptOff(overlapping(elsewhere, week))
        .build();
  }

  /**
   * The shifts that would put someone in two wards at once. The rule on overlaps is not enough: it
   * takes one slot in two wards for a single shift, and an override can lift it.
   */
  static List<PastShift> overlapping(Collection<PastShift> elsewhere, Week week) {
    List<PastShift> overlapping = new ArrayList<>();
    for (PastShift shift : elsewhere) {
      Slot taken = week.slot(shift.getDay(), shift.getShift());
      week.slots().stream()
          .filter(it -> it.start().isBefore(taken.end()) && taken.start().isBefore(it.end()))
          .forEach(it -> overlapping.add(new PastShift(shift.getPerson(), it.day(), it.shift())));
    }
    return overlapping;
  }

  /** What the ward's shared people work by its baseline, less absences and with its edits. */
  public static List<PastShift> editedShifts(Hospital hospital, Ward ward) {
    if (of(ward).isEmpty()) {
      return List.of();
    }
    List<Duty> open = new EditedBaseline(new WardIndex(hospital, ward)).duties();
    List<Duty> frozen = WardProblem.of(hospital, ward).roster(List.of()).duties();
    return shiftsIn(ward, both(frozen, open));
  }

  static Ward pinnedTo(Ward ward, Collection<PastShift> held) {
    List<Pin> pins =
        held.stream()
            .map(it -> new Pin(it.getPerson(), it.getDay(), it.getShift(), null, null))
            .toList();
    return Ward.newBuilder(ward).setPins(both(ward.getPins(), pins)).build();
  }

  /** The ward, whose shared people work these shifts in it and no others. */
  static Ward fixedTo(Ward ward, Collection<PastShift> held, Week week) {
    List<PastShift> others =
        ids(ward).stream()
            .flatMap(id -> week.slots().stream().map(it -> new PastShift(id, it.day(), it.shift())))
            .filter(it -> !held.contains(it))
            .toList();
    return Ward.newBuilder(pinnedTo(ward, held)).setKeptOff(others).build();
  }

  static Ward withoutFloorsOf(Ward ward, List<String> ids) {
    return Ward.newBuilder(ward).setFloorsElsewhere(ids).build();
  }

  /** The ward, which now gives a shared person a shift only to close a gap. */
  static Ward sparing(Ward ward, Calendar calendar) {
    Rule price =
        Rule.newBuilder()
            .setKind("max_shifts")
            .setWho(ids(ward))
            .setShifts(calendar.getShifts().stream().map(Shift::getName).toList())
            .setWeekdays(List.of())
            .setDates(List.of())
            .setValue(0)
            .setWeight(POINTS_PER_SPARED_SHIFT)
            .build();
    return Ward.newBuilder(withoutFloorsOf(ward, ids(ward)))
        .setRules(both(ward.getRules(), List.of(price)))
        .build();
  }

  static <T> List<T> both(Collection<T> one, Collection<T> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }
}
