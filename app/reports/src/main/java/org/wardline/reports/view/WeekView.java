package org.wardline.reports.view;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.wardline.events.Town;
import org.wardline.log.catalog.Catalog;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.text.PeriodName;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.EarlierRevision;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import org.wardline.reports.folder.FileNames;

/**
 * All that the pages, workbooks and calendars show.
 *
 * @param changes empty if no plan stood on the run's days
 */
public record WeekView(
    SettledWeek run,
    Figures figures,
    Fairness fairness,
    List<WardRoster> wards,
    List<LineWeek> lines,
    List<SupplierWeek> suppliers,
    Optional<RevisionChanges> changes) {

  public static WeekView of(SettledWeek run) {
    Optional<EarlierRevision> earlier = run.earlier();
    List<MarkedRide> rides = MarkedRide.in(run, earlier);
    return new WeekView(
        run,
        Figures.of(run),
        Fairness.of(run),
        wards(run, earlier),
        lines(run, rides),
        SupplierWeek.of(run.hospital(), rides),
        earlier.map(it -> RevisionChanges.of(run, it, rides)));
  }

  private static List<WardRoster> wards(SettledWeek run, Optional<EarlierRevision> earlier) {
    Map<Journey.Key, Journey> journeys = Journey.index(run.rides());
    FileNames files = new FileNames(run.wards().stream().map(WardWeek::name).toList());
    return run.wards().stream()
        .map(
            ward ->
                new RosterBuilder(run, ward, journeys, earlier)
                    .build("wards/" + files.of(ward.name())))
        .toList();
  }

  private static List<LineWeek> lines(SettledWeek run, List<MarkedRide> marked) {
    List<String> names = run.hospital().getTowns().stream().map(Town::getLine).distinct().toList();
    FileNames files = new FileNames(names);
    Map<String, List<NamedRide>> rides =
        run.rides().stream().collect(groupingBy(ride -> ride.trip().getLine()));
    return names.stream()
        .map(
            name ->
                new LineWeek(
                    name,
                    "lines/" + files.of(name) + ".html",
                    rides.getOrDefault(name, List.of()),
                    marked.stream().filter(it -> it.line().equals(name)).toList()))
        .toList();
  }

  /** The wards in which a head nurse has decided to break a hard rule. */
  public List<String> wardsWithOverrides() {
    return wards.stream()
        .filter(ward -> !ward.overrides().isEmpty())
        .map(WardRoster::name)
        .toList();
  }

  public SeatsGrid seats() {
    return new SeatsGrid(run, weeks(), lines.stream().map(LineWeek::name).toList());
  }

  public String hospital() {
    return run.hospital().getName();
  }

  public LocalDate firstDay() {
    return run.settlement().getWeek();
  }

  public List<LocalDate> days() {
    return run.week().days();
  }

  /** False for a day that another plan had taken over before this repair. */
  public boolean covers(LocalDate day) {
    return run.ownDays().contains(day);
  }

  /** A warning for a plan that does not cover its whole period. */
  public Optional<String> daysLeftOut() {
    List<LocalDate> others = days().stream().filter(day -> !covers(day)).toList();
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "This plan says nothing of "
                + Words.dates(others)
                + ". Shifts and rides on those days are in another plan.");
  }

  public ZoneId zone() {
    return run.week().zone();
  }

  public int revision() {
    return run.opening().getRevision();
  }

  public boolean isDraft() {
    return revision() == Catalog.DRAFT;
  }

  public PeriodName period() {
    return PeriodName.of(run.hospital().getCalendar());
  }

  /** The days of each of the period's weeks. The last may be cut short. */
  public List<List<LocalDate>> weeks() {
    List<LocalDate> days = days();
    return IntStream.iterate(0, first -> first < days.size(), first -> first + Week.DAYS)
        .mapToObj(first -> days.subList(first, Math.min(days.size(), first + Week.DAYS)))
        .toList();
  }

  public boolean hasAgency() {
    return AgencyTotal.isOffered(run.wards());
  }

  public AgencyTotal hired() {
    return AgencyTotal.of(run.wards());
  }

  /** Such as "Week from Sunday 3 January 2027, revision 2". */
  public String edition() {
    return period().heading() + ", " + Words.revision(revision());
  }

  public boolean isFreeDay(LocalDate day) {
    return run.week().isWeekend(day) || run.hospital().getCalendar().getHolidays().contains(day);
  }

  public String currency() {
    return run.hospital().getCurrency();
  }

  public String amount(long minorUnits) {
    return Words.amount(minorUnits, currency());
  }

  public long sum(ToLongFunction<WardRoster> figure) {
    return wards.stream().mapToLong(figure).sum();
  }
}
