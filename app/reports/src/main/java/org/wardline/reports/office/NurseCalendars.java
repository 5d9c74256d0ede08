package org.wardline.reports.office;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.wardline.events.Appointment;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.planning.calendar.StandingSpan;
import org.wardline.planning.week.Appointments;
import org.wardline.planning.week.CalendarOwner;
import org.wardline.planning.week.WardAppointment;
import org.wardline.reports.view.WardRoster;
import org.wardline.reports.view.WeekView;
import org.wardline.reports.view.WorkedShift;

/**
 * Everyone's calendar file. It has the shifts that stand, and cancels the other appointments that
 * were ever published for the same days.
 */
public final class NurseCalendars {
  /** It leaves room for the withdrawals between one edition and the next. */
  private static final int SEQUENCES_PER_EDITION = 100;

  private record Standing(WeekView week, String name, WorkedShift worked, String id) {}

  private final ToIntFunction<LocalDate> sequence;
  private final Map<String, List<Standing>> standingByPerson = new HashMap<>();
  private final Map<String, List<WardAppointment>> earlierByPerson = new HashMap<>();
  private final Map<String, Map<String, CalendarOwner>> owners = new TreeMap<>();
  private final Set<List<Object>> unanswered = new HashSet<>();

  private NurseCalendars(ToIntFunction<LocalDate> sequence) {
    this.sequence = sequence;
  }

  /** For the days of one plan. */
  public static NurseCalendars of(WeekView week) {
    int sequence = sequence(week.revision(), week.run().edition());
    NurseCalendars files = new NurseCalendars(day -> sequence);
    Appointments appointments = new Appointments(week.run());
    files.addStanding(week, appointments, week.run().ownDays());
    WardAppointment.in(appointments.earlier()).forEach(files::addEarlier);
    return files;
  }

  public static NurseCalendars of(StandingSpan span) {
    NurseCalendars files = new NurseCalendars(day -> sequence(span.calendar(), day));
    span.plans()
        .forEach(
            it ->
                files.addStanding(WeekView.of(it.plan()), new Appointments(it.plan()), it.days()));
    WardAppointment.in(span.appointments()).forEach(files::addEarlier);
    return files;
  }

  /** By ward and id. Someone who has left is among them while they have something to cancel. */
  public Map<String, Map<String, CalendarOwner>> owners() {
    return owners;
  }

  public byte[] file(CalendarOwner owner) {
    CalendarFile file = new CalendarFile(owner.name(), sequence);
    standingByPerson.getOrDefault(owner.id(), List.of()).stream()
        .filter(it -> owner.was(it.worked().ward(), it.name()))
        .sorted(Comparator.comparing(it -> it.worked().slot().start()))
        .forEach(it -> file.add(it.week(), it.worked(), it.id()));
    earlierByPerson.getOrDefault(owner.id(), List.of()).stream()
        .filter(it -> it.belongsTo(owner))
        .forEach(it -> file.cancelUnlessAdded(it.appointment()));
    return file.finish();
  }

  private void addStanding(WeekView week, Appointments appointments, List<LocalDate> days) {
    for (WardRoster ward : week.wards()) {
      if (ward.result().drafts().isEmpty()) {
        days.forEach(day -> unanswered.add(List.of(ward.name(), day)));
      }
      for (WardRoster.Row row : ward.rows()) {
        String person = row.person().getId();
        ownersIn(ward.name()).put(person, CalendarOwner.of(ward.name(), row.person()));
        for (WorkedShift worked : row.workedShifts()) {
          if (days.contains(worked.slot().day())) {
            standingByPerson
                .computeIfAbsent(person, unseen -> new ArrayList<>())
                .add(
                    new Standing(
                        week,
                        row.name(),
                        worked,
                        appointments.id(ward.name(), person, worked.slot())));
          }
        }
      }
    }
  }

  /** A ward that never answered has no roster, which is no reason to cancel its people's shifts. */
  private void addEarlier(WardAppointment earlier) {
    Appointment it = earlier.appointment();
    if (!unanswered.contains(List.<Object>of(earlier.ward(), it.getDay()))) {
      ownersIn(earlier.ward())
          .putIfAbsent(
              it.getPerson(),
              new CalendarOwner(List.of(earlier.ward()), it.getPerson(), it.getName()));
      earlierByPerson.computeIfAbsent(it.getPerson(), unseen -> new ArrayList<>()).add(earlier);
    }
  }

  private Map<String, CalendarOwner> ownersIn(String ward) {
    return owners.computeIfAbsent(ward, unseen -> new TreeMap<>());
  }

  /** By RFC 5546, of two appointments with one id, that with the higher sequence counts. */
  private static int sequence(int revision, int edition) {
    return revision + SEQUENCES_PER_EDITION * (edition - 1);
  }

  private static int sequence(HospitalCalendar calendar, LocalDate day) {
    List<Publication> ever = calendar.everOn(day);
    return ever.stream().mapToInt(it -> sequence(it.revision(), it.edition())).max().orElseThrow()
        + (int) ever.stream().filter(calendar::isWithdrawn).count();
  }
}
