package org.wardline.cli.replan;

import java.io.PrintWriter;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wardline.cli.BadInputException;
import org.wardline.cli.input.value.Text;
import org.wardline.cli.input.value.Times;
import org.wardline.cli.input.value.Unreadable;
import org.wardline.cli.text.Shell;
import org.wardline.cli.text.Words;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.replay.repair.Happenings;
import org.wardline.replay.repair.Happenings.Absence;
import org.wardline.replay.repair.Happenings.CallIn;
import org.wardline.replay.show.Prose;
import org.wardline.replay.week.SettledWeek;

/**
 * Where a week's past ends.
 *
 * @param isTyped false if it came from the clock
 */
record Moment(Instant at, boolean isTyped) {
  private static final Pattern DAY_AND_TIME =
      Pattern.compile(
          "(?i)(.+?)(?: +|(?<=\\d)T)(\\d{1,2}[:.]\\d\\d(?::00)?(?: ?[ap]m)?|\\d{1,2} ?[ap]m)");

  /** What an earlier repair froze stays frozen, whatever the clock says. */
  static Moment now(SettledWeek week, Clock clock) {
    Instant now = clock.instant().truncatedTo(ChronoUnit.MINUTES);
    return new Moment(now.isBefore(frozenUntil(week)) ? frozenUntil(week) : now, false);
  }

  static Moment typed(String typed, SettledWeek week, Clock clock) {
    Matcher parts = DAY_AND_TIME.matcher(Text.clean(typed));
    boolean timed = parts.matches();
    LocalDate day = TypedNews.day("--from", timed ? parts.group(1) : typed, week.week(), clock);
    Instant at =
        day.atTime(timed ? time(parts.group(2)) : LocalTime.MIDNIGHT)
            .atZone(week.week().zone())
            .toInstant();
    if (at.isBefore(frozenUntil(week))) {
      throw new BadInputException(
          "--from: run %s has frozen the week until %s. Give that moment or a later one."
              .formatted(week.run(), Words.moment(frozenUntil(week), week.week().zone())));
    }
    return new Moment(at, true);
  }

  /** Refuses news that comes too late. Of a typed moment it only warns, where it can. */
  void check(SettledWeek settled, Happenings news, PrintWriter err) {
    Week week = settled.week();
    if (week.slots().stream().allMatch(this::hasBegun)) {
      throw new BadInputException(
          "Every shift of this week has begun by %s, so nothing can change. Give an earlier --from."
              .formatted(Words.moment(at, week.zone())));
    }
    for (CallIn call : news.callIns()) {
      Slot slot = week.slot(call.day(), call.shift());
      if (hasBegun(slot)) {
        throw new BadInputException(
            "--call-in: that shift has begun. To change it all the same, give "
                + option(slot, week));
      }
    }
    for (Absence absence : news.absences()) {
      worked(settled, absence).ifPresent(slot -> object(absence, slot, week, err));
    }
  }

  private void object(Absence absence, Slot slot, Week week, PrintWriter err) {
    String begun =
        Prose.printable(
            "The %s shift of %s on %s has begun, so it counts as worked."
                .formatted(slot.shift(), absence.person(), Words.day(slot.day())));
    if (!isTyped) {
      throw new BadInputException(
          begun + " If it was, name only later days. If not, give " + option(slot, week));
    }
    err.println(begun);
  }

  private Optional<Slot> worked(SettledWeek settled, Absence absence) {
    return settled.wards().stream()
        .filter(ward -> ward.name().equals(absence.ward()))
        .flatMap(ward -> ward.duties().stream())
        .filter(it -> it.getPerson().equals(absence.person()) && it.getDay().equals(absence.day()))
        .map(it -> settled.week().slot(it.getDay(), it.getShift()))
        .filter(this::hasBegun)
        .findFirst();
  }

  private boolean hasBegun(Slot slot) {
    return slot.start().isBefore(at);
  }

  private static String option(Slot slot, Week week) {
    return "--from " + Shell.word(slot.day() + " " + Words.time(slot.start(), week.zone())) + ".";
  }

  private static LocalTime time(String typed) {
    try {
      return Times.time(typed);
    } catch (Unreadable unreadable) {
      throw new BadInputException("--from: " + unreadable.reason());
    }
  }

  private static Instant frozenUntil(SettledWeek week) {
    return week.earlier().map(it -> it.repair().getFrom()).orElse(Instant.MIN);
  }
}
