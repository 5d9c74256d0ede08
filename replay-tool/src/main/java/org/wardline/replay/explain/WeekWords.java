package org.wardline.replay.explain;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.wardline.events.AgencyShift;
import org.wardline.events.Direction;
import org.wardline.events.Event;
import org.wardline.events.Person;
import org.wardline.events.Ride;
import org.wardline.events.Stop;
import org.wardline.events.TripBooked;
import org.wardline.log.agent.Events;
import org.wardline.planning.text.PeriodName;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.compare.DutyChange;
import org.wardline.replay.compare.NegotiatedChanges;

/** The plain words for the things in one run. */
public record WeekWords(SettledWeek week) {
  String money(long amount) {
    return Words.money(amount, week.hospital().getCurrency());
  }

  String time(Instant at) {
    return Words.time(at, week.week().zone());
  }

  /** Such as "Sun 3 Jan 07:00, to work on line North". */
  String trip(String line, Direction direction, Instant at) {
    return "%s, %s on line %s"
        .formatted(
            Words.moment(at, week.week().zone()),
            direction == Direction.PICKUP ? "to work" : "home",
            line);
  }

  String trip(TripBooked trip) {
    return trip(trip.getLine(), trip.getDirection(), trip.getAt());
  }

  /** Such as "taxi for 3 (Upper, Lower) at 150.00 EUR". */
  String ride(Ride ride) {
    return "%s for %s (%s) at %s"
        .formatted(
            ride.getVehicle(),
            ride.getSeats().size(),
            ride.getStops().stream().map(Stop::getTown).collect(joining(", ")),
            money(ride.getCost()));
  }

  /** Such as "round 12 (transport #340)", which `replay show` finds. */
  static String when(NegotiatedChanges.Step step) {
    Event event = step.agreement().event();
    return "round %s (%s #%s)"
        .formatted(step.agreement().round(), event.getSender(), event.getSequence());
  }

  /** Such as "saved 150.00 EUR in transport and cost the ward 20 points". */
  String effect(long saving, long points) {
    String transport =
        saving == 0
            ? "left the cost of transport as it was"
            : saving > 0
                ? "saved " + money(saving) + " in transport"
                : "made transport " + money(-saving) + " dearer";
    String score =
        points == 0
            ? "cost the ward no points"
            : (points > 0 ? "cost" : "gained")
                + " the ward "
                + Words.count(Math.abs(points), "point");
    return transport + " and " + score;
  }

  /** The agreements behind some changes, oldest first. */
  List<String> agreements(List<NegotiatedChanges.Change> changes) {
    return changes.stream()
        .map(NegotiatedChanges.Change::step)
        .distinct()
        .sorted(Comparator.comparing(step -> step.agreement().event(), Events.LOGICAL_ORDER))
        .map(
            step ->
                "In %s, a change by %s %s."
                    .formatted(
                        when(step),
                        step.agreement().ward(),
                        effect(step.saving(), step.agreement().points())))
        .toList();
  }

  PeriodName period() {
    return PeriodName.of(week.hospital().getCalendar());
  }

  String change(DutyChange change) {
    String shift = Words.shift(week.week(), change.day(), change.shift());
    if (change.isOfTaskOnly()) {
      return "does %s, not %s, on %s".formatted(change.taskAfter(), change.taskBefore(), shift);
    }
    return (change.taskAfter() == null ? "no longer works " : "now works ") + shift;
  }

  /** Such as "Sun 3 Jan Night, general: 2 from Staff bank, at 620.00 EUR". */
  String hired(AgencyShift hired) {
    return "%s, %s: %s from %s, at %s"
        .formatted(
            Words.shift(week.week(), hired.getDay(), hired.getShift()),
            hired.getTask(),
            hired.getPeople(),
            hired.getAgency(),
            money(hired.getCost()));
  }

  static String person(Person person) {
    return person.getName().isBlank() || person.getName().equals(person.getId())
        ? person.getId()
        : person.getName() + " (" + person.getId() + ")";
  }

  static List<NegotiatedChanges.Change> changesOf(NegotiatedChanges negotiated, Person person) {
    return negotiated.changes().stream()
        .filter(change -> change.duty().person().equals(person.getId()))
        .toList();
  }
}
