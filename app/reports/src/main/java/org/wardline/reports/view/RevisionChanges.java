package org.wardline.reports.view;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Direction;
import org.wardline.events.Duty;
import org.wardline.events.Person;
import org.wardline.events.RosterReplaced;
import org.wardline.events.Shift;
import org.wardline.events.Stop;
import org.wardline.events.TripBooked;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.EarlierRevision;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/** Who must be told what, after a run that repairs or replaces a plan. */
public record RevisionChanges(
    EarlierRevision earlier, List<ForNurse> nurses, List<ForCompany> rides) {
  private static final String OFF = "off";

  /** The shift is a label. The change is one of added, dropped, task, pickup and return. */
  public record ForNurse(
      String ward,
      Person person,
      LocalDate day,
      String shift,
      String change,
      String before,
      String after) {
    public String when() {
      return Words.shift(day, shift);
    }

    public String sentence() {
      return switch (change) {
        case "added" -> "Now works: " + after;
        case "dropped" -> "No longer works";
        default -> "New " + change + ": " + after + " (was " + before + ")";
      };
    }
  }

  /** Of a hired vehicle. The change is one of added, cancelled and changed. */
  public record ForCompany(
      TripBooked trip, String shift, String ride, String change, String before, String after) {}

  /** One person on one shift. A journey is empty for someone who gets no transport. */
  private record Work(String task, String pickup, String home) {
    String inFull() {
      return pickup.isEmpty() && home.isEmpty()
          ? task
          : task + "; pickup: " + orNone(pickup) + "; return: " + orNone(home);
    }
  }

  private record Difference(String change, String before, String after) {}

  private record Attendance(String person, LocalDate day, String shift) {}

  /** Empty if no plan stood on the run's days. */
  public static Optional<RevisionChanges> of(SettledWeek run) {
    return run.earlier().map(earlier -> of(run, earlier, MarkedRide.in(run, Optional.of(earlier))));
  }

  static RevisionChanges of(SettledWeek run, EarlierRevision earlier, List<MarkedRide> rides) {
    return new RevisionChanges(earlier, nurses(run, earlier), rides(run, rides));
  }

  public long people() {
    return nurses.stream().map(it -> WardWeek.identity(it.ward(), it.person())).distinct().count();
  }

  private static List<ForNurse> nurses(SettledWeek run, EarlierRevision earlier) {
    Map<Journey.Key, Journey> oldWays = Journey.index(earlier.rides());
    Map<Journey.Key, Journey> newWays = Journey.index(run.rides());
    Map<String, RosterReplaced> told = new LinkedHashMap<>();
    earlier.rosters().forEach(roster -> told.put(roster.getWard(), roster));
    Set<String> wards = new LinkedHashSet<>(run.opening().getWards());
    wards.addAll(told.keySet());
    List<ForNurse> all = new ArrayList<>();
    for (String ward : wards) {
      Optional<WardWeek> now = run.ward(ward);
      // A ward that never answered has no roster, which is no reason to send its people home.
      if (now.filter(it -> it.drafts().isEmpty()).isPresent()) {
        continue;
      }
      Optional<RosterReplaced> then = Optional.ofNullable(told.get(ward));
      Map<String, Person> staff = new LinkedHashMap<>();
      now.ifPresent(
          it -> it.ward().getStaff().forEach(person -> staff.put(person.getId(), person)));
      then.ifPresent(
          it -> it.getStaff().forEach(person -> staff.putIfAbsent(person.getId(), person)));
      Map<Attendance, Work> before =
          work(run, ward, then.map(RosterReplaced::getDuties).orElse(List.of()), oldWays);
      Map<Attendance, Work> after =
          work(run, ward, now.map(WardWeek::duties).orElse(List.of()), newWays);
      Set<Attendance> either = new TreeSet<>(order(run, List.copyOf(staff.keySet())));
      either.addAll(before.keySet());
      either.addAll(after.keySet());
      for (Attendance at : either) {
        Person person = requireNonNull(staff.get(at.person()));
        for (Difference it : differences(before.get(at), after.get(at))) {
          all.add(
              new ForNurse(
                  ward,
                  person,
                  at.day(),
                  run.week().label(at.shift()),
                  it.change(),
                  it.before(),
                  it.after()));
        }
      }
    }
    return all;
  }

  /** As the files list people and shifts. A shift that is gone comes first on its day. */
  private static Comparator<Attendance> order(SettledWeek run, List<String> staff) {
    List<String> shifts =
        run.hospital().getCalendar().getShifts().stream().map(Shift::getName).toList();
    return Comparator.<Attendance>comparingInt(it -> staff.indexOf(it.person()))
        .thenComparing(Attendance::day)
        .thenComparingInt(it -> shifts.indexOf(it.shift()))
        .thenComparing(Attendance::shift);
  }

  private static List<Difference> differences(@Nullable Work was, @Nullable Work is) {
    if (was == null) {
      return is == null ? List.of() : List.of(new Difference("added", OFF, is.inFull()));
    }
    if (is == null) {
      return List.of(new Difference("dropped", was.inFull(), OFF));
    }
    return Stream.of(
            new Difference("task", was.task(), is.task()),
            new Difference("pickup", orNone(was.pickup()), orNone(is.pickup())),
            new Difference("return", orNone(was.home()), orNone(is.home())))
        .filter(it -> !it.before().equals(it.after()))
        .toList();
  }

  private static String orNone(String journey) {
    return journey.isEmpty() ? "none" : journey;
  }

  private static Map<Attendance, Work> work(
      SettledWeek run, String ward, List<Duty> duties, Map<Journey.Key, Journey> journeys) {
    Map<Attendance, Work> work = new HashMap<>();
    for (Duty duty : duties) {
      Function<Direction, String> way =
          direction ->
              describe(
                  journeys.get(
                      new Journey.Key(
                          ward, duty.getPerson(), duty.getDay(), duty.getShift(), direction)),
                  run.week().zone());
      work.put(
          new Attendance(duty.getPerson(), duty.getDay(), duty.getShift()),
          new Work(duty.getTask(), way.apply(Direction.PICKUP), way.apply(Direction.RETURN)));
    }
    return work;
  }

  /** It leaves out the vehicle, since a change of vehicle alone is worth no call. */
  private static String describe(@Nullable Journey way, ZoneId zone) {
    if (way == null) {
      return "";
    }
    return way.isFallback()
        ? "own way"
        : "driven, " + way.place() + " " + Words.time(way.inTown(), zone);
  }

  private static List<ForCompany> rides(SettledWeek run, List<MarkedRide> rides) {
    return MarkedRide.changes(rides).stream()
        .sorted(Comparator.comparing(MarkedRide::id))
        .map(
            it ->
                new ForCompany(
                    it.named().trip(),
                    run.week().label(it.named().trip().getShift()),
                    it.id(),
                    it.mark().word,
                    it.mark() == Mark.ADDED ? "" : describe(it.before(), run),
                    it.mark() == Mark.CANCELLED ? "" : describe(it.named(), run) + newDetails(it)))
        .toList();
  }

  /** The details themselves are only on the run sheets. */
  private static String newDetails(MarkedRide ride) {
    return ride.calls().stream()
        .flatMap(call -> call.passengers().stream())
        .filter(it -> it.mark() == Mark.CHANGED)
        .map(it -> "; new details for " + it.name())
        .collect(joining());
  }

  private static String describe(NamedRide named, SettledWeek run) {
    List<String> parts = new ArrayList<>(List.of(named.ride().getVehicle()));
    for (Stop stop : named.ride().getStops()) {
      String names =
          MarkedRide.passengersIn(named, stop.getTown()).stream()
              .map(it -> Words.name(it.person()))
              .collect(joining(", "));
      parts.add(stop.getTown() + " " + Words.time(stop.getAt(), run.week().zone()) + ": " + names);
    }
    parts.add(Words.money(named.ride().getCost(), run.hospital().getCurrency()));
    return String.join("; ", parts);
  }
}
