package org.wardline.replay.span;

import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wardline.events.Duty;
import org.wardline.events.EvenLoad;
import org.wardline.events.MovedShifts;
import org.wardline.events.Person;
import org.wardline.events.Repair;
import org.wardline.events.ReplacedPlan;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.revisions.ReplacementCheck;

/** Holds what a plan's input says of other plans' moved shifts to the logs of those plans. */
record CarriedLoadCheck(
    HospitalCalendar calendar, Publication published, SettledWeek plan, AuditedPlans plans) {
  /** A plan is told of so many weeks on each side, and of more only for a long counting period. */
  private static final int WEEKS_IN_REACH = 13;

  static Optional<String> fault(
      HospitalCalendar calendar, Publication published, AuditedPlans plans) {
    return plans
        .find(published.run())
        .filter(plan -> plan.wards().stream().anyMatch(it -> it.ward().getEvenLoad() != null))
        .flatMap(plan -> new CarriedLoadCheck(calendar, published, plan, plans).fault());
  }

  private Optional<String> fault() {
    return before()
        .map(it -> sentence("starts from", it, "before it"))
        .or(() -> kept().map(it -> sentence("keeps", it, "that it replaces")))
        .or(() -> later().map(it -> sentence("leaves room for", it, "after it")));
  }

  private String sentence(String verb, LoadComparison.Account wrong, String which) {
    return "Run %s %s another balance of %s shifts for %s in ward %s than the plans %s give. Plan its days again."
        .formatted(plan.run(), verb, wrong.shift(), wrong.person(), wrong.ward(), which);
  }

  /** The balances of the plan that it follows or repairs, brought up to date with the calendar. */
  private Optional<LoadComparison.Account> before() {
    LoadComparison balances = new LoadComparison(plans, plan, EvenLoad::getBefore);
    HospitalCalendar known = calendar.knownTo(published);
    Publication source =
        (plan.isRepair()
                ? calendar.find(requireNonNull(plan.hospital().getRepair()).getRun())
                : known.lastBefore(published.week()))
            .orElse(null);
    if (source == null) {
      return balances.firstWrong();
    }
    HospitalCalendar knownToSource = calendar.knownTo(source);
    LocalDate oldest =
        Collections.min(List.of(source.week(), published.week().minusWeeks(WEEKS_IN_REACH)));
    List<LocalDate> older = oldest.minusYears(2).datesUntil(oldest).toList();
    if (!known.standingOn(older).equals(knownToSource.standingOn(older))) {
      return Optional.empty();
    }
    List<LocalDate> outdated =
        oldest
            .datesUntil(published.week())
            .filter(
                day ->
                    !day.isBefore(source.week())
                        || !known.standingOn(day).equals(knownToSource.standingOn(day)))
            .toList();
    balances.expect(source.run(), (any, ward) -> load(ward).getBefore().stream());
    known
        .standingOn(outdated)
        .forEach(
            (stands, days) -> expectMoved(balances, stands.run(), days, it -> it.setDay(null)));
    knownToSource
        .standingOn(outdated.stream().filter(source.week()::isAfter).toList())
        .forEach(
            (stood, days) ->
                expectMoved(
                    balances, stood.run(), days, it -> it.setDay(null).setCount(-it.getCount())));
    return balances.firstWrong();
  }

  /** A repair keeps all that was moved on its days, and any other plan only what is frozen. */
  private Optional<LoadComparison.Account> kept() {
    LoadComparison kept = new LoadComparison(plans, plan, EvenLoad::getKept);
    Repair repair = plan.hospital().getRepair();
    if (repair != null) {
      for (ReplacedPlan replaced : ReplacementCheck.replacedBy(plan)) {
        kept.expect(
            replaced.getRun(),
            (source, ward) ->
                moved(source, ward, replaced.getDays())
                    .filter(
                        it ->
                            plan.isRepair()
                                || source
                                    .week()
                                    .slot(requireNonNull(it.getDay()), it.getShift())
                                    .start()
                                    .isBefore(repair.getFrom())));
      }
    }
    return kept.firstWrong();
  }

  /** What stood from its first day on, on days that it did not take, dated to each plan's last. */
  private Optional<LoadComparison.Account> later() {
    HospitalCalendar then = calendar.before(published);
    Map<Publication, List<LocalDate>> others =
        then.standingOn(
            then.daysFrom(published.week()).stream()
                .filter(day -> !published.days().contains(day))
                .toList());
    LocalDate lastInReach = Collections.max(plan.week().days()).plusWeeks(WEEKS_IN_REACH);
    if (others.values().stream().flatMap(List::stream).anyMatch(lastInReach::isBefore)) {
      return Optional.empty();
    }
    LoadComparison later = new LoadComparison(plans, plan, EvenLoad::getLater);
    others.forEach(
        (other, days) ->
            expectMoved(later, other.run(), days, it -> it.setDay(Collections.max(days))));
    return later.firstWrong();
  }

  private static void expectMoved(
      LoadComparison list,
      String run,
      List<LocalDate> days,
      UnaryOperator<MovedShifts.Builder> asListed) {
    list.expect(
        run,
        (source, ward) ->
            moved(source, ward, days)
                .map(it -> asListed.apply(MovedShifts.newBuilder(it)).build()));
  }

  /** What a plan adds to a ward's balances on these days. */
  private static Stream<MovedShifts> moved(
      SettledWeek source, WardWeek ward, List<LocalDate> days) {
    return Stream.of(
            load(ward).getKept().stream(),
            counted(source, ward, ward.duties(), 1),
            counted(source, ward, ward.ownBestDuties(), -1))
        .flatMap(identity())
        .filter(it -> days.stream().anyMatch(day -> day.equals(it.getDay())));
  }

  private static Stream<MovedShifts> counted(
      SettledWeek source, WardWeek ward, List<Duty> duties, int count) {
    AuditCalendar dates = new AuditCalendar(source.hospital().getCalendar());
    Set<String> optedOut =
        ward.ward().getStaff().stream()
            .filter(it -> Boolean.TRUE.equals(it.getLoadMayMove()))
            .map(Person::getId)
            .collect(toSet());
    return duties.stream()
        .filter(
            it ->
                !optedOut.contains(it.getPerson())
                    && !dates.slot(it.getDay(), it.getShift()).isSecondPart())
        .map(
            it ->
                MovedShifts.newBuilder()
                    .setPerson(it.getPerson())
                    .setDay(it.getDay())
                    .setShift(it.getShift())
                    .setWeekend(dates.isWeekend(it.getDay()))
                    .setCount(count)
                    .build());
  }

  private static EvenLoad load(WardWeek ward) {
    return requireNonNull(ward.ward().getEvenLoad());
  }
}
