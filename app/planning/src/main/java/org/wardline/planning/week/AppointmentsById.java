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
  private record InWard(String ward, Appointment appointment) {}

  private final Map<String, InWard> byId = new TreeMap<>();

  /** Adds those that are on these days. */
  public void addAll(List<AppointmentsPublished> wards, Collection<LocalDate> days) {
    for (AppointmentsPublished ward : wards) {
      ward.getAppointments().stream()
          .filter(it -> days.contains(it.getDay()))
          .forEach(it -> add(ward.getWard(), it));
    }
  }

  /** A pickup that was once published is remembered, since a calendar may still hold it. */
  void add(String ward, Appointment appointment) {
    InWard earlier = byId.get(appointment.getId());
    boolean losesPickup =
        earlier != null && earlier.appointment().getPickup() && !appointment.getPickup();
    byId.put(
        appointment.getId(),
        new InWard(
            ward,
            losesPickup
                ? Appointment.newBuilder(appointment).setPickup(true).build()
                : appointment));
  }

  public List<AppointmentsPublished> byWard() {
    return byId.values().stream()
        .collect(groupingBy(InWard::ward, TreeMap::new, mapping(InWard::appointment, toList())))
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
