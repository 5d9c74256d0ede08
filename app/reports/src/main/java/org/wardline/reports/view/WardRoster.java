package org.wardline.reports.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.events.Facts;
import org.wardline.events.Gap;
import org.wardline.events.Person;
import org.wardline.events.RuleOverride;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.WardWeek;

/**
 * One ward's week as a grid: staff down, days across. It holds nothing of any other ward.
 *
 * @param folder where the ward's files are, in the output folder
 * @param before the wishes met by the ward's own best roster
 */
public record WardRoster(
    WardWeek result,
    String folder,
    List<Row> rows,
    List<Cover> cover,
    WishCounts before,
    WishCounts after) {

  /** One person's week. The calendar's path starts at the ward's folder. */
  public record Row(Person person, String calendar, List<Day> days) {
    public List<WorkedShift> workedShifts() {
      return days.stream().flatMap(day -> day.workedShifts().stream()).toList();
    }

    public String name() {
      return Words.name(person);
    }
  }

  /**
   * One person's day. A list of all the day's shifts is shortened to the one entry "any shift".
   *
   * @param dropped the shifts that only the ward's own best roster gave the person
   * @param unmet the shifts asked for, if the person got none of them
   */
  public record Day(
      LocalDate date,
      List<WorkedShift> workedShifts,
      List<String> dropped,
      List<String> unmet,
      List<String> refused,
      boolean leave) {}

  /** How many work one shift on each day. */
  public record Cover(String shift, List<Headcount> days) {}

  public record Headcount(int working, int needed) {
    public boolean isShort() {
      return working < needed;
    }

    public String text() {
      return isShort() ? "⚠ " + working + " of " + needed : String.valueOf(working);
    }
  }

  public String name() {
    return result.name();
  }

  public long shifts() {
    return result.duties().size();
  }

  public long moved() {
    return workedShifts().filter(WorkedShift::moved).count();
  }

  /** The days on which someone asked for a shift, granted or not. */
  public long asked() {
    return after.granted() + days().filter(day -> !day.unmet().isEmpty()).count();
  }

  public long pointsGivenUp() {
    return result.ownBestScore() - result.score();
  }

  /** The most points that the ward would give up. */
  public long permittedRange() {
    return (long) result.ward().getMaxQualityLoss() * rows.size();
  }

  public long missing() {
    return result.gaps().stream().mapToLong(Gap::getMissing).sum();
  }

  /** The ward's share of the transport cost, in minor units. */
  public long cost() {
    return workedShifts().mapToLong(WorkedShift::share).sum();
  }

  /** What a gap is about: its day, shift, task and person, as far as it has them. */
  public List<String> subject(Gap gap) {
    List<String> parts = new ArrayList<>();
    Stream.ofNullable(gap.getDay()).map(Words::day).forEach(parts::add);
    Stream.ofNullable(gap.getShift()).forEach(parts::add);
    Stream.ofNullable(gap.getTask()).forEach(parts::add);
    rows.stream()
        .filter(row -> row.person().getId().equals(gap.getPerson()))
        .forEach(row -> parts.add(row.name()));
    return parts.isEmpty() ? List.of("The whole week") : parts;
  }

  /** The hard rules that the head nurse has decided to break. */
  public List<RuleOverride> overrides() {
    return Optional.ofNullable(result.ward().getFacts()).map(Facts::getOverrides).orElse(List.of());
  }

  /** What an override is about: its rule, its person if it has one, and its dates. */
  public List<String> subject(RuleOverride override) {
    List<String> parts = new ArrayList<>(List.of(override.getRule()));
    String id = override.getPerson();
    if (id != null) {
      parts.add(
          rows.stream()
              .filter(row -> row.person().getId().equals(id))
              .map(Row::name)
              .findFirst()
              .orElse(id));
    }
    if (!override.getDays().isEmpty()) {
      parts.add(Words.dates(override.getDays()));
    }
    return parts;
  }

  public boolean isUnderMinimum(Row row) {
    return result.gaps().stream().anyMatch(gap -> row.person().getId().equals(gap.getPerson()));
  }

  private Stream<Day> days() {
    return rows.stream().flatMap(row -> row.days().stream());
  }

  private Stream<WorkedShift> workedShifts() {
    return days().flatMap(day -> day.workedShifts().stream());
  }
}
