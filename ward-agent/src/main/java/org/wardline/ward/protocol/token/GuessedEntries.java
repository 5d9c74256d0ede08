package org.wardline.ward.protocol.token;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.ProtocolOptions;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.events.WeeklySlot;
import org.wardline.negotiation.RunTerms;
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.week.Week;
import org.wardline.ward.protocol.WardState;

/** The entries that a ward first supposes a line will run. */
final class GuessedEntries {
  private GuessedEntries() {}

  static List<LineEntry> of(WardState wardState, Line line) {
    ProtocolOptions options = new RunTerms(wardState.brief().getTerms()).options();
    List<LineEntry> entries = LineEntry.on(wardState.network(), line);
    List<WeeklySlot> slots =
        switch (options.getFirstGuess()) {
          case LAST_WEEK -> lastWeek(wardState, line);
          case GIVEN -> options.getGivenSlots();
          case RANDOM -> List.of();
        };
    return slots.isEmpty()
        ? atRandom(wardState, line, entries)
        : entries.stream()
            .filter(entry -> slots.contains(weekly(entry.slot().day(), entry.slot().shift())))
            .toList();
  }

  /**
   * The shifts that the line ran to in the last week of the plan before, or failing that, those
   * that the ward's people on the line worked in the seven days before.
   */
  private static List<WeeklySlot> lastWeek(WardState wardState, Line line) {
    Hospital hospital = wardState.brief().getHospital();
    Set<String> towns = line.towns().stream().map(Town::getName).collect(toSet());
    List<WeeklySlot> ridden =
        hospital.getLastRides().stream()
            .filter(seats -> towns.contains(seats.getTown()))
            .map(seats -> new WeeklySlot(seats.getWeekday(), seats.getShift()))
            .toList();
    if (!ridden.isEmpty()) {
      return ridden;
    }
    Ward ward = wardState.brief().getWard();
    LocalDate from = hospital.getCalendar().getFirstDay().minusDays(Week.DAYS);
    Set<String> commuters =
        ward.getStaff().stream()
            .filter(person -> towns.contains(person.getTown()))
            .map(Person::getId)
            .collect(toSet());
    return ward.getHistory().stream()
        .filter(past -> commuters.contains(past.getPerson()) && !past.getDay().isBefore(from))
        .map(past -> weekly(past.getDay(), past.getShift()))
        .toList();
  }

  /**
   * Draws so few entries that their vehicles fill well. All the line's users draw the same ones.
   */
  private static List<LineEntry> atRandom(WardState wardState, Line line, List<LineEntry> entries) {
    int riders = entries.stream().mapToInt(entry -> entry.riders(wardState.table())).sum();
    int load = 2 * Math.max(1, wardState.brief().getHospital().getMinPassengers());
    List<LineEntry> shuffled = new ArrayList<>(entries);
    Collections.shuffle(
        shuffled, new Random(wardState.brief().getTerms().getSeed() ^ line.name().hashCode()));
    return shuffled.subList(0, Math.min(entries.size(), riders / load));
  }

  private static WeeklySlot weekly(LocalDate day, String shift) {
    return new WeeklySlot(Week.weekday(day.getDayOfWeek()), shift);
  }
}
