package org.wardline.reports.view;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.events.Demand;
import org.wardline.events.Direction;
import org.wardline.events.Duty;
import org.wardline.events.Person;
import org.wardline.events.Shift;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.week.EarlierRevision;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import org.wardline.reports.folder.FileNames;
import org.wardline.reports.view.WardRoster.Cover;
import org.wardline.reports.view.WardRoster.Day;
import org.wardline.reports.view.WardRoster.Headcount;
import org.wardline.reports.view.WardRoster.Row;

/**
 * Sets a ward's settled roster beside its wishes, its rides and its own best roster, or in a repair
 * the earlier revision.
 */
final class RosterBuilder {
  private final Week week;
  private final List<LocalDate> ownDays;
  private final List<String> shifts;
  private final WardWeek ward;
  private final Map<Journey.Key, Journey> journeys;
  private final Wishes wishes;
  private final Map<String, List<Duty>> former;
  private final Map<String, List<Duty>> settled;

  RosterBuilder(SettledWeek run, WardWeek ward, Map<Journey.Key, Journey> journeys) {
    this.week = run.week();
    this.shifts = run.hospital().getCalendar().getShifts().stream().map(Shift::getName).toList();
    this.ward = ward;
    this.journeys = journeys;
    this.wishes = new Wishes(ward.ward());
    this.ownDays = run.ownDays();
    this.former =
        (run.isRepair() ? EarlierRevision.duties(ward.ward()) : ownBestDuties(ward))
            .stream().collect(groupingBy(Duty::getPerson));
    this.settled = ward.duties().stream().collect(groupingBy(Duty::getPerson));
  }

  static List<Duty> ownBestDuties(WardWeek ward) {
    return ward.drafts().map(drafts -> drafts.duties(0)).orElse(List.of());
  }

  WardRoster build(String folder) {
    List<Person> staff = ward.ward().getStaff();
    FileNames files = new FileNames(staff.stream().map(Person::getId).toList());
    return new WardRoster(
        ward,
        folder,
        staff.stream().map(person -> row(person, files.of(person.getId()))).toList(),
        shifts.stream().map(this::cover).toList(),
        WishCounts.of(ownBestDuties(ward), wishes),
        WishCounts.of(ward.duties(), wishes));
  }

  private Row row(Person person, String file) {
    List<Day> days = week.days().stream().map(date -> day(person.getId(), date)).toList();
    return new Row(person, "calendars/" + file + ".ics", days);
  }

  private Day day(String person, LocalDate date) {
    if (!ownDays.contains(date)) {
      return new Day(date, List.of(), List.of(), List.of(), List.of(), false);
    }
    List<String> before = on(date, person, former).stream().map(Duty::getShift).toList();
    List<Duty> duties = on(date, person, settled);
    List<String> worked = duties.stream().map(Duty::getShift).toList();
    List<String> asked = wishes.coloured(Colour.ASK, person, date, shifts);
    return new Day(
        date,
        duties.stream().map(duty -> workedShift(duty, !before.contains(duty.getShift()))).toList(),
        before.stream().filter(shift -> !worked.contains(shift)).toList(),
        asked.stream().anyMatch(worked::contains) ? List.of() : shortened(asked),
        shortened(wishes.coloured(Colour.REFUSE, person, date, shifts)),
        wishes.isLeave(person, date));
  }

  private static List<Duty> on(LocalDate date, String person, Map<String, List<Duty>> roster) {
    return roster.getOrDefault(person, List.of()).stream()
        .filter(duty -> duty.getDay().equals(date))
        .toList();
  }

  private List<String> shortened(List<String> some) {
    return some.size() > 1 && some.equals(shifts) ? List.of("any shift") : some;
  }

  private WorkedShift workedShift(Duty duty, boolean moved) {
    Slot slot = week.slot(duty.getDay(), duty.getShift());
    return new WorkedShift(
        slot,
        duty.getTask(),
        wishes.of(duty.getPerson(), slot.day(), slot.shift()),
        moved,
        journey(duty, Direction.PICKUP),
        journey(duty, Direction.RETURN));
  }

  private Optional<Journey> journey(Duty duty, Direction way) {
    return Optional.ofNullable(
        journeys.get(
            new Journey.Key(ward.name(), duty.getPerson(), duty.getDay(), duty.getShift(), way)));
  }

  private Cover cover(String shift) {
    return new Cover(shift, week.days().stream().map(date -> headcount(date, shift)).toList());
  }

  private Headcount headcount(LocalDate date, String shift) {
    long working =
        ward.duties().stream()
            .filter(duty -> duty.getDay().equals(date) && duty.getShift().equals(shift))
            .count();
    int needed =
        ward.ward().getDemand().stream()
            .filter(demand -> demand.getDay().equals(date) && demand.getShift().equals(shift))
            .mapToInt(Demand::getPeople)
            .sum();
    return new Headcount((int) working, ownDays.contains(date) ? needed : 0);
  }
}
