package org.wardline.planning.carry;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wardline.events.Baseline;
import org.wardline.events.Boarding;
import org.wardline.events.BookedSeat;
import org.wardline.events.Cutoff;
import org.wardline.events.Duty;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.MovedShifts;
import org.wardline.events.Person;
import org.wardline.events.Pin;
import org.wardline.events.Repair;
import org.wardline.events.RepairScope;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Cutoffs;
import org.wardline.negotiation.week.StopTimes;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.week.MovedLoad;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;
import org.wardline.ward.roster.WardProblem;

/** Adds to a run's input the published rosters and rides, and the moment until which they stay. */
public final class FrozenPart {
  private final WeekInput input;
  private final List<StandingPlan> earlier;
  private final Instant moment;
  private final Week week;
  private final Map<String, List<Duty>> duties = new HashMap<>();
  private final Map<String, List<Boarding>> boardings = new HashMap<>();

  /** The input must have the earlier plans' shifts, wards, people and towns. */
  public FrozenPart(WeekInput input, List<StandingPlan> earlier, Instant moment) {
    this.input = input;
    this.earlier = earlier;
    this.moment = moment;
    week = new Week(input.hospital().getCalendar());
    for (StandingPlan standing : earlier) {
      standing
          .plan()
          .wards()
          .forEach(ward -> listOf(duties, ward.name()).addAll(standing.duties(ward)));
      standing.boardings().forEach((ward, seats) -> listOf(boardings, ward).addAll(seats));
    }
  }

  /**
   * The input, with its repair and its wards' baselines.
   *
   * @param frozenBy the plan that is mended, or whose moment this is
   */
  public WeekInput added(SettledWeek frozenBy, RepairScope scope) {
    Repair.Builder repair =
        Repair.newBuilder()
            .setRun(frozenBy.run())
            .setSeal(frozenBy.seal())
            .setFollows(frozenBy.opening().getRevision())
            .setFrom(moment)
            .setCutoffs(cutoffs())
            .setTrips(StandingPlan.trips(earlier))
            .setVacated(List.of())
            .setScope(scope)
            .setNegotiated(scope == RepairScope.ALL ? null : frozenBy.negotiated().orElse(null));
    List<NamedRide.Passenger> underWay = underWay(new Cutoffs(hospitalWith(repair)));
    PublishedShifts published = new PublishedShifts(input, earlier);
    List<BookedSeat> vacated = new ArrayList<>();
    List<Ward> wards = new ArrayList<>();
    for (Ward ward : input.wards()) {
      Set<Pin> pins = new LinkedHashSet<>(ward.getPins());
      for (NamedRide.Passenger passenger : underWay) {
        BookedSeat seat = passenger.seat();
        if (!seat.getWard().equals(ward.getName())) {
          continue;
        }
        if (stillComes(ward, passenger)) {
          pins.add(
              Pin.newBuilder()
                  .setPerson(passenger.person().getId())
                  .setDay(seat.getDay())
                  .setShift(seat.getShift())
                  .build());
        } else {
          vacated.add(seat);
        }
      }
      wards.add(
          Ward.newBuilder(withKeptLoad(ward, published, scope))
              .setPins(List.copyOf(pins))
              .setBaseline(baseline(ward))
              .build());
    }
    return new WeekInput(hospitalWith(repair.setVacated(vacated)), wards);
  }

  /** What negotiation had moved stays on people's balances, unless its days are planned anew. */
  private Ward withKeptLoad(Ward ward, PublishedShifts published, RepairScope scope) {
    Predicate<MovedShifts> stays =
        it ->
            scope != RepairScope.ALL
                || week.slot(requireNonNull(it.getDay()), it.getShift()).start().isBefore(moment);
    return MovedLoad.changed(
        ward, load -> load.setKept(MovedLoad.summed(published.movedOf(ward).filter(stays))));
  }

  private Hospital hospitalWith(Repair.Builder repair) {
    return Hospital.newBuilder(input.hospital()).setRepair(repair.build()).build();
  }

  /** A line's pickup closes when a vehicle would have to be in its farthest town. */
  private List<Cutoff> cutoffs() {
    Map<String, Duration> longest = new TreeMap<>();
    Stream.concat(earlier.stream().map(it -> it.plan().hospital()), Stream.of(input.hospital()))
        .forEach(
            hospital -> {
              for (Town town : hospital.getTowns()) {
                Duration lead =
                    StopTimes.lead(
                        StopTimes.timing(hospital), town, mostStops(hospital, town.getLine()));
                longest.merge(
                    town.getLine(), lead, BinaryOperator.maxBy(Comparator.naturalOrder()));
              }
            });
    return longest.entrySet().stream()
        .map(line -> new Cutoff(line.getKey(), moment.plus(line.getValue())))
        .toList();
  }

  private static int mostStops(Hospital hospital, String line) {
    long towns = hospital.getTowns().stream().filter(it -> it.getLine().equals(line)).count();
    int allowed =
        hospital.getFares().stream()
            .filter(it -> it.getLine().equals(line))
            .mapToInt(Fare::getMaxStops)
            .max()
            .orElse(0);
    return (int) Math.min(towns, allowed);
  }

  /** The passengers on closed pickups for shifts that have not begun. */
  private List<NamedRide.Passenger> underWay(Cutoffs cutoffs) {
    return earlier.stream()
        .flatMap(it -> it.rides().stream())
        .filter(ride -> cutoffs.isClosed(ride.trip()))
        .flatMap(ride -> ride.passengers().stream())
        .filter(it -> !cutoffs.hasBegun(week.slot(it.seat().getDay(), it.seat().getShift())))
        .toList();
  }

  private boolean stillComes(Ward ward, NamedRide.Passenger passenger) {
    BookedSeat seat = passenger.seat();
    int person =
        ward.getStaff().stream().map(Person::getId).toList().indexOf(passenger.person().getId());
    int slot = week.slot(seat.getDay(), seat.getShift()).index();
    WardProblem problem = WardProblem.of(input.hospital(), ward);
    return problem.roster(listOf(duties, ward.getName())).works(person, slot)
        && problem.model().mayWork(person, slot)
        && seat.getTown().equals(ward.getStaff().get(person).getTown());
  }

  private Baseline baseline(Ward ward) {
    return Baseline.newBuilder()
        .setDuties(listOf(duties, ward.getName()))
        .setFrozenUntil(moment)
        .setPointsPerChange(0)
        .setPointsPerPerson(0)
        .setBoardings(listOf(boardings, ward.getName()))
        .setAbsences(WardFacts.absencesOf(ward))
        .build();
  }

  private static <T> List<T> listOf(Map<String, List<T>> byWard, String ward) {
    return byWard.computeIfAbsent(ward, unseen -> new ArrayList<>());
  }
}
