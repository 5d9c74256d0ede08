package org.wardline.reports.view;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.events.Facts;
import org.wardline.events.Gap;
import org.wardline.events.Person;
import org.wardline.events.RuleOverride;
import org.wardline.events.Shift;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.HoursWorked;
import org.wardline.planning.week.WardWeek;

/**
 * One ward's period as a grid: staff down, days across. Of other wards it holds only the days on
 * which a shared person works there, and that person's hours in all.
 *
 * @param folder where the ward's files are, in the output folder
 * @param permittedRange the most points that the ward would give up
 * @param before the wishes met by the ward's own best roster
 */
public record WardRoster(
    WardWeek result,
    String folder,
    List<Row> rows,
    List<Cover> cover,
    List<Agency> agencies,
    ShiftCodes codes,
    ShiftColours colours,
    long permittedRange,
    WishCounts before,
    WishCounts after) {

  /**
   * One person's period. {@code file} names their files, whose paths start at the ward's folder.
   */
  public record Row(Person person, String file, List<Day> days, HoursWorked hours) {
    public String calendar() {
      return "calendars/" + file + ".ics";
    }

    public String page() {
      return "people/" + file + ".html";
    }

    /** Time on call is no shift, and a duty in two parts is one. */
    public long shifts() {
      return workedShifts().stream().filter(worked -> worked.kind() == ShiftKind.ORDINARY).count();
    }

    public List<WorkedShift> workedShifts() {
      return days.stream().flatMap(day -> day.workedShifts().stream()).toList();
    }

    public String name() {
      return Words.name(person);
    }
  }

  /**
   * One person's day, with shifts by their labels. A list of all the ward's shifts is shortened to
   * the one entry "any shift".
   *
   * @param dropped the shifts that only the ward's own best roster gave the person
   * @param unmet the shifts asked for, if the person got none of them
   * @param elsewhere whether the person works in another ward
   * @param revised whether the plan that was published for this day gave the person other duties
   */
  public record Day(
      LocalDate date,
      List<WorkedShift> workedShifts,
      List<String> dropped,
      List<String> unmet,
      List<String> refused,
      boolean leave,
      boolean elsewhere,
      boolean employed,
      boolean revised) {}

  /** How many work one shift on each day. */
  public record Cover(Shift shift, List<Headcount> days) {
    public String label() {
      return Words.label(shift);
    }
  }

  /** The places that one agency fills, for each day. */
  public record Agency(String name, List<List<Hired>> days) {}

  /** The shift is a label. */
  public record Hired(String shift, String task, int people) {}

  /** Those who work include the people from an agency. */
  public record Headcount(int working, int needed) {
    public boolean isShort() {
      return working < needed;
    }

    public String text() {
      return isShort() ? "⚠ " + working + " of " + needed : String.valueOf(working);
    }
  }

  public static boolean isEmployed(Person person, LocalDate date) {
    return !date.isBefore(requireNonNullElse(person.getFirstDay(), date))
        && !date.isAfter(requireNonNullElse(person.getLastDay(), date));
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

  public boolean hasTargets() {
    return rows.stream().anyMatch(row -> row.hours().balance().isPresent());
  }

  public AgencyTotal hired() {
    return AgencyTotal.of(List.of(result));
  }

  public long missing() {
    return result.gaps().stream().mapToLong(Gap::getMissing).sum();
  }

  /** The ward's share of the transport cost, in minor units. */
  public long cost() {
    return workedShifts().mapToLong(WorkedShift::share).sum();
  }

  /** What a gap is about: its day, shift, task and person, as far as it has them. */
  public List<String> subject(Gap gap, WeekView week) {
    List<String> parts = new ArrayList<>();
    Stream.ofNullable(gap.getDay()).map(Words::day).forEach(parts::add);
    Stream.ofNullable(gap.getShift()).map(week.run().week()::label).forEach(parts::add);
    Stream.ofNullable(gap.getTask()).forEach(parts::add);
    rows.stream()
        .filter(row -> row.person().getId().equals(gap.getPerson()))
        .forEach(row -> parts.add(row.name()));
    return parts.isEmpty() ? List.of("The whole " + week.period().noun()) : parts;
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
