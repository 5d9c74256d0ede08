package org.wardline.reports.view;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.wardline.events.Contact;
import org.wardline.events.Ride;
import org.wardline.events.Stop;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.EarlierRevision;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.NamedRide.Passenger;
import org.wardline.planning.week.SettledWeek;

/**
 * A hired vehicle's ride, beside what the transport company had been told of it.
 *
 * @param named as it is now, or as it was if it is cancelled
 * @param before the same as {@code named}, unless the ride is changed
 */
public record MarkedRide(NamedRide named, Mark mark, NamedRide before) {
  /** One town of the ride. {@code was} is its earlier time, which is often the same. */
  public record Call(String town, Instant at, Instant was, Mark mark, List<Aboard> passengers) {}

  /** All that a driver learns of a passenger. What the files do not give is empty. */
  public record Aboard(
      String name, String ward, String pickupPoint, String address, String phone, Mark mark) {
    static Aboard of(Passenger passenger, Mark mark) {
      Optional<Contact> contact = Optional.ofNullable(passenger.person().getContact());
      Function<Function<Contact, String>, String> detail = field -> contact.map(field).orElse("");
      return new Aboard(
          Words.name(passenger.person()),
          passenger.seat().getWard(),
          detail.apply(Contact::getPickupPoint),
          detail.apply(Contact::getAddress),
          detail.apply(Contact::getPhone),
          mark);
    }
  }

  /** In the order in which they set out, the cancelled ones among them. */
  static List<MarkedRide> in(SettledWeek run, Optional<EarlierRevision> earlier) {
    Map<String, NamedRide> told = new HashMap<>();
    earlier.ifPresent(it -> hired(it.rides()).forEach(ride -> told.put(ride.ride().getId(), ride)));
    List<MarkedRide> marked = new ArrayList<>();
    for (NamedRide ride : hired(run.rides())) {
      NamedRide was = told.remove(ride.ride().getId());
      if (was == null) {
        marked.add(new MarkedRide(ride, earlier.isPresent() ? Mark.ADDED : Mark.SAME, ride));
      } else {
        marked.add(
            new MarkedRide(ride, facts(was).equals(facts(ride)) ? Mark.SAME : Mark.CHANGED, was));
      }
    }
    told.values().forEach(ride -> marked.add(new MarkedRide(ride, Mark.CANCELLED, ride)));
    marked.sort(
        Comparator.comparing((MarkedRide it) -> it.named.start()).thenComparing(MarkedRide::id));
    return marked;
  }

  /** By the date on which they set out. */
  public static SortedMap<LocalDate, List<MarkedRide>> byDate(List<MarkedRide> rides, ZoneId zone) {
    return rides.stream()
        .collect(
            groupingBy(it -> LocalDate.ofInstant(it.named.start(), zone), TreeMap::new, toList()));
  }

  /** Those that are to be driven. */
  public static List<NamedRide> driven(List<MarkedRide> rides) {
    return rides.stream().filter(it -> it.mark != Mark.CANCELLED).map(MarkedRide::named).toList();
  }

  public static List<MarkedRide> changes(List<MarkedRide> rides) {
    return rides.stream().filter(it -> it.mark != Mark.SAME).toList();
  }

  public String id() {
    return named.ride().getId();
  }

  public String line() {
    return named.trip().getLine();
  }

  /** In driving order, with the stops and passengers that a changed ride has lost. */
  public List<Call> calls() {
    List<Call> calls = new ArrayList<>();
    for (Stop stop : named.ride().getStops()) {
      Instant was = stopIn(before, stop.getTown()).orElse(stop).getAt();
      calls.add(new Call(stop.getTown(), stop.getAt(), was, Mark.SAME, aboard(stop.getTown())));
    }
    for (Stop stop : before.ride().getStops()) {
      if (stopIn(named, stop.getTown()).isEmpty()) {
        calls.add(
            new Call(
                stop.getTown(),
                stop.getAt(),
                stop.getAt(),
                Mark.CANCELLED,
                aboard(stop.getTown())));
      }
    }
    calls.sort(Comparator.comparing(Call::at));
    return calls;
  }

  private List<Aboard> aboard(String town) {
    List<Passenger> gone = new ArrayList<>(passengersIn(before, town));
    List<Aboard> aboard = new ArrayList<>();
    for (Passenger passenger : passengersIn(named, town)) {
      Optional<Passenger> was =
          gone.stream().filter(it -> who(it).equals(who(passenger))).findFirst();
      was.ifPresent(gone::remove);
      aboard.add(
          Aboard.of(
              passenger,
              was.map(
                      it ->
                          Objects.equals(it.person().getContact(), passenger.person().getContact())
                              ? Mark.SAME
                              : Mark.CHANGED)
                  .orElse(Mark.ADDED)));
    }
    gone.forEach(it -> aboard.add(Aboard.of(it, Mark.CANCELLED)));
    return aboard;
  }

  static List<Passenger> passengersIn(NamedRide ride, String town) {
    return ride.passengers().stream().filter(it -> it.seat().getTown().equals(town)).toList();
  }

  private static Optional<Stop> stopIn(NamedRide ride, String town) {
    return ride.ride().getStops().stream().filter(it -> it.getTown().equals(town)).findFirst();
  }

  private static List<NamedRide> hired(List<NamedRide> rides) {
    return rides.stream().filter(it -> !it.isFallback()).toList();
  }

  private static List<String> who(Passenger passenger) {
    return List.of(
        passenger.seat().getWard(), passenger.person().getId(), passenger.seat().getTown());
  }

  private static List<Object> facts(NamedRide named) {
    Ride ride = named.ride();
    Set<List<Object>> aboard =
        named.passengers().stream()
            .map(it -> List.<Object>of(who(it), Optional.ofNullable(it.person().getContact())))
            .collect(toSet());
    return List.of(ride.getVehicle(), ride.getStops(), named.atHospital(), ride.getCost(), aboard);
  }
}
