package org.wardline.reports.office;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wardline.events.ReplacedPlan;
import org.wardline.events.Replacement;
import org.wardline.log.agent.Digests;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.text.Words;
import org.wardline.reports.view.Journey;
import org.wardline.reports.view.WardRoster;
import org.wardline.reports.view.WardRoster.Row;
import org.wardline.reports.view.WeekView;
import org.wardline.reports.view.WorkedShift;

/**
 * One person's shifts and pickups as an .ics file.
 *
 * <p>The entries of earlier revisions must not linger. So every revision of a week draws on the
 * same few numbered entries, one for each day, and cancels those that it does not use. A week that
 * begins on another date has other entries, and those for the days taken over from it are cancelled
 * too.
 */
public final class NurseCalendar {

  private static final int FIRST_REVISION = 1;

  private static final Pattern BILLED_RUN = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)-r(\\d+)-.*");

  /** The entries of the week from one date, as one revision of that week has them. */
  private record Series(LocalDate firstDay, int revision) {
    LocalDate day(int number) {
      return firstDay.plusDays(number % Week.DAYS);
    }
  }

  private final Series own;
  private final WeekView week;
  private final WardRoster ward;
  private final Row row;
  private final String uidSuffix;
  private final ICalendar ics = new ICalendar();

  private NurseCalendar(WeekView week, WardRoster ward, Row row) {
    this.own = new Series(week.firstDay(), week.revision());
    this.week = week;
    this.ward = ward;
    this.row = row;
    String owner = Digests.of(week.hospital(), ward.name(), row.person().getId()).substring(0, 24);
    // A draft must never overwrite the entries of a real week.
    this.uidSuffix = (week.isDraft() ? "-draft-" : "-") + owner + "@wardline";
  }

  public static byte[] of(WeekView week, WardRoster ward, Row row) {
    return new NurseCalendar(week, ward, row).write();
  }

  private byte[] write() {
    ics.put("BEGIN", "VCALENDAR")
        .put("VERSION", "2.0")
        .put("PRODID", "-//Wardline//Roster//EN")
        .put("METHOD", "PUBLISH")
        .put("X-WR-CALNAME", "Shifts of " + row.name());
    Map<Integer, WorkedShift> numbered = numbered();
    int most = Math.max(numbered.size(), requireNonNullElse(row.person().getMaxShifts(), 0));
    int entries = most > week.run().ownDays().size() ? week.run().week().slots().size() : Week.DAYS;
    entries = Math.max(entries, numbered.keySet().stream().reduce(0, Math::max) + 1);
    for (int number = 0; number < entries; number++) {
      WorkedShift worked = numbered.get(number);
      if (worked != null) {
        shift(number, worked);
        pickup(number, worked);
      } else if (week.covers(own.day(number))) {
        cancel("shift", number);
        cancel("pickup", number);
      }
    }
    Replacement replacement = week.run().hospital().getReplacement();
    if (replacement != null && !week.isDraft()) {
      for (ReplacedPlan plan : replacement.getPlans()) {
        cancelTakenOver(plan, entries);
      }
    }
    if (numbered.isEmpty() && week.revision() == FIRST_REVISION) {
      // A calendar with no entry is not valid, and importing it fails.
      cancelled(own, "shift", 0);
    }
    return ics.put("END", "VCALENDAR").bytes();
  }

  /** Only its id tells this log the other plan's first day and revision. */
  private void cancelTakenOver(ReplacedPlan plan, int entries) {
    Matcher id = BILLED_RUN.matcher(plan.getRun());
    if (!id.matches() || LocalDate.parse(id.group(1)).equals(own.firstDay())) {
      return;
    }
    Series other = new Series(LocalDate.parse(id.group(1)), Integer.parseInt(id.group(2)));
    for (int number = 0; number < entries; number++) {
      if (plan.getDays().contains(other.day(number))) {
        cancelled(other, "shift", number);
        cancelled(other, "pickup", number);
      }
    }
  }

  /** A shift takes its day's number. A second shift on one day borrows that of a free day. */
  private Map<Integer, WorkedShift> numbered() {
    Map<Integer, WorkedShift> numbered = new HashMap<>();
    List<WorkedShift> further = new ArrayList<>();
    List<LocalDate> days = week.days();
    for (WorkedShift worked : row.workedShifts()) {
      if (numbered.putIfAbsent(days.indexOf(worked.slot().day()), worked) != null) {
        further.add(worked);
      }
    }
    for (int number = 0; !further.isEmpty(); number++) {
      if (week.covers(own.day(number))) {
        numbered.computeIfAbsent(number, free -> further.remove(0));
      }
    }
    return numbered;
  }

  private void shift(int number, WorkedShift worked) {
    Slot slot = worked.slot();
    List<String> details = new ArrayList<>(List.of("Task: " + worked.task()));
    worked.pickup().ifPresent(way -> details.add("There: " + describe(way)));
    worked.home().ifPresent(way -> details.add("Home: " + describe(way)));
    details.add(week.edition());
    begin(own, "shift", number, slot.start(), status())
        .put("DTEND", slot.end())
        .put("SUMMARY", title("Shift: " + slot.shift() + ", " + ward.name()))
        .put("LOCATION", week.hospital())
        .put("DESCRIPTION", String.join("\n", details))
        .put("END", "VEVENT");
  }

  private void pickup(int number, WorkedShift worked) {
    Optional<Journey> driven = worked.pickup().filter(way -> !way.isFallback());
    if (driven.isEmpty()) {
      cancel("pickup", number);
      return;
    }
    Journey way = driven.get();
    begin(own, "pickup", number, way.inTown(), status());
    if (way.inTown().isBefore(worked.slot().start())) {
      ics.put("DTEND", worked.slot().start());
    }
    ics.put("SUMMARY", title("Pickup in " + way.town()))
        .put("LOCATION", way.town())
        .put("DESCRIPTION", "Vehicle: " + way.vehicle() + "\nRide: " + way.ride())
        .put("END", "VEVENT");
  }

  private void cancel(String kind, int number) {
    if (week.revision() != FIRST_REVISION) {
      cancelled(own, kind, number);
    }
  }

  private void cancelled(Series series, String kind, int number) {
    Instant day = series.day(number).atStartOfDay(week.zone()).toInstant();
    begin(series, kind, number, day, "CANCELLED")
        .put("SUMMARY", title("No " + kind))
        .put("TRANSP", "TRANSPARENT")
        .put("END", "VEVENT");
  }

  private ICalendar begin(Series series, String kind, int number, Instant start, String status) {
    // The edition grows when another week takes days over, and again when they are taken back.
    int sequence = series.revision() + week.run().edition() - 1;
    // The log has no clock. The stamp need only grow with the sequence.
    Instant stamp = series.firstDay().minusWeeks(1).atStartOfDay().toInstant(ZoneOffset.UTC);
    return ics.put("BEGIN", "VEVENT")
        .put("UID", series.firstDay() + "-" + kind + number + uidSuffix)
        .put("SEQUENCE", String.valueOf(sequence))
        .put("DTSTAMP", stamp.plus(Duration.ofMinutes(sequence)))
        .put("STATUS", status)
        .put("DTSTART", start);
  }

  private String describe(Journey way) {
    return way.isFallback()
        ? "your own way"
        : way.vehicle() + ", in " + way.town() + " at " + Words.time(way.inTown(), week.zone());
  }

  private String status() {
    return week.isDraft() ? "TENTATIVE" : "CONFIRMED";
  }

  private String title(String text) {
    return week.isDraft() ? "Draft. " + text : text;
  }
}
