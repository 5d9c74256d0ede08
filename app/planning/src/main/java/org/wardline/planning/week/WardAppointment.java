package org.wardline.planning.week;

import java.util.List;
import java.util.stream.Stream;
import org.wardline.events.Appointment;
import org.wardline.events.AppointmentsPublished;

/** An appointment, with the ward that its shift was in. */
public record WardAppointment(String ward, Appointment appointment) {
  public static Stream<WardAppointment> in(List<AppointmentsPublished> wards) {
    return wards.stream()
        .flatMap(
            ward ->
                ward.getAppointments().stream().map(it -> new WardAppointment(ward.getWard(), it)));
  }

  public String person() {
    return appointment.getPerson();
  }

  public boolean belongsTo(CalendarOwner owner) {
    return person().equals(owner.id()) && owner.was(ward, appointment.getName());
  }
}
