package org.wardline.planning.revise;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.week.SettledWeek;

/** The use case of a head nurse who would rather choose a stand-in herself. It changes nothing. */
public record FindCover(RunObserver observer) {
  /** The shifts that are short of people: in the absent people's wards, or else in all. */
  public List<Vacancy> vacancies(SettledWeek week, RepairRequest request, RepairStart start) {
    start.check(week, request, observer);
    WeekInput input =
        RepairInput.checked(week, request).from(start.at(), week.opening().getRevision()).input();
    Set<String> wards =
        request.absences().stream().map(RepairRequest.Absence::ward).collect(toSet());
    return Vacancy.in(input, ward -> wards.isEmpty() || wards.contains(ward));
  }
}
