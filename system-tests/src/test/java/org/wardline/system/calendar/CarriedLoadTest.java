package org.wardline.system.calendar;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.system.calendar.RandomHospital.FIRST_MONDAY;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.events.Duty;
import org.wardline.events.EvenLoad;
import org.wardline.events.MovedShifts;
import org.wardline.events.Ward;
import org.wardline.log.signing.TrustedKeys;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.UseCases;
import org.wardline.planning.calendar.Batch;
import org.wardline.planning.calendar.Candidate;
import org.wardline.planning.week.MovedLoad;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.planning.week.WardWeek;
import org.wardline.replay.audit.basis.SpanOfDates;
import org.wardline.replay.revisions.LogAuditor;
import org.wardline.replay.span.ChargeBook;
import org.wardline.replay.span.SpanAudit;

/** The balance of load, from plan to plan. Ward A has a tolerance of 1. */
class CarriedLoadTest {
  private final UseCases given = new UseCases(new LogAuditor());
  private final Random random = new Random(1);

  @Test
  void theSumOverAllRunsStaysWithinTheTolerance() {
    List<SettledWeek> plans = new ArrayList<>();
    for (int week = 0; week < 6; week++) {
      SettledWeek plan = run(7 * week);
      assertThat(carriedInto(plan)).isEqualTo(movedBy(plans));
      plans.add(plan);
      assertThat(movedBy(plans).values()).isNotEmpty().isSubsetOf(-1, 1);
    }
  }

  @Test
  void aWeekThatIsPlannedAgainCountsOnceAndKnowsOfLaterWeeks() {
    SettledWeek first = run(0);
    SettledWeek second = run(7);
    SettledWeek again = run(0);

    assertThat(movedBy(List.of(again))).isNotEqualTo(movedBy(List.of(first)));
    assertThat(byPersonAndShift(requireNonNull(wardA(again).ward().getEvenLoad()).getLater()))
        .isNotEmpty()
        .isEqualTo(movedBy(List.of(second)));
    assertThat(carriedInto(run(14))).isEqualTo(movedBy(List.of(again, second)));
  }

  @Test
  void aWithdrawnPlanCountsNoMore() {
    SettledWeek first = run(0);
    SettledWeek second = run(7);
    given.withdraw(first);

    assertThat(carriedInto(run(14)))
        .isEqualTo(movedBy(List.of(second)))
        .isNotEqualTo(movedBy(List.of(first, second)));
  }

  @Test
  void aPlanCountsOnlyOnTheDaysThatItKeeps() {
    SettledWeek first = run(0);

    // The last day on which a new plan takes over some of what was moved.
    int day =
        IntStream.range(1, 7)
            .filter(
                it ->
                    !movedBy(List.of(first), FIRST_MONDAY.plusDays(it))
                        .equals(movedBy(List.of(first))))
            .max()
            .orElseThrow();

    assertThat(carriedInto(run(day)))
        .isNotEmpty()
        .isEqualTo(movedBy(List.of(first), FIRST_MONDAY.plusDays(day)));
  }

  @Test
  void anEditNeitherAddsToABalanceNorClearsIt() {
    SettledWeek first = run(0);
    Duty duty = wardA(first).duties().get(0);
    String other = duty.getPerson().equals("p") ? "q" : "p";
    SettledWeek edited =
        given.replan(
            first,
            UseCases.swap(
                first, "A", duty.getPerson(), other, duty.getDay(), Optional.of("Both asked")));

    assertThat(wardA(edited).duties()).isNotEqualTo(wardA(first).duties());
    assertThat(carriedInto(run(7))).isNotEmpty().isEqualTo(movedBy(List.of(first)));
  }

  @Test
  void aPlanWithoutTheSettingEndsTheSums() {
    run(0);
    given.run(files(7).withEachWard(ward -> Ward.newBuilder(ward).setEvenLoad(null).build()));

    assertThat(carriedInto(run(14))).isEmpty();
  }

  @Test
  void theAuditOfASpanFindsAPlanThatForgetsTheBalance() {
    run(0);

    assertCaught(run(7), load -> load.setBefore(List.of()), false, "starts from another balance");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theAuditOfASpanFindsAPlanThatForgetsTheLaterOnes(boolean fresh) {
    run(7);

    assertCaught(
        run(0), load -> load.setLater(List.of()), fresh, "leaves room for another balance");
  }

  @Test
  void theAuditOfASpanFindsARepairThatForgetsWhatWasMoved() {
    SettledWeek repair = given.replan(run(0), UseCases.absent("B", "p", FIRST_MONDAY));

    assertCaught(repair, load -> load.setKept(List.of()), false, "keeps another balance");
  }

  /** Publishes the same run again, with a change to its input. */
  private void assertCaught(
      SettledWeek honest, UnaryOperator<EvenLoad.Builder> change, boolean fresh, String fault) {
    assertThat(faults()).isEmpty();
    Submission logged = Submission.in(honest.events());
    WeekInput input = logged.input().withEachWard(ward -> MovedLoad.changed(ward, change));
    Batch batch = new Batch(given.log, given.notices::add);
    SettledWeek forged = batch.negotiate(new Submission(input, logged.terms()), false);
    batch.publish("Sample", calendar -> new Candidate.New(forged, forged.week().days(), "", fresh));

    assertThat(faults()).anyMatch(it -> it.contains(forged.run() + " " + fault));
  }

  private List<String> faults() {
    ChargeBook billed = new ChargeBook(given.log.charges(), given.log.totals());
    return SpanAudit.of(
            given.log,
            () -> billed,
            new SpanOfDates(FIRST_MONDAY, FIRST_MONDAY.plusDays(13)),
            Optional.empty(),
            TrustedKeys.NONE)
        .get(0)
        .faults();
  }

  private WeekInput files(int daysLater) {
    return RandomHospital.week(FIRST_MONDAY.plusDays(daysLater), random);
  }

  private SettledWeek run(int daysLater) {
    return given.run(files(daysLater));
  }

  private static WardWeek wardA(SettledWeek plan) {
    return plan.ward("A").orElseThrow();
  }

  private static Map<String, Integer> carriedInto(SettledWeek plan) {
    return byPersonAndShift(MovedLoad.before(wardA(plan).ward()));
  }

  private static Map<String, Integer> byPersonAndShift(List<MovedShifts> moved) {
    Map<String, Integer> sums = new HashMap<>();
    moved.forEach(it -> add(sums, it.getPerson(), it.getShift(), it.getWeekend(), it.getCount()));
    return sums;
  }

  private static Map<String, Integer> movedBy(List<SettledWeek> plans) {
    return movedBy(plans, LocalDate.MAX);
  }

  private static Map<String, Integer> movedBy(List<SettledWeek> plans, LocalDate before) {
    Map<String, Integer> sums = new HashMap<>();
    for (SettledWeek plan : plans) {
      for (int sign : List.of(1, -1)) {
        (sign > 0 ? wardA(plan).duties() : wardA(plan).ownBestDuties())
            .stream()
                .filter(it -> it.getDay().isBefore(before))
                .forEach(
                    it ->
                        add(
                            sums,
                            it.getPerson(),
                            it.getShift(),
                            plan.week().isWeekend(it.getDay()),
                            sign));
      }
    }
    return sums;
  }

  private static void add(
      Map<String, Integer> sums, String id, String shift, boolean weekend, int count) {
    for (String kind : weekend ? List.of(shift, "all", "weekend") : List.of(shift, "all")) {
      sums.merge(id + " " + kind, count, Integer::sum);
    }
    sums.values().removeIf(sum -> sum == 0);
  }
}
