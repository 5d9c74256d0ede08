package org.wardline.cli.output.view;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.wardline.events.Duty;

/**
 * How well a roster meets people's wishes.
 *
 * @param granted the days on which someone works a shift that they asked for
 * @param liked shifts worked, like the disliked ones
 */
public record Tally(long granted, long liked, long disliked) {
  private record Day(String person, LocalDate date) {}

  static Tally of(List<Duty> duties, Wishes wishes) {
    Set<Day> granted =
        coloured(Colour.ASK, duties, wishes).stream()
            .map(duty -> new Day(duty.getPerson(), duty.getDay()))
            .collect(Collectors.toSet());
    return new Tally(
        granted.size(),
        coloured(Colour.LIKE, duties, wishes).size(),
        coloured(Colour.DISLIKE, duties, wishes).size());
  }

  public static Tally sum(Collection<Tally> tallies) {
    return new Tally(
        tallies.stream().mapToLong(Tally::granted).sum(),
        tallies.stream().mapToLong(Tally::liked).sum(),
        tallies.stream().mapToLong(Tally::disliked).sum());
  }

  private static List<Duty> coloured(Colour colour, List<Duty> duties, Wishes wishes) {
    return duties.stream()
        .filter(duty -> wishes.of(duty.getPerson(), duty.getDay(), duty.getShift()) == colour)
        .toList();
  }
}
