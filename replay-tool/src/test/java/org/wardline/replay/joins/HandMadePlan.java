package org.wardline.replay.joins;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wardline.events.Calendar;
import org.wardline.events.Duty;
import org.wardline.events.Event;
import org.wardline.events.Hospital;
import org.wardline.events.OwnBestFound;
import org.wardline.events.Rule;
import org.wardline.events.RunOpened;
import org.wardline.events.RunSealed;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.events.WardOutcome;
import org.wardline.events.WeekSettled;
import org.wardline.events.Weekday;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.Samples;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;

/** A plan whose duties a test chooses. Nothing negotiated it, so they may break any rule. */
final class HandMadePlan {
  static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);

  private static final Shift ON_CALL =
      Shift.newBuilder(Samples.shift("Call", "20:00", "08:00", Service.NEVER))
          .setOnCall(true)
          .setPaidMinutes(120)
          .build();
  private static final Shift SECOND_PART =
      Shift.newBuilder(Samples.shift("Again", "17:00", "21:00", Service.NEVER))
          .setSecondPartOf("Early")
          .build();

  final String run;
  final LocalDate firstDay;
  final List<Duty> duties = new ArrayList<>();
  final Ward.Builder ward =
      Ward.newBuilder()
          .setName("W")
          .setStaff(List.of(Samples.person("ann").build()))
          .setDemand(List.of())
          .setRequests(List.of())
          .setRules(List.of())
          .setHistory(List.of())
          .setMaxQualityLoss(0);
  int length = 7;

  /** Ann's duties in a second ward X, which is like the first. */
  final List<Duty> dutiesInX = new ArrayList<>();

  Shift night = Samples.shift("Night", "23:00", "07:00", Service.NEVER);

  /** Days are counted from MONDAY. */
  HandMadePlan(String run, int firstDay, Rule... rules) {
    this.run = run;
    this.firstDay = day(firstDay);
    ward.setRules(List.of(rules));
  }

  static LocalDate day(int day) {
    return MONDAY.plusDays(day);
  }

  HandMadePlan works(String shift, int... days) {
    IntStream.of(days).forEach(day -> duties.add(new Duty("ann", day(day), shift, "care")));
    return this;
  }

  StandingPlan whole() {
    return StandingPlan.whole(settled());
  }

  StandingPlan until(LocalDate end) {
    return new StandingPlan(settled(), firstDay.datesUntil(end).toList());
  }

  private SettledWeek settled() {
    Calendar calendar =
        Calendar.newBuilder(Samples.calendar())
            .setFirstDay(firstDay)
            .setTimezone("UTC")
            .setWeekend(List.of(Weekday.SATURDAY, Weekday.SUNDAY))
            .setDays(length == 7 ? null : length)
            .setShifts(
                List.of(
                    Samples.shift("Morning", "07:00", "15:00", Service.NEVER),
                    night,
                    ON_CALL,
                    Samples.shift("Early", "08:00", "12:00", Service.NEVER),
                    SECOND_PART))
            .build();
    Map<Ward, List<Duty>> wards = new LinkedHashMap<>();
    if (dutiesInX.isEmpty()) {
      wards.put(ward.build(), duties);
    } else {
      wards.put(sharingAnn("W", "X"), duties);
      wards.put(sharingAnn("X", "W"), dutiesInX);
    }
    RunOpened opening =
        new RunOpened(
            Hospital.newBuilder(Samples.hospital()).setCalendar(calendar).build(),
            NightAndMorning.TERMS,
            wards.keySet().stream().map(Ward::getName).toList(),
            1,
            "3");
    Outbox batch = new Outbox(run, Address.TRANSPORT);
    batch.send(Address.TRANSPORT, null, opening);
    List<Event> events = new ArrayList<>(batch.drain());
    wards.forEach(
        (each, roster) -> {
          Outbox outbox = new Outbox(run, Address.ward(each.getName()));
          outbox.send(
              Address.ward(each.getName()),
              null,
              new WardBriefed(opening.getHospital(), opening.getTerms(), each));
          outbox.send(
              Address.RECORDS,
              null,
              OwnBestFound.newBuilder().setDuties(roster).setScore(0L).setGaps(List.of()).build());
          events.addAll(outbox.drain());
        });
    List<WardOutcome> outcomes =
        opening.getWards().stream().map(name -> new WardOutcome(name, 0, 0L, false)).toList();
    batch.send(
        Address.BILLING, null, new WeekSettled("Sample", firstDay, 1, "ILS", 0L, 0L, outcomes));
    batch.send(Address.RECORDS, null, new RunSealed(List.of()));
    events.addAll(batch.drain());
    return SettledWeek.of(events);
  }

  private Ward sharingAnn(String name, String other) {
    return Ward.newBuilder(ward)
        .setName(name)
        .setStaff(List.of(Samples.person("ann").setOtherWards(List.of(other)).build()))
        .build();
  }
}
