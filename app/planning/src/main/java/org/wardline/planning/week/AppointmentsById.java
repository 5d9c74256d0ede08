package org.wardline.planning.week;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wardline.events.Appointment;
import org.wardline.events.AppointmentsPublished;

/** Collects appointments. A later one takes the place of an earlier one with its id. */
public final class AppointmentsById {

  private final Map<String, WardAppointment> byId = new TreeMap<>();

  /** Adds those that are on these days. */
  public void addAll(List<AppointmentsPublished> wards, Collection<LocalDate> days) {
    WardAppointment.in(wards)
        .filter(it -> days.contains(it.appointment().getDay()))
        .forEach(it -> add(it.ward(), it.appointment()));
  }

  /** A pickup that was once published is remembered, since a calendar may still hold it. */
  void add(String ward, Appointment appointment) {
    WardAppointment earlier = byId.get(appointment.getId());
    boolean losesPickup =
        earlier != null && earlier.appointment().getPickup() && !appointment.getPickup();
    byId.put(
        appointment.getId(),
        new WardAppointment(
            ward,
            losesPickup
                ? Appointment.newBuilder(appointment).setPickup(true).build()
                : appointment));
  }

  public List<AppointmentsPublished> byWard() {
    return byId.values().stream()
        .collect(
            groupingBy(
                WardAppointment::ward,
                TreeMap::new,
                mapping(WardAppointment::appointment, toList())))
        .entrySet()
        .stream()
        .map(
            it ->
                AppointmentsPublished.newBuilder()
                    .setWard(it.getKey())
                    .setAppointments(it.getValue())
                    .build())
        .toList();
  }
}
