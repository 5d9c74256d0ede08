package org.wardline.planning;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.events.Event;
import org.wardline.log.calendar.Publication;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.calendar.WithdrawRun;
import org.wardline.planning.log.Auditor;
import org.wardline.planning.revise.RepairRequest;
import org.wardline.planning.revise.RepairStart;
import org.wardline.planning.revise.ReviseWeek;
import org.wardline.planning.revise.RosterEdits;
import org.wardline.planning.run.PlanWeek;
import org.wardline.planning.run.RunRequest;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;

/** The use cases on one log in memory, as the commands call them. */
public final class UseCases {
  public final InMemoryLog log = new InMemoryLog();
  public final List<String> notices = new ArrayList<>();
  private final Auditor auditor;

  public UseCases(Auditor auditor) {
    this.auditor = auditor;
  }

  /** With an audit that finds nothing. The real one lies above this module. */
  public static UseCases unaudited() {
    return new UseCases(
        new Auditor() {
          @Override
          public SettledWeek verified(String name, List<Event> events) {
            return SettledWeek.of(events);
          }

          @Override
          public List<String> brokenBetween(List<StandingPlan> plans) {
            return List.of();
          }
        });
  }

  public SettledWeek run(WeekInput input) {
    return run(new RunRequest(input, true, NightAndMorning.TERMS, false, false));
  }

  public SettledWeek run(RunRequest request) {
    return new PlanWeek(log, auditor, notices::add).plan(request);
  }

  /** From well before the week, so that nothing is frozen. */
  public SettledWeek replan(SettledWeek week, RepairRequest request) {
    return replan(week, request, Instant.EPOCH);
  }

  public SettledWeek replan(SettledWeek week, RepairRequest request, Instant from) {
    ReviseWeek useCase = new ReviseWeek(log, auditor, notices::add);
    SettledWeek found = useCase.find(week.run());
    return useCase.repair(found, request, RepairStart.typed(from, found));
  }

  public WithdrawRun.Withdrawal withdraw(SettledWeek week) {
    return new WithdrawRun(log, auditor, notices::add).withdraw(week.run());
  }

  /** The run that stands on a day, or nothing. */
  public Optional<String> standingOn(LocalDate day) {
    return log.calendars().all().stream()
        .flatMap(calendar -> calendar.standingOn(day).stream())
        .map(Publication::run)
        .findFirst();
  }

  public static RepairRequest absent(String ward, String person, LocalDate day) {
    return new RepairRequest(
        Optional.empty(), List.of(new RepairRequest.Absence(ward, person, day)), List.of());
  }

  public static RepairRequest present(String ward, String person, LocalDate day) {
    return new RepairRequest(
        Optional.empty(),
        List.of(),
        List.of(new RepairRequest.Absence(ward, person, day)),
        List.of(),
        Map.of(),
        Optional.empty());
  }

  public static RepairRequest swap(
      SettledWeek week,
      String ward,
      String one,
      String other,
      LocalDate day,
      Optional<String> reason) {
    RosterEdits edits = new RosterEdits(week);
    edits.swap(ward, one, other, day);
    return new RepairRequest(
        Optional.empty(), List.of(), List.of(), List.of(), edits.edits(), reason);
  }
}
