package org.wardline.planning.carry;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.events.Hospital;
import org.wardline.events.Loss;
import org.wardline.events.Person;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.text.PeriodName;
import org.wardline.planning.week.WardWeek;
import org.wardline.ward.roster.Roster;
import org.wardline.ward.roster.WardProblem;

/**
 * What transport cost one person in a settled period, and in those before it.
 *
 * @param points their part of the ward's own best score, less their part of the settled one. It is
 *     negative for someone who gained
 */
public record GivenUp(Person person, LocalDate week, int days, long points, List<Loss> earlier) {
  /** In the order of the staff. */
  public static List<GivenUp> in(Hospital hospital, WardWeek ward) {
    List<Person> staff = ward.ward().getStaff();

    PeriodName period = PeriodName.of(hospital.getCalendar());
    WardProblem problem = WardProblem.of(hospital, ward.ward());
    Roster before = problem.roster(ward.ownBestDuties());
    Roster after = problem.roster(ward.duties());
    Map<String, List<Loss>> losses =
        ward.ward().getLosses().stream().collect(groupingBy(Loss::getPerson));
    return IntStream.range(0, staff.size())
        .mapToObj(
            i ->
                new GivenUp(
                    staff.get(i),
                    period.firstDay(),
                    period.days(),
                    before.score(i) - after.score(i),
                    losses.getOrDefault(staff.get(i).getId(), List.of())))
        .toList();
  }

  public boolean commutes() {
    return person.getTown() != null;
  }

  /** What the same person gave up here and in another of their wards. */
  public GivenUp plus(GivenUp other) {
    return new GivenUp(
        person,
        week,
        days,
        points + other.points,
        Stream.concat(earlier.stream(), other.earlier.stream()).toList());
  }

  /**
   * The sum over this period and those that began in so many weeks before its end, as the cap on
   * one person's losses counts them. A gain in one makes up for no loss in another.
   */
  public long inWeeks(int weeks) {
    int daysBack = Math.max(1, (weeks + 1) * Week.DAYS - days);
    return lossesAfter(week.minusDays(daysBack)).stream().mapToLong(Loss::getPoints).sum();
  }

  List<Loss> lossesAfter(LocalDate day) {
    return Stream.concat(earlier.stream(), Stream.of(new Loss(person.getId(), week, points)))
        .filter(loss -> loss.getPoints() > 0 && loss.getWeek().isAfter(day))
        .toList();
  }
}
