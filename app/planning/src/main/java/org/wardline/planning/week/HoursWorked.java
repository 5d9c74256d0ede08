package org.wardline.planning.week;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.events.Duty;
import org.wardline.events.Person;
import org.wardline.ward.roster.HoursAccount;

/**
 * One person's paid time in a period, in all their wards. Every figure is in minutes.
 *
 * @param leave what the credited days of leave count for
 * @param balance empty for someone without a target
 */
public record HoursWorked(int paid, int leave, Optional<Balance> balance) {
  /** The target is that of the period's days of employment. */
  public record Balance(int target, int before, int after) {}

  /** By id. */
  public static Map<String, HoursWorked> in(SettledWeek run, WardWeek ward) {
    List<Duty> everywhere =
        Stream.concat(ward.duties().stream(), ward.dutiesElsewhere(run.wards()).stream()).toList();
    HoursAccount account = HoursAccount.of(run.hospital(), ward.ward(), everywhere);
    List<LocalDate> days = run.week().days();
    return ward.ward().getStaff().stream()
        .collect(toMap(Person::getId, person -> of(person, account, days)));
  }

  private static HoursWorked of(Person person, HoursAccount account, List<LocalDate> days) {
    String id = person.getId();
    int paid = account.paidMinutes(id);
    int leave = account.creditedLeaveDays(id) * requireNonNullElse(person.getLeaveMinutes(), 0);
    int change = account.change(id, days);
    return new HoursWorked(
        paid,
        leave,
        account.balanceAfter(id).stream()
            .mapToObj(after -> new Balance(paid + leave - change, after - change, after))
            .findAny());
  }
}
