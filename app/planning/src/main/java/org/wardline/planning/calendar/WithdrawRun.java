package org.wardline.planning.calendar;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wardline.catalog.PlanWithdrawn;
import org.wardline.events.Leave;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.planning.BadInputException;
import org.wardline.planning.carry.WardFacts;
import org.wardline.planning.log.Auditor;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.PublishedPlans;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.WardWeek;

/** The use case of a mistake: takes a published run back, so that what it replaced stands again. */
public record WithdrawRun(PlanningLog log, Auditor auditor, RunObserver observer) {
  /**
   * What a withdrawal did.
   *
   * @param days those on which the run stood. Empty if it had been withdrawn before
   * @param restored the plans that stand on them now
   * @param absencesLost those that only this run knew of, by ward
   */
  public record Withdrawal(
      String run,
      List<LocalDate> days,
      Map<Publication, List<LocalDate>> restored,
      Map<String, List<Leave>> absencesLost) {}

  public Withdrawal withdraw(String run) {
    String hospital = KnownRuns.findUnexpired(log, run).getHospital();
    PublishedPlans plans = new PublishedPlans(log);
    Optional<Withdrawal> done = Optional.empty();
    while (done.isEmpty()) {
      done = tryToWithdraw(run, log.calendars().of(hospital), plans);
    }
    log.bill(hospital);
    return done.get();
  }

  /** Empty if another command changed the calendar first. */
  private Optional<Withdrawal> tryToWithdraw(
      String run, HospitalCalendar calendar, PublishedPlans plans) {
    Publication plan =
        calendar
            .find(run)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Run %s was never published, so there is nothing to take back. `wardline calendar` shows the runs that stand."
                            .formatted(run)));
    if (calendar.isWithdrawn(plan)) {
      return Optional.of(new Withdrawal(run, List.of(), Map.of(), Map.of()));
    }
    List<LocalDate> days = calendar.standingDays(plan);
    if (days.isEmpty() && !calendar.chargedTwice().containsKey(plan)) {
      throw new BadInputException(
          "Run %s no longer stands: %s has replaced it. Withdraw that first."
              .formatted(run, KnownRuns.inPlaceOf(plan, calendar)));
    }
    PlanWithdrawn change = new PlanWithdrawn(run);
    requireLegal(
        new RulesBetweenPlans(plans, auditor, observer).brokenBy(change, plan.days(), calendar),
        run);
    HospitalCalendar after = calendar.after(change);
    after.standingOn(days).keySet().stream()
        .filter(plans::isExpired)
        .forEach(
            it ->
                observer.notice(
                    "Run %s has expired, so it is billed again, but has no roster. Plan its days anew with `wardline run`."
                        .formatted(it.run())));
    Withdrawal done =
        new Withdrawal(
            run, days, after.standingOn(days), absencesLost(calendar, after, days, plans));
    return log.calendars().change(calendar, run, change) ? Optional.of(done) : Optional.empty();
  }

  private static void requireLegal(List<String> broken, String run) {
    if (!broken.isEmpty()) {
      String reasons =
          broken.stream().map(it -> "  " + Words.printable(it) + "\n").collect(joining());
      throw new BadInputException(
          "Run %s was not withdrawn, since the plans that would then stand break a hard rule:\n%sWithdraw or replan the neighbouring plan first, or plan these days anew with `wardline run`."
              .formatted(run, reasons));
    }
  }

  private Map<String, List<Leave>> absencesLost(
      HospitalCalendar before, HospitalCalendar after, List<LocalDate> days, PublishedPlans plans) {
    Map<String, List<Leave>> lost = absences(plans.readableOn(before, days, observer));
    absences(plans.readableOn(after, days, observer))
        .forEach((ward, kept) -> lost.getOrDefault(ward, new ArrayList<>()).removeAll(kept));
    lost.values().removeIf(List::isEmpty);
    return lost;
  }

  private static Map<String, List<Leave>> absences(List<StandingPlan> plans) {
    Map<String, List<Leave>> byWard = new TreeMap<>();
    for (StandingPlan standing : plans) {
      for (WardWeek ward : standing.plan().wards()) {
        byWard
            .computeIfAbsent(ward.name(), unseen -> new ArrayList<>())
            .addAll(WardFacts.of(ward.ward(), standing.days()).absences());
      }
    }
    return byWard;
  }
}
