package org.wardline.planning.week;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.events.Appointment;
import org.wardline.events.AppointmentsPublished;
import org.wardline.events.BookedSeat;
import org.wardline.events.Duty;
import org.wardline.log.agent.Digests;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;

/**
 * The ids that a plan's shifts have in people's calendar files. A shift takes over the id that its
 * person already has for its day, so that a calendar program updates that appointment.
 */
public final class Appointments {
  private record Work(String ward, String person, Slot slot) {}

  private final SettledWeek plan;
  private final List<AppointmentsPublished> earlier;
  private final Map<CalendarOwner, List<Work>> schedules = new LinkedHashMap<>();
  private final Map<Work, String> ids = new HashMap<>();

  public Appointments(SettledWeek plan) {
    this.plan = plan;
    // A draft must never overwrite the appointments of a published plan.
    this.earlier =
        plan.isDraft() ? List.of() : SettledWeek.bodies(plan.events(), AppointmentsPublished.class);
    Map<String, List<WardAppointment>> byPerson =
        WardAppointment.in(earlier).collect(groupingBy(WardAppointment::person));
    plan.wards().forEach(this::addSchedules);
    schedules.forEach(
        (owner, schedule) ->
            giveIds(
                owner,
                schedule,
                byPerson.getOrDefault(owner.id(), List.of()).stream()
                    .filter(it -> it.belongsTo(owner))
                    .map(WardAppointment::appointment)
                    .toList()));
  }

  public String id(String ward, String person, Slot slot) {
    return requireNonNull(ids.get(new Work(ward, person, slot)));
  }

  /** Those of the plans before this one, on the days that it plans. */
  public List<AppointmentsPublished> earlier() {
    return earlierOn(plan.ownDays()).byWard();
  }

  /** Those of this plan and of all before it. */
  public List<AppointmentsPublished> soFar() {
    AppointmentsById all = earlierOn(plan.week().days());
    Set<Work> pickedUp = pickedUp();
    schedules.forEach(
        (owner, schedule) ->
            schedule.forEach(
                work ->
                    all.add(
                        work.ward(),
                        Appointment.newBuilder()
                            .setId(requireNonNull(ids.get(work)))
                            .setPerson(owner.id())
                            .setName(owner.name())
                            .setDay(work.slot().day())
                            .setStart(work.slot().start())
                            .setPickup(pickedUp.contains(work))
                            .build())));
    return all.byWard();
  }

  private AppointmentsById earlierOn(List<LocalDate> days) {
    AppointmentsById some = new AppointmentsById();
    some.addAll(earlier, Set.copyOf(days));
    return some;
  }

  private void addSchedules(WardWeek ward) {
    Map<String, CalendarOwner> owners = new HashMap<>();
    ward.ward().getStaff().forEach(it -> owners.put(it.getId(), CalendarOwner.of(ward.name(), it)));
    for (Duty duty : ward.duties()) {
      schedules
          .computeIfAbsent(
              requireNonNull(owners.get(duty.getPerson())), unseen -> new ArrayList<>())
          .add(
              new Work(
                  ward.name(), duty.getPerson(), plan.week().slot(duty.getDay(), duty.getShift())));
    }
  }

  /** A new shift takes its day's number if that is free, and otherwise the lowest that is. */
  private void giveIds(CalendarOwner owner, List<Work> schedule, List<Appointment> had) {
    schedule.sort(Comparator.comparingInt(work -> work.slot().index()));
    Set<String> taken = new HashSet<>();
    give(
        schedule,
        taken,
        slot ->
            had.stream().filter(it -> it.getStart().equals(slot.start())).map(Appointment::getId));
    give(
        schedule,
        taken,
        slot -> had.stream().filter(it -> it.getDay().equals(slot.day())).map(Appointment::getId));
    had.forEach(it -> taken.add(it.getId()));
    IntFunction<String> numbered = newIds(owner);
    give(
        schedule, taken, slot -> Stream.of(numbered.apply(plan.week().days().indexOf(slot.day()))));
    give(schedule, taken, slot -> IntStream.iterate(0, number -> number + 1).mapToObj(numbered));
  }

  private void give(
      List<Work> schedule, Set<String> taken, Function<Slot, Stream<String>> offered) {
    for (Work work : schedule) {
      if (!ids.containsKey(work)) {
        offered
            .apply(work.slot())
            .filter(id -> !taken.contains(id))
            .findFirst()
            .ifPresent(
                id -> {
                  taken.add(id);
                  ids.put(work, id);
                });
      }
    }
  }

  /** People's calendars hold the ids of a week already, so their form must never change. */
  private IntFunction<String> newIds(CalendarOwner owner) {
    int days = plan.week().length();
    String period = plan.settlement().getWeek() + (days == Week.DAYS ? "" : "-" + days + "days");
    String whose =
        Digests.of(plan.hospital().getName(), owner.wards().get(0), owner.id()).substring(0, 24);
    return number ->
        period + "-shift" + number + (plan.isDraft() ? "-draft-" : "-") + whose + "@wardline";
  }

  public static String idOfPickup(String idOfShift) {
    return idOfShift.replace("-shift", "-pickup");
  }

  private Set<Work> pickedUp() {
    Set<Work> pickedUp = new HashSet<>();
    for (NamedRide ride : plan.rides()) {
      if (ride.isPickup() && !ride.isFallback()) {
        for (NamedRide.Passenger passenger : ride.passengers()) {
          BookedSeat seat = passenger.seat();
          pickedUp.add(
              new Work(
                  seat.getWard(),
                  passenger.person().getId(),
                  plan.week().slot(seat.getDay(), seat.getShift())));
        }
      }
    }
    return pickedUp;
  }
}
