package org.wardline.reports.pages;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.wardline.events.Hospital;
import org.wardline.events.Ward;
import org.wardline.planning.text.PeriodName;
import org.wardline.planning.week.UsedShifts;
import org.wardline.reports.view.LineWeek;
import org.wardline.reports.view.MarkedRide;
import org.wardline.reports.view.OwnSchedule;
import org.wardline.reports.view.SupplierWeek;
import org.wardline.reports.view.WardRoster;
import org.wardline.reports.view.WeekView;

/** Every page that Wardline writes. */
public final class Pages {
  private Pages() {}

  public static byte[] report(WeekView week) {
    return Templates.render("report", Map.of("week", week));
  }

  public static byte[] wallCopy(WeekView week, WardRoster ward) {
    return Templates.render("wallCopy", Map.of("week", week, "ward", ward));
  }

  public static byte[] headNurse(WeekView week, WardRoster ward) {
    return Templates.render("headNurse", Map.of("week", week, "ward", ward));
  }

  public static byte[] nurse(WeekView week, OwnSchedule nurse) {
    return Templates.render("nurse", Map.of("week", week, "nurse", nurse));
  }

  public static byte[] supplier(WeekView week, SupplierWeek supplier) {
    return Templates.render("supplier", Map.of("week", week, "supplier", supplier));
  }

  public static byte[] daySheet(
      WeekView week, SupplierWeek supplier, LocalDate day, List<MarkedRide> rides) {
    return Templates.render(
        "daySheet", Map.of("week", week, "supplier", supplier, "day", day, "rides", rides));
  }

  public static byte[] supplierChanges(WeekView week, SupplierWeek supplier) {
    return Templates.render("supplierChanges", Map.of("week", week, "supplier", supplier));
  }

  public static byte[] runSheet(WeekView week, LineWeek line) {
    return Templates.render("runSheet", Map.of("week", week, "line", line));
  }

  /** It opens on the period, and is given nobody's wishes. */
  public static byte[] preferences(Hospital hospital, Ward ward, PeriodName period) {
    return Templates.render(
        "preferences",
        Map.of(
            "hospital",
            hospital,
            "ward",
            ward.getName(),
            "staff",
            ward.getStaff(),
            "shifts",
            new UsedShifts(hospital.getCalendar(), ward, List.of()).used(),
            "period",
            period));
  }
}
