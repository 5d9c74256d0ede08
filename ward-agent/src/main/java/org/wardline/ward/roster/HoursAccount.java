package org.wardline.ward.roster;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.wardline.events.Duty;
import org.wardline.events.Hospital;
import org.wardline.events.Ward;
import org.wardline.ward.compile.Contract;
import org.wardline.ward.compile.WardIndex;

/**
 * The paid minutes of a roster, and what they do to each person's balance. A day of the period that
 * another plan has counts with that plan's shifts.
 */
public final class HoursAccount {
  private final WardIndex ward;

  /** By person and day. */
  private final int[][] worked;

  private HoursAccount(WardIndex ward, List<Duty> duties) {
    this.ward = ward;
    worked = new int[ward.staff().size()][ward.days()];
    duties.forEach(it -> add(it.getPerson(), it.getDay(), it.getShift()));
    ward.otherPlans().getShifts().forEach(it -> add(it.getPerson(), it.getDay(), it.getShift()));
  }

  /** The duties are all those of the ward's roster, frozen ones included. */
  public static HoursAccount of(Hospital hospital, Ward ward, List<Duty> duties) {
    return new HoursAccount(new WardIndex(hospital, ward), duties);
  }

  private void add(String person, LocalDate day, String shift) {
    if (ward.isInPeriod(day)) {
      worked[ward.person(person)][ward.daysUntil(day)] += ward.paidMinutes(shift);
    }
  }

  /** The minutes worked in the period, without leave. */
  public int paidMinutes(String person) {
    return Arrays.stream(worked[ward.person(person)]).sum();
  }

  /** The minutes that those of the days that lie in the period add to the person's balance. */
  public int change(String person, List<LocalDate> days) {
    Contract contract = contract(person);
    int[] minutes = worked[ward.person(person)];
    return !contract.hasTarget()
        ? 0
        : days.stream()
            .distinct()
            .filter(ward::isInPeriod)
            .mapToInt(day -> minutes[ward.daysUntil(day)] + contract.changeWithoutWork(day))
            .sum();
  }

  /** In minutes. It is empty for a person without a target. */
  public OptionalInt balanceAfter(String person) {
    Contract contract = contract(person);
    return contract.hasTarget()
        ? OptionalInt.of(contract.balanceWithoutWork() + paidMinutes(person))
        : OptionalInt.empty();
  }

  /** The period's days of leave that count as shifts. */
  public int creditedLeaveDays(String person) {
    return (int)
        ward.date(0)
            .datesUntil(ward.date(ward.days()))
            .filter(contract(person)::isCredited)
            .count();
  }

  private Contract contract(String person) {
    return ward.contract(ward.person(person));
  }
}
