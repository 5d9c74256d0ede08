package org.wardline.reports.office;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wardline.events.PeriodRevision;
import org.wardline.events.ReplacedPlan;
import org.wardline.events.Replacement;
import org.wardline.log.agent.Digests;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.text.PeriodName;
import org.wardline.planning.text.Words;
import org.wardline.reports.view.Journey;
import org.wardline.reports.view.ShiftKind;
import org.wardline.reports.view.WardRoster;
import org.wardline.reports.view.WeekView;
import org.wardline.reports.view.WorkedShift;

/**
 * One person's shifts and pickups as an .ics file.
 *
 * <p>The entries of earlier revisions must not linger. So every revision of a period draws on the
 * same few numbered entries, one for each day and kind of shift, and cancels those that it does not
 * use. A period with other dates has other entries, and those for the days taken over from it are
 * cancelled too.
 */
public final class NurseCalendar {
  private static final int FIRST_REVISION = 1;

  /** The entries for one kind of shift in one period, as one revision has them under one ward. */
  private record Series(PeriodName period, int revision, String ward, ShiftKind kind) {
    LocalDate day(int number) {
      return period.firstDay().plusDays(number % period.days());
    }

    /**
     * People's calendars hold these ids already, so those of a week's ordinary shifts must never
     * change.
     */
    String id(String entry, int number) {
      String length = period.isWeek() ? "" : period.days() + "days-";
      String part = kind == ShiftKind.ORDINARY ? "" : kind.name().toLowerCase(Locale.ROOT) + "-";
      return period.firstDay() + "-" + length + part + entry + number;
    }
  }

  private final WeekView week;
  private final CalendarOwner owner;
  private final Map<String, String> idEndings = new HashMap<>();
  private final ICalendar ics = new ICalendar();

  private NurseCalendar(WeekView week, CalendarOwner owner) {
    this.week = week;
    this.owner = owner;
  }

  public static byte[] of(WeekView week, WardRoster ward, WardRoster.Row row) {
    return new NurseCalendar(week, CalendarOwner.of(week, ward, row.person())).write();
  }

  private byte[] write() {
    ics.put("BEGIN", "VCALENDAR")
        .put("VERSION", "2.0")
        .put("PRODID", "-//Wardline//Roster//EN")
        .put("METHOD", "PUBLISH")
        .put("X-WR-CALNAME", "Shifts of " + Words.name(owner.person()));
    owner.kinds().forEach(this::entries);
    if (owner.shifts().isEmpty() && week.revision() == FIRST_REVISION) {
      // A calendar with no entry is not valid, and importing it fails.
      cancelled(own(ShiftKind.ORDINARY), "shift", 0);
    }
    return ics.put("END", "VCALENDAR").bytes();
  }

  private Series own(ShiftKind kind) {
    return new Series(week.period(), week.revision(), owner.ward(), kind);
  }

  private void entries(ShiftKind kind) {
    Series own = own(kind);
    Map<Integer, WorkedShift> numbered = numbered(own);
    int perDay = entriesPerDay(numbered.keySet());
    for (int number = 0; number < perDay * own.period().days(); number++) {
      WorkedShift worked = numbered.get(number);
      if (worked != null) {
        shift(own, number, worked);
        pickup(own, number, worked);
      } else if (week.covers(own.day(number))) {
        cancel(own, "shift", number);
        cancel(own, "pickup", number);
      }
    }
    Replacement replacement = week.run().hospital().getReplacement();
    if (replacement != null && !week.isDraft()) {
      replacement.getPlans().forEach(plan -> cancelTakenOver(plan, own, perDay));
    }
  }

  /** One, unless the person may have more shifts than days. */
  private int entriesPerDay(Set<Integer> numbers) {
    int days = week.run().ownDays().size();
    boolean overflows =
        numbers.size() > days
            || requireNonNullElse(owner.person().getMaxShifts(), 0) > Math.min(Week.DAYS, days);
    return overflows ? week.run().hospital().getCalendar().getShifts().size() : 1;
  }

  private void cancelTakenOver(ReplacedPlan plan, Series own, int perDay) {
    PeriodRevision revision = plan.getRevision();
    if (revision == null) {
      return;
    }
    PeriodName period = new PeriodName(revision.getFirstDay(), revision.getDays());
    List<String> wards = new ArrayList<>(owner.formerWards());
    if (!period.equals(own.period())) {
      wards.add(own.ward());
    }
    for (String ward : wards) {
      Series other = new Series(period, revision.getNumber(), ward, own.kind());
      for (int number = 0; number < perDay * period.days(); number++) {
        if (plan.getDays().contains(other.day(number))) {
          cancelled(other, "shift", number);
          cancelled(other, "pickup", number);
        }
      }
    }
  }

  /** A shift takes its day's number. A second of its kind on one day borrows that of a free day. */
  private Map<Integer, WorkedShift> numbered(Series own) {
    Map<Integer, WorkedShift> numbered = new HashMap<>();
    List<WorkedShift> further = new ArrayList<>();
    List<LocalDate> days = week.days();
    for (WorkedShift worked : owner.shifts()) {
      if (worked.kind() == own.kind()
          && numbered.putIfAbsent(days.indexOf(worked.slot().day()), worked) != null) {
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

  private void shift(Series own, int number, WorkedShift worked) {
    Slot slot = worked.slot();
    List<String> details = new ArrayList<>(List.of("Task: " + worked.task()));
    worked.pickup().ifPresent(way -> details.add("There: " + describe(way)));
    worked.home().ifPresent(way -> details.add("Home: " + describe(way)));
    if (worked.pickup().isPresent() != worked.home().isPresent()) {
      details.add(worked.home().isPresent() ? "There is no pickup." : "There is no ride home.");
    }
    details.add(week.edition());
    String what = worked.kind() == ShiftKind.ON_CALL ? "On call: " : "Shift: ";
    begin(own, "shift", number, slot.start(), status())
        .put("DTEND", slot.end())
        .put("SUMMARY", title(what + worked.label() + ", " + worked.ward()))
        .put("LOCATION", week.hospital())
        .put("DESCRIPTION", String.join("\n", details))
        .put("END", "VEVENT");
  }

  private void pickup(Series own, int number, WorkedShift worked) {
    Optional<Journey> driven = worked.pickup().filter(way -> !way.isFallback());
    if (driven.isEmpty()) {
      cancel(own, "pickup", number);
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

  private void cancel(Series own, String entry, int number) {
    if (week.revision() != FIRST_REVISION) {
      cancelled(own, entry, number);
    }
  }

  private void cancelled(Series series, String entry, int number) {
    Instant day = series.day(number).atStartOfDay(week.zone()).toInstant();
    begin(series, entry, number, day, "CANCELLED")
        .put("SUMMARY", title("No " + entry))
        .put("TRANSP", "TRANSPARENT")
        .put("END", "VEVENT");
  }

  private ICalendar begin(Series series, String entry, int number, Instant start, String status) {
    // The edition grows when another period takes days over, and again when they are taken back.
    int sequence = series.revision() + week.run().edition() - 1;
    // The log has no clock. The stamp need only grow with the sequence.
    Instant stamp =
        series.period().firstDay().minusWeeks(1).atStartOfDay().toInstant(ZoneOffset.UTC);
    return ics.put("BEGIN", "VEVENT")
        .put(
            "UID",
            series.id(entry, number) + idEndings.computeIfAbsent(series.ward(), this::idEnding))
        .put("SEQUENCE", String.valueOf(sequence))
        .put("DTSTAMP", stamp.plus(Duration.ofMinutes(sequence)))
        .put("STATUS", status)
        .put("DTSTART", start);
  }

  /** A draft must never overwrite the entries of a published plan. */
  private String idEnding(String ward) {
    String whose = Digests.of(week.hospital(), ward, owner.person().getId()).substring(0, 24);
    return (week.isDraft() ? "-draft-" : "-") + whose + "@wardline";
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
