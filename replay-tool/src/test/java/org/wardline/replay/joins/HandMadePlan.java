package org.wardline.replay.joins;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wardline.events.Calendar;
import org.wardline.events.Duty;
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
            .setShifts(List.of(Samples.shift("Morning", "07:00", "15:00", Service.NEVER), night))
            .build();
    RunOpened opening =
        new RunOpened(
            Hospital.newBuilder(Samples.hospital()).setCalendar(calendar).build(),
            NightAndMorning.TERMS,
            List.of(ward.getName()),
            1,
            "3");
    WardOutcome outcome = new WardOutcome(ward.getName(), 0, 0L, false);
    Outbox outbox = new Outbox(run, Address.ward(ward.getName()));
    outbox.send(Address.TRANSPORT, null, opening);
    outbox.send(
        Address.ward(ward.getName()),
        null,
        new WardBriefed(opening.getHospital(), opening.getTerms(), ward.build()));
    outbox.send(
        Address.RECORDS,
        null,
        OwnBestFound.newBuilder().setDuties(duties).setScore(0L).setGaps(List.of()).build());
    outbox.send(
        Address.BILLING,
        null,
        new WeekSettled("Sample", firstDay, 1, "ILS", 0L, 0L, List.of(outcome)));
    outbox.send(Address.RECORDS, null, new RunSealed(List.of()));
    return SettledWeek.of(outbox.drain());
  }
}
