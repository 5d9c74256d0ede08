package org.wardline.reports.view;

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
public record WishCounts(long granted, long liked, long disliked) {
  private record Day(String person, LocalDate date) {}

  static WishCounts of(List<Duty> duties, Wishes wishes) {
    Set<Day> granted =
        coloured(Colour.ASK, duties, wishes).stream()
            .map(duty -> new Day(duty.getPerson(), duty.getDay()))
            .collect(Collectors.toSet());
    return new WishCounts(
        granted.size(),
        coloured(Colour.LIKE, duties, wishes).size(),
        coloured(Colour.DISLIKE, duties, wishes).size());
  }

  public static WishCounts sum(Collection<WishCounts> counts) {
    return new WishCounts(
        counts.stream().mapToLong(WishCounts::granted).sum(),
        counts.stream().mapToLong(WishCounts::liked).sum(),
        counts.stream().mapToLong(WishCounts::disliked).sum());
  }

  private static List<Duty> coloured(Colour colour, List<Duty> duties, Wishes wishes) {
    return duties.stream()
        .filter(duty -> wishes.of(duty.getPerson(), duty.getDay(), duty.getShift()) == colour)
        .toList();
  }
}
