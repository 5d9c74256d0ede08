package org.wardline.reports.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wardline.planning.week.WardWeek;
import org.wardline.reports.view.RevisionChanges.ForNurse;

/**
 * One person's period in all their wards, for their own page.
 *
 * @param row in the ward whose folder has the page
 * @param days those on which the plan stands and the person is employed
 * @param changes since the plan that was published before
 */
public record OwnSchedule(
    List<WardRoster> wards, WardRoster.Row row, List<OwnDay> days, List<ForNurse> changes) {
  public record OwnDay(LocalDate date, List<WorkedShift> shifts, boolean leave, boolean changed) {}

  public static OwnSchedule of(WeekView week, WardRoster ward, WardRoster.Row row) {
    String id = row.person().getId();
    List<String> names = WardWeek.wardsOf(ward.name(), row.person());
    List<WardRoster> wards = week.wards().stream().filter(it -> names.contains(it.name())).toList();
    List<WorkedShift> shifts =
        wards.stream()
            .flatMap(it -> it.rows().stream())
            .filter(it -> it.person().getId().equals(id))
            .flatMap(it -> it.workedShifts().stream())
            .sorted(Comparator.comparing(it -> it.slot().start()))
            .toList();
    List<ForNurse> changes =
        week.changes().stream()
            .flatMap(it -> it.nurses().stream())
            .filter(it -> it.person().getId().equals(id) && names.contains(it.ward()))
            .filter(it -> week.run().replacedDays().contains(it.day()))
            .sorted(Comparator.comparing(ForNurse::day))
            .toList();
    List<OwnDay> days = new ArrayList<>();
    for (WardRoster.Day day : row.days()) {
      LocalDate date = day.date();
      if (week.covers(date) && day.employed()) {
        days.add(
            new OwnDay(
                date,
                shifts.stream().filter(it -> it.slot().day().equals(date)).toList(),
                day.leave(),
                changes.stream().anyMatch(it -> it.day().equals(date))));
      }
    }
    return new OwnSchedule(wards, row, days, changes);
  }

  public long shifts() {
    return days.stream()
        .flatMap(day -> day.shifts().stream())
        .filter(it -> it.kind() == ShiftKind.ORDINARY)
        .count();
  }

  /** If so, a day without a shift may not be a free day. */
  public boolean lacksARoster() {
    return wards.stream().anyMatch(it -> it.result().drafts().isEmpty());
  }

  /** As on the wall of the shift's ward. */
  public String colour(WorkedShift worked) {
    return wards.stream()
        .filter(it -> it.name().equals(worked.ward()))
        .findFirst()
        .orElseThrow()
        .colours()
        .of(worked.label());
  }
}
