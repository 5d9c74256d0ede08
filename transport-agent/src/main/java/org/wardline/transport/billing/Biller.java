package org.wardline.transport.billing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.calendar.BilledWeek;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;

/**
 * Finds the difference between what a hospital's calendar wants billed and what is billed. It keeps
 * no state, so nothing that it could lose makes it charge twice.
 *
 * <p>It goes through every revision of a bill, even one that was replaced before it looked. So the
 * records follow from the calendar alone, and a lost record is written again under the same id.
 */
public final class Biller {
  private final Function<String, List<Event>> settlementOfRun;

  /** The function gives a run's events to billing, in any order. It may give others too. */
  public Biller(Function<String, List<Event>> settlementOfRun) {
    this.settlementOfRun = settlementOfRun;
  }

  /**
   * What to append: one change for each week that is out of date or does not add up. The records of
   * other hospitals are ignored.
   *
   * @throws LogException if the records are ahead of the calendar, or a settlement is not whole
   */
  public List<BillChange> changes(
      HospitalCalendar calendar, List<RideCharge> chargesSoFar, List<WeekTotals> totalsSoFar) {
    Map<LocalDate, WeekAccount> accounts = accounts(calendar, chargesSoFar, totalsSoFar);
    Map<String, Settlement> read = new HashMap<>();
    return behind(calendar, accounts).stream()
        .map(
            bill ->
                change(
                    calendar,
                    bill,
                    accounts.getOrDefault(bill.week(), new WeekAccount()),
                    run -> read.computeIfAbsent(run, this::settlement)))
        .toList();
  }

  /** Whether there would be no changes. It needs no settlement to tell. */
  static boolean isBilled(
      HospitalCalendar calendar, List<RideCharge> chargesSoFar, List<WeekTotals> totalsSoFar) {
    return behind(calendar, accounts(calendar, chargesSoFar, totalsSoFar)).isEmpty();
  }

  private static Map<LocalDate, WeekAccount> accounts(
      HospitalCalendar calendar, List<RideCharge> charges, List<WeekTotals> totals) {
    Map<LocalDate, WeekAccount> accounts = new TreeMap<>();
    Function<LocalDate, WeekAccount> of =
        week -> accounts.computeIfAbsent(week, unseen -> new WeekAccount());
    charges.stream()
        .filter(charge -> charge.getHospital().equals(calendar.hospital()))
        .forEach(charge -> of.apply(charge.getWeek()).add(charge));
    totals.stream()
        .filter(week -> week.getHospital().equals(calendar.hospital()))
        .forEach(week -> of.apply(week.getWeek()).add(week));
    return accounts;
  }

  private static List<BilledWeek> behind(
      HospitalCalendar calendar, Map<LocalDate, WeekAccount> accounts) {
    accounts.forEach((week, account) -> requireNotAhead(calendar, week, account));
    return calendar.billedWeeks().stream()
        .filter(bill -> !isCurrent(accounts.getOrDefault(bill.week(), new WeekAccount()), bill))
        .toList();
  }

  private static boolean isCurrent(WeekAccount account, BilledWeek bill) {
    return account.isBalanced()
        && account
            .totalsOf(bill.revision())
            .filter(totals -> totals.getRun().equals(bill.run()))
            .isPresent();
  }

  private static void requireNotAhead(
      HospitalCalendar calendar, LocalDate week, WeekAccount account) {
    int published =
        calendar.billRevisions(week).stream().mapToInt(BilledWeek::revision).max().orElse(0);
    if (account.highestRevision() > published) {
      throw new LogException(
          ("Billing has revision %d of the week from %s for %s, but the calendar does not, so nothing more is billed for this hospital."
                  + " Kafka has lost the end of wardline.calendar or wardline.runs. Repeat the command that made that revision, or restore a backup.")
              .formatted(account.highestRevision(), week, calendar.hospital()));
    }
  }

  private static BillChange change(
      HospitalCalendar calendar,
      BilledWeek bill,
      WeekAccount account,
      Function<String, Settlement> settlements) {
    List<BilledWeek> due =
        calendar.billRevisions(bill.week()).stream()
            .filter(
                revision -> revision.equals(bill) || mayLackRecords(calendar, revision, account))
            .toList();
    List<RideCharge> records = new ArrayList<>();
    for (BilledWeek revision : due) {
      records.addAll(new BillRevision(revision, settlements).addTo(account));
    }
    return new BillChange(records, new BillRevision(bill, settlements).totals());
  }

  /** A topic loses only its end, so the revisions before the last that has charges are whole. */
  private static boolean mayLackRecords(
      HospitalCalendar calendar, BilledWeek earlier, WeekAccount account) {
    Optional<WeekTotals> totals = account.totalsOf(earlier.revision());
    // Before the calendar, a revision was never billed if a later one was settled first.
    boolean passedOver =
        totals.isEmpty()
            && earlier.revision() < account.highestRevision()
            && calendar.find(earlier.cause()).filter(Publication::adopted).isPresent();
    return earlier.revision() > account.highestChargedRevision()
        ? !passedOver
        : earlier.revision() == account.highestChargedRevision()
            && totals.filter(account::addsUpTo).isEmpty();
  }

  private Settlement settlement(String run) {
    return Settlement.in(settlementOfRun.apply(run))
        .orElseThrow(
            () ->
                new LogException(
                    ("Run %s is published, but wardline.settlements no longer has all its trips, so it cannot be billed."
                            + " Check the topic's retention, and restore a backup.")
                        .formatted(run)));
  }
}
