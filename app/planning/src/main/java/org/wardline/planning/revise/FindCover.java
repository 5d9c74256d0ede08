package org.wardline.planning.revise;

import java.time.LocalDate;
import java.util.List;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.planning.carry.Neighbours;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.PublishedPlans;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;

/** The use case of a head nurse who would rather choose a stand-in herself. It changes nothing. */
public record FindCover(
    SettledWeek week, RepairRequest request, RepairStart start, RunObserver observer) {
  /** The shifts that are short of people: in the absent people's wards, or else in all. */
  public List<Vacancy> vacancies(PlanningLog log) {
    HospitalCalendar calendar = log.calendars().of(week.hospital().getName());
    List<LocalDate> days = calendar.find(week.run()).map(calendar::standingDays).orElse(List.of());
    if (days.isEmpty()) {
      return vacanciesWithoutCalendar(
          "Run " + week.run() + " does not stand in this log's calendar.");
    }
    PublishedPlans plans = new PublishedPlans(log);
    plans.remember(week);
    return vacancies(
        RepairInput.inCalendar(
            new StandingPlan(week, days), request, new Neighbours(calendar, plans, observer)));
  }

  /** The same from the run's own log alone, for the given reason. */
  public List<Vacancy> vacanciesWithoutCalendar(String reason) {
    observer.notice(reason + " So plans that were published after this run are not looked at.");
    return vacancies(new RepairInput(week, request));
  }

  private List<Vacancy> vacancies(RepairInput input) {
    start.check(week, request, observer);
    List<RepairRequest.Absence> absences = request.absences();
    return Vacancy.in(
        input.from(start.at()).input(),
        ward -> absences.isEmpty() || absences.stream().anyMatch(it -> it.concerns(ward)));
  }
}
