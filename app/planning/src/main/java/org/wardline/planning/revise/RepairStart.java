package org.wardline.planning.revise;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.wardline.events.Edit;
import org.wardline.events.Repair;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.BadInputException;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.revise.RepairRequest.Absence;
import org.wardline.planning.revise.RepairRequest.CallIn;
import org.wardline.planning.text.Shell;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;

/**
 * Where a week's past ends.
 *
 * @param isTyped false if it came from the clock
 */
public record RepairStart(Instant at, boolean isTyped) {

  /** What an earlier repair froze stays frozen, whatever the clock says. */
  public static RepairStart now(SettledWeek week, Clock clock) {
    Instant now = clock.instant().truncatedTo(ChronoUnit.MINUTES);
    return new RepairStart(now.isBefore(frozenUntil(week)) ? frozenUntil(week) : now, false);
  }

  public static RepairStart typed(Instant at, SettledWeek week) {
    if (at.isBefore(frozenUntil(week))) {
      throw new BadInputException(
          "--from: run %s has frozen the week until %s. Give that moment or a later one."
              .formatted(week.run(), Words.moment(frozenUntil(week), week.week().zone())));
    }
    return new RepairStart(at, true);
  }

  /**
   * A retry comes later than the command that it repeats, so only a typed moment can tell them
   * apart.
   */
  boolean mayBeThatOf(SettledWeek repair) {
    return !isTyped || at.equals(frozenUntil(repair));
  }

  /** Refuses a request that comes too late. Of a typed moment it only warns, where it can. */
  public void check(SettledWeek settled, RepairRequest request, RunObserver observer) {
    Week week = settled.week();
    if (week.slots().stream().allMatch(this::hasBegun)) {
      throw new BadInputException(
          "Every shift of this week has begun by %s, so nothing can change. Give an earlier --from."
              .formatted(Words.moment(at, week.zone())));
    }
    for (CallIn call : request.callIns()) {
      Slot slot = week.slot(call.day(), call.shift());
      if (hasBegun(slot)) {
        throw new BadInputException(
            "--call-in: that shift has begun. To change it all the same, give "
                + option(slot, week));
      }
    }
    request.allEdits().forEach(edit -> requireOpen(edit, week));
    for (Absence absence : request.absences()) {
      worked(settled, absence).ifPresent(slot -> refuseOrWarn(absence, slot, week, observer));
    }
  }

  private void requireOpen(Edit edit, Week week) {
    Slot slot = week.slot(edit.getDay(), edit.getShift());
    if (hasBegun(slot)) {
      throw new BadInputException(
          Words.printable(
              "The shift of %s on %s has begun, so it cannot be edited. To change it all the same, give %s"
                  .formatted(
                      edit.getPerson(),
                      Words.shift(week, slot.day(), slot.shift()),
                      option(slot, week))));
    }
  }

  private void refuseOrWarn(Absence absence, Slot slot, Week week, RunObserver observer) {
    String begun =
        Words.printable(
            "The %s shift of %s on %s has begun, so it counts as worked."
                .formatted(week.label(slot.shift()), absence.person(), Words.day(slot.day())));
    if (!isTyped) {
      throw new BadInputException(
          begun + " If it was, name only later days. If not, give " + option(slot, week));
    }
    observer.notice(begun);
  }

  private Optional<Slot> worked(SettledWeek settled, Absence absence) {
    return settled.wards().stream()
        .filter(ward -> absence.concerns(ward.ward()))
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

  private static Instant frozenUntil(SettledWeek week) {
    return Optional.ofNullable(week.hospital().getRepair())
        .map(Repair::getFrom)
        .orElse(Instant.MIN);
  }
}
