package org.wardline.planning.carry;

import static java.util.Objects.requireNonNullElse;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wardline.events.BookedSeat;
import org.wardline.events.Direction;
import org.wardline.events.Hospital;
import org.wardline.events.HoursCarried;
import org.wardline.events.Leave;
import org.wardline.events.Loss;
import org.wardline.events.MovedShifts;
import org.wardline.events.PastSeats;
import org.wardline.events.PastShift;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.events.Weekday;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.week.MovedLoad;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.WardWeek;

/**
 * Copies what a week needs of its past into its input: shifts, leave, hours, load, points given up,
 * and rides.
 */
final class CarryOver {
  private record PersonDay(String person, LocalDate day) {}

  private final WeekInput input;
  private final PublishedPast past;
  private final PublishedShifts countedShifts;
  private final SamePeople people;
  private final ShiftNames shiftNames;
  private final PublishedShifts currentShifts;
  private final Map<LocalDate, Function<Ward, List<Loss>>> currentLosses = new TreeMap<>();

  private CarryOver(WeekInput input, PublishedPast past) {
    this.input = input;
    this.past = past;
    countedShifts = new PublishedShifts(input, past.counted());
    people = new SamePeople(input.wards(), past.holder());
    shiftNames = new ShiftNames(input.hospital(), past.holder());
    currentShifts = new PublishedShifts(input, past.current());
    for (StandingPlan standing : past.current()) {
      SettledWeek plan = standing.plan();
      SamePeople itsPeople = new SamePeople(input.wards(), plan);
      currentLosses.put(
          plan.settlement().getWeek(),
          ward -> itsPeople.records(ward, then -> lossesOfItsWeek(plan, then), Loss::getPerson));
    }
  }

  static WeekInput into(WeekInput input, PublishedPast past) {
    CarryOver carry = new CarryOver(input, past);
    return new WeekInput(carry.hospital(), input.wards().stream().map(carry::ward).toList());
  }

  /**
   * For a repair, whose input has the past as the mended plan knew it. Its losses stay as they
   * were.
   */
  static WeekInput correcting(WeekInput input, PublishedPast past) {
    CarryOver carry = new CarryOver(input, past);
    return input.withEachWard(
        ward ->
            Ward.newBuilder(carry.withLoad(ward, MovedLoad.before(ward).stream()))
                .setHistory(
                    past.corrected(
                            ward.getHistory(), carry.currentShifts.of(ward), PastShift::getDay)
                        .sorted()
                        .toList())
                .setPastLeave(
                    past.corrected(
                            ward.getPastLeave(), carry.currentShifts.leaveOf(ward), Leave::getDay)
                        .sorted()
                        .toList())
                .setHoursCarried(carry.hours(ward, ward.getHoursCarried()))
                .build());
  }

  private Ward ward(Ward ward) {
    List<HoursCarried> copiedHours =
        people.recordsOfAnyWard(
            ward, then -> then.ward().getHoursCarried(), HoursCarried::getPerson);
    Stream<MovedShifts> copiedLoad =
        people
            .recordsOfAnyWard(ward, then -> MovedLoad.before(then.ward()), MovedShifts::getPerson)
            .stream()
            .map(shiftNames::renamed);
    return Ward.newBuilder(withLoad(ward, copiedLoad))
        .setHistory(history(ward))
        .setHistoryFrom(historyFrom(ward))
        .setPastLeave(pastLeave(ward))
        .setHoursCarried(hours(ward, copiedHours))
        .setLosses(losses(ward))
        .build();
  }

  private LocalDate historyFrom(Ward ward) {
    LocalDate copied =
        past.holder()
            .ward(ward.getName())
            .map(then -> then.ward().getHistoryFrom())
            .orElse(past.holder().settlement().getWeek());
    return past.knownFrom(requireNonNullElse(ward.getHistoryFrom(), input.firstDay()), copied);
  }

  private List<Leave> pastLeave(Ward ward) {
    List<Leave> copy =
        people.recordsOfAnyWard(ward, then -> then.ward().getPastLeave(), Leave::getPerson);
    return Stream.concat(
            ward.getPastLeave().stream(),
            past.corrected(copy, currentShifts.leaveOf(ward), Leave::getDay))
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Where a plan has been replaced since the copy was made, its hours go out and the new plan's
   * come in.
   */
  private List<HoursCarried> hours(Ward ward, List<HoursCarried> copy) {
    if (ward.getStaff().stream().allMatch(person -> person.getTargetMinutes() == null)) {
      return List.of();
    }
    Map<String, Integer> minutes = new TreeMap<>();
    Stream.concat(copy.stream(), currentShifts.hoursOf(ward).stream())
        .forEach(it -> minutes.merge(it.getPerson(), it.getMinutes(), Integer::sum));
    countedShifts
        .hoursOf(ward)
        .forEach(it -> minutes.merge(it.getPerson(), -it.getMinutes(), Integer::sum));
    minutes.values().removeIf(sum -> sum == 0);
    return minutes.entrySet().stream()
        .map(it -> new HoursCarried(it.getKey(), it.getValue()))
        .toList();
  }

  /** As with hours. A plan without a tolerance has made no copy, and so starts the sums anew. */
  private Ward withLoad(Ward ward, Stream<MovedShifts> copy) {
    boolean copied =
        past.holder()
            .ward(ward.getName())
            .filter(then -> then.ward().getEvenLoad() == null)
            .isEmpty();
    return MovedLoad.changed(
        ward,
        load -> {
          Stream<MovedShifts> gone =
              copied
                  ? countedShifts.movedOf(ward).map(it -> MovedLoad.withCount(it, -it.getCount()))
                  : Stream.of();
          return load.setBefore(
              MovedLoad.summed(
                  Stream.of(copy, gone, currentShifts.movedOf(ward))
                      .flatMap(identity())
                      .map(it -> MovedLoad.dated(it, null))));
        });
  }

  /** The ward's own table goes before the log, since it may say what was really worked. */
  private List<PastShift> history(Ward ward) {
    Set<PersonDay> stated = new HashSet<>();
    ward.getHistory().forEach(it -> stated.add(new PersonDay(it.getPerson(), it.getDay())));
    ward.getDaysOff().forEach(it -> stated.add(new PersonDay(it.getPerson(), it.getDay())));
    List<PastShift> copy =
        people
            .recordsOfAllWards(ward, then -> then.ward().getHistory(), PastShift::getPerson)
            .stream()
            .flatMap(it -> shiftNames.worked(it.getPerson(), it.getDay(), it.getShift()))
            .toList();
    Stream<PastShift> logged =
        past.corrected(copy, currentShifts.of(ward), PastShift::getDay)
            .filter(it -> !stated.contains(new PersonDay(it.getPerson(), it.getDay())));
    return Stream.concat(ward.getHistory().stream(), logged).sorted().toList();
  }

  private List<Loss> losses(Ward ward) {
    Stream<Loss> copied =
        people.records(ward, then -> then.ward().getLosses(), Loss::getPerson).stream()
            .filter(
                it ->
                    !currentLosses.containsKey(it.getWeek())
                        && !past.weeksGone().contains(it.getWeek()));
    return Stream.concat(
            copied, currentLosses.values().stream().flatMap(it -> it.apply(ward).stream()))
        .filter(it -> it.getWeek().isAfter(input.firstDay().minusWeeks(RuleReach.USUAL_WEEKS)))
        .filter(it -> it.getWeek().isBefore(input.firstDay()))
        .sorted()
        .toList();
  }

  private static List<Loss> lossesOfItsWeek(SettledWeek plan, WardWeek ward) {
    LocalDate eve = plan.settlement().getWeek().minusDays(1);
    return GivenUp.in(plan.hospital(), ward).stream()
        .flatMap(it -> it.lossesAfter(eve).stream())
        .toList();
  }

  private Hospital hospital() {
    Set<String> towns = input.hospital().getTowns().stream().map(Town::getName).collect(toSet());
    List<LocalDate> lastWeek = lastWeek();
    Map<PastSeats, Long> riders =
        past.holder().rides().stream()
            .filter(ride -> !ride.isFallback())
            .flatMap(
                ride ->
                    ride.ride().getSeats().stream()
                        .filter(seat -> isFirstRide(seat, ride.trip().getDirection())))
            .filter(seat -> lastWeek.contains(seat.getDay()))
            .filter(seat -> towns.contains(seat.getTown()))
            .flatMap(this::oneSeat)
            .collect(groupingBy(identity(), TreeMap::new, counting()));
    List<PastSeats> seats = new ArrayList<>();
    riders.forEach(
        (one, count) -> seats.add(PastSeats.newBuilder(one).setCount(count.intValue()).build()));
    return Hospital.newBuilder(input.hospital()).setLastRides(seats).build();
  }

  /**
   * The latest seven days of the plan before that lead up to this period, or else its first seven.
   */
  private List<LocalDate> lastWeek() {
    List<LocalDate> days = past.holder().week().days();
    LocalDate firstDay = input.hospital().getCalendar().getFirstDay();
    int end = (int) Math.max(Week.DAYS, days.stream().filter(firstDay::isAfter).count());
    return days.subList(end - Week.DAYS, end);
  }

  /** A seat counts once, whether it rides one way or both. */
  private boolean isFirstRide(BookedSeat seat, Direction direction) {
    return direction == Direction.PICKUP
        || !past.holder().week().slot(seat.getDay(), seat.getShift()).hasPickup();
  }

  private Stream<PastSeats> oneSeat(BookedSeat seat) {
    Weekday weekday = Week.weekday(seat.getDay().getDayOfWeek());
    return shiftNames
        .of(seat.getShift())
        .map(shift -> new PastSeats(weekday, shift, seat.getTown(), 1))
        .stream();
  }
}
