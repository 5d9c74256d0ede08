package org.wardline.planning.expire;

import static java.util.function.Function.identity;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wardline.catalog.RunListing;
import org.wardline.events.DayOff;
import org.wardline.events.Event;
import org.wardline.events.Leave;
import org.wardline.events.Loss;
import org.wardline.events.PastShift;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.log.agent.Address;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.planning.calendar.KnownRuns;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.UpdatedPast;

/**
 * What the runs that have not expired still know of the days before a date.
 *
 * @param from the oldest such day
 * @param goneBefore an expiry before this date deletes the last of those runs
 */
public record HeldHistory(int runs, LocalDate from, LocalDate goneBefore) {
  /** Empty if none of the hospital's runs knows of such a day. */
  public static Optional<HeldHistory> before(LocalDate date, PlanningLog log, String hospital) {
    HospitalCalendar calendar = log.calendars().of(hospital);
    List<LocalDate> oldestDays = new ArrayList<>();
    List<LocalDate> ends = new ArrayList<>();
    for (RunListing run : log.catalog().runs()) {
      if (run.getHospital().equals(hospital) && run.getExpiredAt() == null) {
        LocalDate oldest = oldestDay(log, run);
        if (oldest.isBefore(date)) {
          oldestDays.add(oldest);
          ends.add(KnownRuns.end(log, run, calendar));
        }
      }
    }
    return ends.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new HeldHistory(ends.size(), Collections.min(oldestDays), Collections.max(ends)));
  }

  /** The first day of which the run's input says what someone worked, took off or gave up. */
  private static LocalDate oldestDay(PlanningLog log, RunListing run) {
    Function<List<Event>, Map<String, WardBriefed>> briefs =
        events -> UpdatedPast.briefsFrom(Address.BATCH, events);
    List<Event> inbox =
        log.readInbox(
            run,
            Address.ward(run.getWards().get(0)),
            events -> briefs.apply(events).size() == run.getWards().size());
    return Stream.of(briefs.apply(inbox), new UpdatedPast(log).briefs(run.getRun()))
        .flatMap(it -> it.values().stream())
        .flatMap(brief -> pastDays(brief.getWard()))
        .reduce(run.getWeek(), BinaryOperator.minBy(Comparator.naturalOrder()));
  }

  private static Stream<LocalDate> pastDays(Ward ward) {
    return Stream.of(
            ward.getHistory().stream().map(PastShift::getDay),
            ward.getPastLeave().stream().map(Leave::getDay),
            ward.getDaysOff().stream().map(DayOff::getDay),
            ward.getLosses().stream().map(Loss::getWeek))
        .flatMap(identity());
  }
}
