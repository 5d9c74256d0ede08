package org.wardline.planning.revise;

import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wardline.events.Baseline;
import org.wardline.events.Boarding;
import org.wardline.events.BookedSeat;
import org.wardline.events.Cutoff;
import org.wardline.events.Duty;
import org.wardline.events.Hospital;
import org.wardline.events.Loss;
import org.wardline.events.Person;
import org.wardline.events.Pin;
import org.wardline.events.Repair;
import org.wardline.events.Terms;
import org.wardline.events.TripBooked;
import org.wardline.events.Ward;
import org.wardline.log.agent.Digests;
import org.wardline.log.agent.ProtocolName;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Cutoffs;
import org.wardline.planning.BadInputException;
import org.wardline.planning.carry.GivenUp;
import org.wardline.planning.revise.RepairRequest.CallIn;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.NamedRide.Passenger;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.planning.week.WardWeek;
import org.wardline.ward.roster.WardProblem;

/** Copies all that a repair needs of the settled week into its input, so that it replays alone. */
public final class RepairInput {
  private final SettledWeek settled;
  private final Hospital hospital;
  private final Map<String, WardWeek> earlier;
  private final List<Ward> amended;

  /** New files must keep the week's shifts, wards and towns. */
  public RepairInput(SettledWeek settled, RepairRequest news) {
    this.settled = settled;
    earlier = settled.wards().stream().collect(toMap(WardWeek::name, identity()));
    WeekInput stated = news.files().orElseGet(() -> Submission.in(settled.events()).input());
    hospital =
        Hospital.newBuilder(stated.hospital())
            .setLastRides(settled.hospital().getLastRides())
            .setRepair(null)
            .build();
    amended =
        stated.wards().stream()
            .map(ward -> AmendedWard.of(ward, before(ward).map(WardWeek::ward), settled, news))
            .toList();
  }

  /** Refuses a call-in that could only end as a gap. */
  static RepairInput checked(SettledWeek settled, RepairRequest request) {
    RepairInput input = new RepairInput(settled, request);
    for (CallIn call : request.callIns()) {
      if (!input.allows(call)) {
        throw new BadInputException(
            Words.printable(
                "--call-in: %s has refused %s %s, is on leave, or has no task on it. Change the ward's files, and add --hospital DIR."
                    .formatted(call.person(), Words.day(call.day()), call.shift())));
      }
    }
    return input;
  }

  /** Whether the settled week knew all the news already. */
  public boolean changesNothing() {
    RepairRequest none = new RepairRequest(Optional.empty(), List.of(), List.of());
    return digest().equals(new RepairInput(settled, none).digest());
  }

  /** Whether the person has a task for the shift, and neither refuses it nor is on leave. */
  public boolean allows(CallIn call) {
    Ward ward =
        amended.stream().filter(it -> it.getName().equals(call.ward())).findAny().orElseThrow();
    int slot = settled.week().slot(call.day(), call.shift()).index();
    return WardProblem.of(hospital, ward).model().mayWork(number(ward, call.person()), slot);
  }

  private static int number(Ward ward, String person) {
    return ward.getStaff().stream().map(Person::getId).toList().indexOf(person);
  }

  private String digest() {
    return Digests.of(hospital, amended);
  }

  /**
   * Repairs the week from a moment.
   *
   * @param follows the week's highest revision so far
   */
  public Submission from(Instant moment, int follows) {
    List<TripBooked> trips = SettledWeek.bodies(settled.events(), TripBooked.class);
    Repair repair =
        Repair.newBuilder()
            .setRun(settled.run())
            .setSeal(settled.seal())
            .setFollows(follows)
            .setFrom(moment)
            .setCutoffs(cutoffs(moment))
            .setTrips(trips)
            .setVacated(List.of())
            .build();
    Cutoffs closed = new Cutoffs(Hospital.newBuilder(hospital).setRepair(repair).build());
    List<BookedSeat> vacated = new ArrayList<>();
    List<Ward> wards = new ArrayList<>();
    for (Ward ward : amended) {
      Set<Pin> pins = new LinkedHashSet<>(ward.getPins());
      for (Passenger passenger : underWay(ward, closed)) {
        BookedSeat seat = passenger.seat();
        if (stillComes(ward, passenger)) {
          pins.add(AmendedWard.pin(passenger.person().getId(), seat.getDay(), seat.getShift()));
        } else {
          vacated.add(seat);
        }
      }
      wards.add(
          Ward.newBuilder(ward)
              .setPins(List.copyOf(pins))
              .setLosses(losses(ward))
              .setBaseline(baseline(ward, moment))
              .build());
    }
    Repair whole = Repair.newBuilder(repair).setVacated(vacated).build();
    Terms terms =
        Terms.newBuilder(settled.opening().getTerms())
            .setProtocol(ProtocolName.REPAIR.text())
            .setOptions(null)
            .build();
    return new Submission(
        new WeekInput(Hospital.newBuilder(hospital).setRepair(whole).build(), wards), terms);
  }

  /** A line's pickup closes when a vehicle would have to be in its farthest town. */
  private List<Cutoff> cutoffs(Instant moment) {
    Map<String, Integer> longest = new TreeMap<>();
    Stream.of(settled.hospital(), hospital)
        .flatMap(it -> it.getTowns().stream())
        .forEach(town -> longest.merge(town.getLine(), town.getMinutes(), Math::max));
    return longest.entrySet().stream()
        .map(line -> new Cutoff(line.getKey(), moment.plus(Duration.ofMinutes(line.getValue()))))
        .toList();
  }

  /** The ward's passengers on closed pickups for shifts that have not begun. */
  private List<Passenger> underWay(Ward ward, Cutoffs cutoffs) {
    return settled.rides().stream()
        .filter(ride -> cutoffs.isClosed(ride.trip()))
        .flatMap(ride -> ride.passengers().stream())
        .filter(it -> it.seat().getWard().equals(ward.getName()))
        .filter(
            it -> !cutoffs.hasBegun(settled.week().slot(it.seat().getDay(), it.seat().getShift())))
        .toList();
  }

  private boolean stillComes(Ward ward, Passenger passenger) {

    BookedSeat seat = passenger.seat();
    int person = number(ward, passenger.person().getId());
    int slot = settled.week().slot(seat.getDay(), seat.getShift()).index();
    WardProblem problem = WardProblem.of(hospital, ward);
    return problem.roster(duties(ward)).works(person, slot)
        && problem.model().mayWork(person, slot)
        && seat.getTown().equals(ward.getStaff().get(person).getTown());
  }

  private Baseline baseline(Ward ward, Instant moment) {
    List<Boarding> boardings = new ArrayList<>();
    for (NamedRide ride : settled.rides()) {
      for (int seat = 0; seat < ride.passengers().size(); seat++) {
        Passenger passenger = ride.passengers().get(seat);
        if (passenger.seat().getWard().equals(ward.getName())) {
          boardings.add(new Boarding(passenger.person().getId(), ride.ride().getId(), seat));
        }
      }
    }
    return Baseline.newBuilder(requireNonNull(ward.getBaseline()))
        .setDuties(duties(ward))
        .setFrozenUntil(moment)
        .setBoardings(boardings)
        .build();
  }

  /** A repair starts from a new own best roster, and must not forget what the week has cost. */
  private List<Loss> losses(Ward ward) {
    List<Loss> losses = new ArrayList<>(ward.getLosses());
    for (GivenUp givenUp :
        before(ward).map(it -> GivenUp.in(settled.hospital(), it)).orElse(List.of())) {
      if (givenUp.points() > 0) {
        losses.add(new Loss(givenUp.person().getId(), givenUp.week(), givenUp.points()));
      }
    }
    return losses;
  }

  private List<Duty> duties(Ward ward) {
    return before(ward).map(WardWeek::duties).orElse(List.of());
  }

  private Optional<WardWeek> before(Ward ward) {
    return Optional.ofNullable(earlier.get(ward.getName()));
  }
}
