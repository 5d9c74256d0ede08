package org.wardline.replay.protocols;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardline.events.Calendar;
import org.wardline.events.Direction;
import org.wardline.events.DrivingDays;
import org.wardline.events.Duty;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.events.Weekday;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.Samples;
import org.wardline.planning.revise.RepairInput;
import org.wardline.planning.revise.RepairRequest;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import org.wardline.replay.Audited;

/** Shifts whose pickups and returns are driven on different days. Every run passes the audit. */
class OneWayRidesTest {
  @Test
  void aNightHasARideHomeByTheDayOnWhichItEnds() {
    DrivingDays freeDays = new DrivingDays(List.of(Weekday.SATURDAY), true);
    Shift night =
        Shift.newBuilder(Samples.shift("Night", "23:00", "07:00", Service.NEVER))
            .setPickups(freeDays)
            .setReturns(freeDays)
            .build();

    Week week = new Week(Calendar.newBuilder(Samples.calendar()).setShifts(List.of(night)).build());

    // The week starts on Sunday, and its Tuesday is a holiday.
    assertThat(week.slots())
        .filteredOn(Slot::hasPickup)
        .extracting(Slot::index)
        .containsExactly(2, 6);
    assertThat(week.slots())
        .filteredOn(Slot::hasReturn)
        .extracting(Slot::index)
        .containsExactly(1, 5);
  }

  @ParameterizedTest
  @MethodSource(Samples.PROTOCOLS)
  void commutersRideJustWhenItIsDrivenAlsoAfterASickCall(String protocol) {
    Random random = new Random(protocol.hashCode());
    List<Shift> shifts =
        Samples.calendar().getShifts().stream()
            .map(
                it ->
                    Shift.newBuilder(it)
                        .setPickups(anyDays(random))
                        .setReturns(anyDays(random))
                        .build())
            .toList();
    WeekInput input = Runs.lasting(7 + random.nextInt(6), shifts);

    SettledWeek plan = SettledWeek.of(Runs.audited(input, Runs.terms(protocol).setEffort(0.002)));

    assertThat(plan.week().slots()).anyMatch(slot -> slot.trips() == 1);
    assertThat(booked(plan)).containsExactlyInAnyOrderElementsOf(needed(plan));
    for (int call = 0; call < 3; call++) {
      WardWeek ward = plan.wards().get(call);
      Duty duty = ward.duties().get(random.nextInt(ward.duties().size()));
      // So late that the pickup has closed.
      Instant moment =
          plan.week().slot(duty.getDay(), duty.getShift()).start().minus(Duration.ofMinutes(10));
      RepairRequest sick =
          new RepairRequest(
              Optional.empty(),
              List.of(new RepairRequest.Absence(ward.name(), duty.getPerson(), duty.getDay())),
              List.of());

      SettledWeek repaired = SettledWeek.of(Audited.log(new RepairInput(plan, sick).from(moment)));

      assertThat(booked(repaired)).containsAll(needed(repaired));
    }
  }

  private static @Nullable DrivingDays anyDays(Random random) {
    return random.nextInt(4) == 0
        ? null
        : new DrivingDays(
            Stream.of(Weekday.values()).filter(day -> random.nextBoolean()).toList(),
            random.nextBoolean());
  }

  private static List<List<Object>> booked(SettledWeek plan) {
    return plan.rides().stream()
        .flatMap(
            ride ->
                ride.passengers().stream()
                    .map(
                        it ->
                            List.<Object>of(
                                it.seat().getWard(),
                                it.person().getId(),
                                it.seat().getDay(),
                                it.seat().getShift(),
                                ride.trip().getDirection())))
        .toList();
  }

  /** Tries every duty in both directions. */
  private static List<List<Object>> needed(SettledWeek plan) {
    List<List<Object>> needed = new ArrayList<>();
    for (WardWeek ward : plan.wards()) {
      for (Duty duty : ward.duties()) {
        boolean commutes =
            ward.ward().getStaff().stream()
                .anyMatch(it -> it.getId().equals(duty.getPerson()) && it.getTown() != null);
        for (Direction way : Direction.values()) {
          if (commutes && isDriven(plan.hospital().getCalendar(), duty, way)) {
            needed.add(List.of(ward.name(), duty.getPerson(), duty.getDay(), duty.getShift(), way));
          }
        }
      }
    }
    return needed;
  }

  private static boolean isDriven(Calendar calendar, Duty duty, Direction way) {
    Shift shift =
        calendar.getShifts().stream()
            .filter(it -> it.getName().equals(duty.getShift()))
            .findAny()
            .orElseThrow();
    DrivingDays days = way == Direction.PICKUP ? shift.getPickups() : shift.getReturns();
    if (days == null) {
      return shift.getTransport() == Service.ALWAYS
          || isAmong(new DrivingDays(calendar.getWeekend(), true), duty.getDay(), calendar);
    }
    boolean nextDay = way == Direction.RETURN && shift.getName().equals("Night");
    return isAmong(days, duty.getDay().plusDays(nextDay ? 1 : 0), calendar);
  }

  private static boolean isAmong(DrivingDays days, LocalDate day, Calendar calendar) {
    return days.getWeekdays().contains(Week.weekday(day.getDayOfWeek()))
        || (days.getHolidays() && calendar.getHolidays().contains(day));
  }
}
