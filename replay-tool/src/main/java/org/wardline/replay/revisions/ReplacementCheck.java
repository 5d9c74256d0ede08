package org.wardline.replay.revisions;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.wardline.replay.audit.basis.Violation.require;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Baseline;
import org.wardline.events.Repair;
import org.wardline.events.ReplacedPlan;
import org.wardline.events.Replacement;
import org.wardline.events.RosterReplaced;
import org.wardline.events.TripBooked;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.Violation;

/**
 * The audit holds a run to the past that its own input states. This holds that input to the logs of
 * the plans that the run replaces.
 */
public final class ReplacementCheck {
  private record OfWard(String ward, SpecificRecord record) {}

  private final List<StandingPlan> earlier;
  private final SettledWeek later;
  private final @Nullable Repair repair;

  private ReplacementCheck(List<StandingPlan> earlier, SettledWeek later) {
    this.earlier = earlier;
    this.later = later;
    this.repair = later.hospital().getRepair();
  }

  /** The plans that a run says it replaces. A repair by engine 1 or 2 replaces one whole week. */
  public static List<ReplacedPlan> replacedBy(SettledWeek run) {
    Replacement replacement = run.hospital().getReplacement();
    Repair repair = run.hospital().getRepair();
    if (replacement != null) {
      return replacement.getPlans();
    }
    return repair == null
        ? List.of()
        : List.of(new ReplacedPlan(repair.getRun(), repair.getSeal(), run.week().days()));
  }

  /**
   * The first thing that a run misstates about the plans that it replaces, whose logs are given.
   */
  public static Optional<String> fault(List<SettledWeek> logs, SettledWeek later) {
    List<StandingPlan> earlier = new ArrayList<>();
    for (ReplacedPlan named : replacedBy(later)) {
      Optional<SettledWeek> log =
          logs.stream().filter(it -> isRun(it, named.getRun(), named.getSeal())).findAny();
      if (log.isEmpty()) {
        return Optional.of(
            "it replaces run " + named.getRun() + " with the seal " + named.getSeal());
      }
      earlier.add(new StandingPlan(log.get(), named.getDays()));
    }
    try {
      new ReplacementCheck(earlier, later).check();
      return Optional.empty();
    } catch (Violation violation) {
      return Optional.of(violation.reason());
    }
  }

  private void check() {
    Set<LocalDate> free = new HashSet<>(later.week().days());
    for (StandingPlan standing : earlier) {
      require(
          standing.plan().hospital().getName().equals(later.hospital().getName()),
          "run %s is another hospital's",
          standing.plan().run());
      for (LocalDate day : standing.days()) {
        require(
            free.remove(day) && standing.plan().week().days().contains(day),
            "it cannot take over %s from run %s",
            day,
            standing.plan().run());
      }
      checkFrozenPart(standing);
    }
    require(
        repair == null
            || earlier.stream().anyMatch(it -> isRun(it.plan(), repair.getRun(), repair.getSeal())),
        "its frozen part is from a run that it does not replace");
    checkRosters();
    checkRides();
    if (!later.isRepair()) {
      earlier.forEach(standing -> new KeptFactsCheck(standing, later).check());
    }
  }

  private void checkFrozenPart(StandingPlan standing) {
    SettledWeek plan = standing.plan();
    Instant was = frozenUntil(plan);
    Instant now = frozenUntil(later);
    boolean reopens =
        (repair != null && repair.getRun().equals(plan.run()))
            ? was.isAfter(now)
            : slots(plan, standing.days())
                .anyMatch(it -> it.start().isBefore(was) && !it.start().isBefore(now));
    require(!reopens, "it reopens what run %s had frozen", plan.run());
    require(
        !later.isRepair()
            || later.negotiated().isEmpty()
            || later.negotiated().equals(plan.negotiated()),
        "it misstates the saving of run %s",
        plan.run());
    require(
        repair == null || times(plan, standing.days()).equals(times(later, standing.days())),
        "its shifts are at other times");
  }

  private void checkRosters() {
    Stream<OfWard> told =
        earlier.stream()
            .flatMap(
                standing ->
                    standing.plan().wards().stream()
                        .flatMap(ward -> ofWard(ward.name(), standing.duties(ward))));
    require(
        same(told, stated(Baseline::getDuties, RosterReplaced::getDuties)),
        "its %s are not the rosters that were published",
        repair == null ? "replaced rosters" : "baselines");
  }

  private void checkRides() {
    List<TripBooked> trips =
        repair != null
            ? repair.getTrips()
            : Optional.ofNullable(later.hospital().getReplacement())
                .map(Replacement::getTrips)
                .orElse(List.of());
    Stream<OfWard> aboard =
        earlier.stream()
            .flatMap(it -> it.boardings().entrySet().stream())
            .flatMap(ward -> ofWard(ward.getKey(), ward.getValue()));
    require(
        same(earlier.stream().flatMap(it -> it.trips().stream()), trips.stream())
            && same(aboard, stated(Baseline::getBoardings, RosterReplaced::getBoardings)),
        "its earlier rides or their passengers are not those that were published");
  }

  /** A run with a frozen part states the earlier rosters in its baselines. */
  private Stream<OfWard> stated(
      Function<Baseline, List<? extends SpecificRecord>> inBaseline,
      Function<RosterReplaced, List<? extends SpecificRecord>> inRoster) {
    return repair == null
        ? SettledWeek.bodies(later.events(), RosterReplaced.class).stream()
            .flatMap(it -> ofWard(it.getWard(), inRoster.apply(it)))
        : later.wards().stream()
            .flatMap(
                ward ->
                    Stream.ofNullable(ward.ward().getBaseline())
                        .flatMap(it -> ofWard(ward.name(), inBaseline.apply(it))));
  }

  private static Stream<OfWard> ofWard(String ward, List<? extends SpecificRecord> records) {
    return records.stream().map(it -> new OfWard(ward, it));
  }

  private static <T> boolean same(Stream<T> some, Stream<T> others) {
    return some.collect(groupingBy(identity(), counting()))
        .equals(others.collect(groupingBy(identity(), counting())));
  }

  private static Set<List<Object>> times(SettledWeek plan, List<LocalDate> days) {
    AuditCalendar calendar = new AuditCalendar(plan.hospital().getCalendar());
    return slots(plan, days)
        .map(it -> List.<Object>of(it.shift(), it.start(), it.end(), calendar.directions(it)))
        .collect(toSet());
  }

  private static Stream<AuditSlot> slots(SettledWeek plan, List<LocalDate> days) {
    return new AuditCalendar(plan.hospital().getCalendar())
        .slots().stream().filter(it -> days.contains(it.day()));
  }

  private static Instant frozenUntil(SettledWeek plan) {
    return Optional.ofNullable(plan.hospital().getRepair())
        .map(Repair::getFrom)
        .orElse(Instant.MIN);
  }

  private static boolean isRun(SettledWeek log, String run, String seal) {
    return log.run().equals(run) && log.seal().equals(seal);
  }
}
