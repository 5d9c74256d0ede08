package org.wardline.planning.carry;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wardline.events.AppointmentsPublished;
import org.wardline.events.Boarding;
import org.wardline.events.Duty;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.RepairScope;
import org.wardline.events.Replacement;
import org.wardline.events.RosterReplaced;
import org.wardline.events.Terms;
import org.wardline.events.TripBooked;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Cutoffs;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Trip;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.BadInputException;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.Submission;
import org.wardline.planning.week.WardWeek;

/**
 * What a run keeps of the plans that stand on its days: their facts, their frozen part, and what
 * people were told.
 */
public final class Takeover {
  private final HospitalCalendar calendar;
  private final Week week;
  private final List<StandingPlan> replaced;
  private final RunObserver observer;
  private final List<AppointmentsPublished> appointments;

  public Takeover(Neighbours neighbours, Week week) {
    this.calendar = neighbours.calendar();
    this.week = week;
    this.observer = neighbours.observer();
    calendar.standingOn(week.days()).keySet().stream()
        .filter(neighbours.plans()::isExpired)
        .forEach(
            it ->
                observer.notice(
                    "Run %s has expired, so this run cannot keep its absences and edits, or list who must be told."
                        .formatted(it.run())));
    this.replaced = neighbours.plans().readableOn(calendar, week.days(), observer);
    this.appointments = neighbours.plans().appointmentsOn(calendar, week.days());
  }

  public Submission submission(WeekInput stated, Terms terms) {
    int edition = edition(calendar, week);
    if (edition == 1) {
      return new Submission(stated, terms);
    }
    Optional<SettledWeek> frozenBy =
        replaced.stream()
            .filter(Takeover::hasFrozenSomething)
            .map(StandingPlan::plan)
            .max(Comparator.comparing(Takeover::moment));
    if (frozenBy.isEmpty()) {
      List<TripBooked> trips = StandingPlan.trips(replaced);
      return new Submission(
          replacing(InheritedFacts.into(stated, replaced, observer), replaced, edition, trips),
          terms,
          rosters(),
          appointments);
    }
    requireFrozenFromTheStart(frozenBy.get());
    WeekInput input =
        InheritedFacts.into(withFormerStaff(stated, frozenBy.get()), replaced, observer);
    Instant moment = moment(frozenBy.get());
    observer.notice(
        "All before %s stays as run %s has it."
            .formatted(Words.moment(moment, week.zone()), frozenBy.get().run()));
    WeekInput frozen =
        new FrozenPart(input, replaced, moment).added(frozenBy.get(), RepairScope.ALL);
    return new Submission(
        replacing(frozen, replaced, edition, List.of()), terms, List.of(), appointments);
  }

  /** The edition of a new plan for this week. */
  public static int edition(HospitalCalendar calendar, Week week) {
    // If shifts of two dates share a return, so do two neighbouring weeks, and their rides' ids
    // must differ.
    boolean tripsSpanDates =
        Trip.of(week).stream()
            .anyMatch(trip -> trip.slots().stream().map(Slot::day).distinct().count() > 1);
    int margin = tripsSpanDates ? 1 : 0;
    LocalDate firstDay = week.days().get(0);
    return calendar.nextEdition(
        firstDay
            .minusDays(margin)
            .datesUntil(firstDay.plusDays(week.days().size() + margin))
            .toList());
  }

  /** The input, as one that takes the place of these plans. */
  public static WeekInput replacing(
      WeekInput input, List<StandingPlan> plans, int edition, List<TripBooked> trips) {
    Replacement replacement =
        new Replacement(plans.stream().map(StandingPlan::asReplaced).toList(), edition, trips);
    return new WeekInput(
        Hospital.newBuilder(input.hospital()).setReplacement(replacement).build(), input.wards());
  }

  /** A repair that was made well ahead of its days has frozen none of them. */
  private static boolean hasFrozenSomething(StandingPlan standing) {
    Cutoffs cutoffs = new Cutoffs(standing.plan().hospital());
    return standing.trips().stream().anyMatch(cutoffs::isClosed)
        || standing.plan().week().slots().stream()
            .anyMatch(slot -> standing.days().contains(slot.day()) && cutoffs.hasBegun(slot));
  }

  private static Instant moment(SettledWeek repair) {
    return requireNonNull(repair.hospital().getRepair()).getFrom();
  }

  /**
   * One moment freezes all the days before it, so it must not catch days that no repair has frozen.
   */
  private void requireFrozenFromTheStart(SettledWeek frozenBy) {
    LocalDate firstDay = week.days().get(0);
    if (replaced.stream()
        .noneMatch(it -> it.plan().run().equals(frozenBy.run()) && it.days().contains(firstDay))) {
      throw new BadInputException(
          "Run %s is frozen until %s, so a run that takes over its days cannot begin before them. Begin on one of its days, or first take it back with `wardline withdraw`."
              .formatted(frozenBy.run(), Words.moment(moment(frozenBy), week.zone())));
    }
  }

  private WeekInput withFormerStaff(WeekInput stated, SettledWeek frozenBy) {
    WeekInput input = stated;
    for (StandingPlan standing : replaced) {
      Optional<String> lost = ChangedFiles.lost(stated, standing.plan());
      if (lost.isPresent()) {
        throw new BadInputException(
            Words.printable(
                "Run %s has frozen a part of this week, so the files must keep %s. Put that back, or first take that run back with `wardline withdraw`."
                    .formatted(frozenBy.run(), lost.get())));
      }
      input =
          input.withEachWard(
              ward ->
                  standing
                      .plan()
                      .ward(ward.getName())
                      .map(then -> ChangedFiles.withFormerStaff(ward, then.ward(), week.days()))
                      .orElse(ward));
    }
    return PartnerWards.linked(input);
  }

  private List<RosterReplaced> rosters() {
    Map<String, RosterReplaced> byWard = new TreeMap<>();
    for (StandingPlan standing : replaced) {
      Map<String, List<Boarding>> boardings = standing.boardings();
      for (WardWeek ward : standing.plan().wards()) {
        List<Duty> duties = standing.duties(ward);
        List<Boarding> seats = boardings.getOrDefault(ward.name(), List.of());
        Set<String> told =
            Stream.concat(
                    duties.stream().map(Duty::getPerson), seats.stream().map(Boarding::getPerson))
                .collect(toSet());
        List<Person> staff =
            ward.ward().getStaff().stream().filter(it -> told.contains(it.getId())).toList();
        byWard.merge(
            ward.name(), new RosterReplaced(ward.name(), staff, duties, seats), Takeover::joined);
      }
    }
    return List.copyOf(byWard.values());
  }

  private static RosterReplaced joined(RosterReplaced first, RosterReplaced second) {
    Map<String, Person> staff = new LinkedHashMap<>();
    both(first.getStaff(), second.getStaff()).forEach(person -> staff.put(person.getId(), person));
    return new RosterReplaced(
        first.getWard(),
        List.copyOf(staff.values()),
        both(first.getDuties(), second.getDuties()),
        both(first.getBoardings(), second.getBoardings()));
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
