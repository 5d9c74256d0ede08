package org.wardline.reports.view;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wardline.events.AgencyShift;
import org.wardline.events.Demand;
import org.wardline.events.Direction;
import org.wardline.events.Duty;
import org.wardline.events.Person;
import org.wardline.events.Shift;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.week.EarlierRevision;
import org.wardline.planning.week.HoursWorked;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.UsedShifts;
import org.wardline.planning.week.WardWeek;
import org.wardline.reports.folder.FileNames;
import org.wardline.reports.view.WardRoster.Agency;
import org.wardline.reports.view.WardRoster.Cover;
import org.wardline.reports.view.WardRoster.Day;
import org.wardline.reports.view.WardRoster.Headcount;
import org.wardline.reports.view.WardRoster.Hired;
import org.wardline.reports.view.WardRoster.Row;

/**
 * Sets a ward's settled roster beside its wishes, its rides and its own best roster, or in a repair
 * the earlier revision.
 */
final class RosterBuilder {
  private final Week week;
  private final List<LocalDate> ownDays;
  private final UsedShifts shifts;
  private final List<String> used;
  private final Map<String, ShiftKind> kinds;
  private final Map<String, HoursWorked> hours;
  private final Map<String, List<Duty>> elsewhere;
  private final WardWeek ward;
  private final Map<Journey.Key, Journey> journeys;
  private final Wishes wishes;
  private final Map<String, List<Duty>> former;
  private final Map<String, List<Duty>> settled;
  private final Map<String, List<Duty>> published;
  private final Set<LocalDate> replacedDays;

  RosterBuilder(
      SettledWeek run,
      WardWeek ward,
      Map<Journey.Key, Journey> journeys,
      Optional<EarlierRevision> earlier) {
    this.week = run.week();
    this.shifts = ward.shifts(run.hospital());
    this.used = shifts.used().stream().map(Shift::getName).toList();
    this.kinds =
        run.hospital().getCalendar().getShifts().stream()
            .collect(toMap(Shift::getName, ShiftKind::of));
    this.hours = HoursWorked.in(run, ward);
    this.elsewhere =
        ward.dutiesElsewhere(run.wards()).stream().collect(groupingBy(Duty::getPerson));
    this.ward = ward;
    this.journeys = journeys;
    this.wishes = new Wishes(ward.ward());
    this.ownDays = run.ownDays();
    this.former =
        (run.isRepair() ? EarlierRevision.duties(ward.ward()) : ward.ownBestDuties())
            .stream().collect(groupingBy(Duty::getPerson));
    this.settled = ward.duties().stream().collect(groupingBy(Duty::getPerson));
    this.published =
        earlier.stream()
            .flatMap(it -> it.rosters().stream())
            .filter(it -> it.getWard().equals(ward.name()))
            .flatMap(it -> it.getDuties().stream())
            .collect(groupingBy(Duty::getPerson));
    this.replacedDays = ward.drafts().isPresent() ? Set.copyOf(run.replacedDays()) : Set.of();
  }

  WardRoster build(String folder) {
    List<Person> staff = ward.ward().getStaff();
    FileNames files = new FileNames(staff.stream().map(Person::getId).toList());
    return new WardRoster(
        ward,
        folder,
        staff.stream().map(person -> row(person, files.of(person.getId()))).toList(),
        shifts.used().stream().map(this::cover).toList(),
        ward.agencyShifts().stream()
            .map(AgencyShift::getAgency)
            .distinct()
            .map(this::agency)
            .toList(),
        new ShiftCodes(labels(used)),
        new ShiftColours(shifts.used()),
        (long) ward.ward().getMaxQualityLoss() * staff.size() * week.length() / Week.DAYS,
        WishCounts.of(ward.ownBestDuties(), wishes),
        WishCounts.of(ward.duties(), wishes));
  }

  private Row row(Person person, String file) {
    List<Day> days = week.days().stream().map(date -> day(person, date)).toList();
    return new Row(person, file, days, requireNonNull(hours.get(person.getId())));
  }

  private Day day(Person person, LocalDate date) {
    if (!ownDays.contains(date)) {
      return new Day(date, List.of(), List.of(), List.of(), List.of(), false, false, true, false);
    }
    String id = person.getId();
    boolean employed = WardRoster.isEmployed(person, date);
    List<String> before = on(date, id, former).stream().map(Duty::getShift).toList();
    List<Duty> duties = on(date, id, settled);
    List<String> worked = duties.stream().map(Duty::getShift).toList();
    List<String> asked = employed ? asked(id, date) : List.of();
    List<Duty> inOtherWards = on(date, id, elsewhere);
    return new Day(
        date,
        duties.stream().map(duty -> workedShift(duty, !before.contains(duty.getShift()))).toList(),
        labels(before.stream().filter(shift -> !worked.contains(shift)).toList()),
        asked.stream().anyMatch(worked::contains) ? List.of() : shortened(asked),
        employed ? shortened(wishes.coloured(Colour.REFUSE, id, date, used)) : List.of(),
        wishes.isLeave(id, date),
        !inOtherWards.isEmpty(),
        employed,
        replacedDays.contains(date)
            && !Set.copyOf(on(date, id, published)).equals(Set.copyOf(duties)));
  }

  /**
   * Whoever asked by name for a shift that the ward does not use is still told that it was not
   * given.
   */
  private List<String> asked(String person, LocalDate date) {
    List<String> meant =
        shifts.byLabel().values().stream()
            .map(Shift::getName)
            .filter(shift -> used.contains(shift) || wishes.isNamed(person, date, shift))
            .toList();
    return wishes.coloured(Colour.ASK, person, date, meant);
  }

  private static List<Duty> on(LocalDate date, String person, Map<String, List<Duty>> roster) {
    return roster.getOrDefault(person, List.of()).stream()
        .filter(duty -> duty.getDay().equals(date))
        .toList();
  }

  private List<String> shortened(List<String> some) {
    return some.size() > 1 && some.equals(used) ? List.of("any shift") : labels(some);
  }

  private List<String> labels(List<String> names) {
    return names.stream().map(week::label).toList();
  }

  private WorkedShift workedShift(Duty duty, boolean moved) {
    Slot slot = week.slot(duty.getDay(), duty.getShift());
    return new WorkedShift(
        ward.name(),
        slot,
        week.label(slot.shift()),
        requireNonNull(kinds.get(slot.shift())),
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

  private Agency agency(String name) {
    return new Agency(
        name,
        week.days().stream()
            .map(
                date ->
                    hiredOn(date)
                        .filter(it -> it.getAgency().equals(name))
                        .map(
                            it ->
                                new Hired(week.label(it.getShift()), it.getTask(), it.getPeople()))
                        .toList())
            .toList());
  }

  private Stream<AgencyShift> hiredOn(LocalDate date) {
    return ward.agencyShifts().stream().filter(it -> it.getDay().equals(date));
  }

  private Cover cover(Shift shift) {
    return new Cover(
        shift, week.days().stream().map(date -> headcount(date, shift.getName())).toList());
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
    int hired =
        hiredOn(date)
            .filter(it -> it.getShift().equals(shift))
            .mapToInt(AgencyShift::getPeople)
            .sum();
    return new Headcount((int) working + hired, ownDays.contains(date) ? needed : 0);
  }
}
