package org.wardline.planning.carry;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wardline.events.BookedSeat;
import org.wardline.events.Calendar;
import org.wardline.events.Direction;
import org.wardline.events.Hospital;
import org.wardline.events.Loss;
import org.wardline.events.PastSeats;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Shift;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/**
 * Copies what a week needs of its past into its input. The earlier week's input holds its own past
 * in the same way, so one run is all that need be read, however many are stored.
 */
public final class CarryOver {
  /** As far as any rule looks back. */
  private static final int WEEKS_KEPT = 13;

  private record PersonDay(String person, LocalDate day) {}

  /** One person in the earlier week. */
  private record Predecessor(String ward, GivenUp givenUp, List<PastShift> shifts) {
    boolean is(Person person) {
      return givenUp.person().getName().equals(person.getName());
    }
  }

  private final WeekInput input;
  private final SettledWeek earlier;
  private final LocalDate firstDay;
  private final Set<String> shifts;
  private final Map<String, List<Predecessor>> byId = new HashMap<>();
  private final Map<String, Set<String>> idsOfWard = new HashMap<>();

  private CarryOver(WeekInput input, SettledWeek earlier) {
    this.input = input;
    this.earlier = earlier;
    Calendar calendar = input.hospital().getCalendar();
    firstDay = calendar.getFirstDay();
    shifts = calendar.getShifts().stream().map(Shift::getName).collect(toSet());
    earlier.wards().forEach(this::note);
    for (Ward ward : input.wards()) {
      idsOfWard.put(ward.getName(), ward.getStaff().stream().map(Person::getId).collect(toSet()));
    }
  }

  /** The earlier week must start before the input's, but may overlap it or end long before. */
  public static WeekInput into(WeekInput input, SettledWeek earlier) {
    CarryOver carry = new CarryOver(input, earlier);
    return new WeekInput(carry.hospital(), input.wards().stream().map(carry::ward).toList());
  }

  private void note(WardWeek ward) {
    Stream<PastShift> ofWeek =
        ward.duties().stream().map(it -> new PastShift(it.getPerson(), it.getDay(), it.getShift()));
    Map<String, List<PastShift>> worked =
        Stream.concat(ward.ward().getHistory().stream(), ofWeek)
            .filter(it -> it.getDay().isBefore(firstDay) && shifts.contains(it.getShift()))
            .filter(it -> !it.getDay().isBefore(firstDay.minusWeeks(WEEKS_KEPT)))
            .collect(groupingBy(PastShift::getPerson));
    for (GivenUp givenUp : GivenUp.in(earlier.hospital(), ward)) {
      String id = givenUp.person().getId();
      byId.computeIfAbsent(id, unseen -> new ArrayList<>())
          .add(new Predecessor(ward.name(), givenUp, worked.getOrDefault(id, List.of())));
    }
  }

  private Ward ward(Ward ward) {
    Set<PersonDay> stated = new HashSet<>();
    ward.getHistory().forEach(it -> stated.add(new PersonDay(it.getPerson(), it.getDay())));
    ward.getDaysOff().forEach(it -> stated.add(new PersonDay(it.getPerson(), it.getDay())));
    List<PastShift> history = new ArrayList<>(ward.getHistory());
    List<Loss> losses = new ArrayList<>();
    for (Predecessor before :
        ward.getStaff().stream().flatMap(it -> find(ward, it).stream()).toList()) {
      before.shifts().stream()
          .filter(it -> !stated.contains(new PersonDay(it.getPerson(), it.getDay())))
          .forEach(history::add);
      losses.addAll(before.givenUp().lossesAfter(firstDay.minusWeeks(WEEKS_KEPT)));
    }
    return Ward.newBuilder(ward)
        .setHistory(history.stream().sorted().toList())
        .setLosses(losses)
        .build();
  }

  /** The same id in the same ward, or else the one with this id and name who has left another. */
  private Optional<Predecessor> find(Ward ward, Person person) {
    List<Predecessor> sameId = byId.getOrDefault(person.getId(), List.of());
    List<Predecessor> moved =
        sameId.stream()
            .filter(it -> it.is(person))
            .filter(it -> !idsOfWard.getOrDefault(it.ward(), Set.of()).contains(person.getId()))
            .toList();
    return sameId.stream()
        .filter(it -> it.ward().equals(ward.getName()))
        .findAny()
        .or(() -> moved.size() == 1 ? Optional.of(moved.get(0)) : Optional.empty());
  }

  private Hospital hospital() {
    Set<String> towns = input.hospital().getTowns().stream().map(Town::getName).collect(toSet());
    Map<PastSeats, Long> riders =
        earlier.rides().stream()
            .filter(ride -> !ride.isFallback() && ride.trip().getDirection() == Direction.PICKUP)
            .flatMap(ride -> ride.ride().getSeats().stream())
            .filter(seat -> towns.contains(seat.getTown()) && shifts.contains(seat.getShift()))
            .collect(groupingBy(CarryOver::oneSeat, TreeMap::new, counting()));
    List<PastSeats> seats = new ArrayList<>();
    riders.forEach(
        (one, count) -> seats.add(PastSeats.newBuilder(one).setCount(count.intValue()).build()));
    return Hospital.newBuilder(input.hospital()).setLastRides(seats).build();
  }

  private static PastSeats oneSeat(BookedSeat seat) {
    return new PastSeats(
        Week.weekday(seat.getDay().getDayOfWeek()), seat.getShift(), seat.getTown(), 1);
  }
}
