package org.wardline.reports.office;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.wardline.events.Appointment;
import org.wardline.negotiation.week.Slot;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.Appointments;
import org.wardline.reports.view.Journey;
import org.wardline.reports.view.ShiftKind;
import org.wardline.reports.view.WeekView;
import org.wardline.reports.view.WorkedShift;

/** One person's shifts and pickups as an .ics file. */
final class CalendarFile {
  private final ICalendar ics = new ICalendar();
  private final Set<String> written = new HashSet<>();
  private final ToIntFunction<LocalDate> sequence;

  CalendarFile(String owner, ToIntFunction<LocalDate> sequence) {
    this.sequence = sequence;
    // With a METHOD, RFC 5546 would require an organizer's address in every appointment.
    ics.put("BEGIN", "VCALENDAR")
        .put("VERSION", "2.0")
        .put("PRODID", "-//Wardline//Roster//EN")
        .put("X-WR-CALNAME", "Shifts of " + owner);
  }

  void add(WeekView week, WorkedShift worked, String id) {
    Slot slot = worked.slot();
    String status = week.isDraft() ? "TENTATIVE" : "CONFIRMED";
    String draft = week.isDraft() ? "Draft. " : "";
    String what = worked.kind() == ShiftKind.ON_CALL ? "On call: " : "Shift: ";
    begin(id, slot.day(), slot.start(), status)
        .put("DTEND", slot.end())
        .put("SUMMARY", draft + what + worked.label() + ", " + worked.ward())
        .put("LOCATION", week.hospital())
        .put("DESCRIPTION", details(week, worked))
        .put("END", "VEVENT");
    Journey way = worked.pickup().orElse(null);
    if (way != null && !way.isFallback()) {
      begin(Appointments.idOfPickup(id), slot.day(), way.inTown(), status);
      if (way.inTown().isBefore(way.atHospital())) {
        ics.put("DTEND", way.atHospital());
      }
      ics.put("SUMMARY", draft + "Pickup in " + way.town())
          .put("LOCATION", way.place())
          .put("DESCRIPTION", "Vehicle: " + way.vehicle() + "\nRide: " + way.ride())
          .put("END", "VEVENT");
    }
  }

  void cancelUnlessAdded(Appointment earlier) {
    cancel(earlier.getId(), earlier, "Cancelled: shift");
    if (earlier.getPickup()) {
      cancel(Appointments.idOfPickup(earlier.getId()), earlier, "Cancelled: pickup");
    }
  }

  byte[] finish() {
    if (written.isEmpty()) {
      // The format asks for at least one component, and this one shows as nothing.
      ics.put("BEGIN", "VTIMEZONE")
          .put("TZID", "UTC")
          .put("BEGIN", "STANDARD")
          .put("DTSTART", "19700101T000000")
          .put("TZOFFSETFROM", "+0000")
          .put("TZOFFSETTO", "+0000")
          .put("END", "STANDARD")
          .put("END", "VTIMEZONE");
    }
    return ics.put("END", "VCALENDAR").bytes();
  }

  private void cancel(String id, Appointment earlier, String summary) {
    if (!written.contains(id)) {
      begin(id, earlier.getDay(), earlier.getStart(), "CANCELLED")
          .put("SUMMARY", summary)
          .put("TRANSP", "TRANSPARENT")
          .put("END", "VEVENT");
    }
  }

  private ICalendar begin(String id, LocalDate day, Instant start, String status) {
    written.add(id);
    int number = sequence.applyAsInt(day);
    // The log has no clock. The stamp need only grow with the sequence.
    Instant stamp = day.minusWeeks(1).atStartOfDay().toInstant(ZoneOffset.UTC);
    return ics.put("BEGIN", "VEVENT")
        .put("UID", id)
        .put("SEQUENCE", String.valueOf(number))
        .put("DTSTAMP", stamp.plus(Duration.ofMinutes(number)))
        .put("STATUS", status)
        .put("DTSTART", start);
  }

  private static String details(WeekView week, WorkedShift worked) {
    List<String> details = new ArrayList<>(List.of("Task: " + worked.task()));
    worked.pickup().ifPresent(way -> details.add("There: " + describe(week, way)));
    worked.home().ifPresent(way -> details.add("Home: " + describe(week, way)));
    if (worked.pickup().isPresent() != worked.home().isPresent()) {
      details.add(worked.home().isPresent() ? "There is no pickup." : "There is no ride home.");
    }
    details.add(week.edition());
    return String.join("\n", details);
  }

  private static String describe(WeekView week, Journey way) {
    return way.isFallback()
        ? "your own way"
        : way.vehicle() + ", in " + way.town() + " at " + Words.time(way.inTown(), week.zone());
  }
}
