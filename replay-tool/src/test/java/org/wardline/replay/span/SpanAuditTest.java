package org.wardline.replay.span;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.events.Preference.ASK;
import static org.wardline.events.Preference.REFUSE;
import static org.wardline.planning.NightAndMorning.MONDAY;
import static org.wardline.planning.NightAndMorning.NEXT_MONDAY;
import static org.wardline.planning.NightAndMorning.SUNDAY;
import static org.wardline.planning.NightAndMorning.TERMS;
import static org.wardline.planning.UseCases.absent;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.billing.RideCharge;
import org.wardline.billing.Subtotal;
import org.wardline.billing.WeekTotals;
import org.wardline.catalog.PlanPublished;
import org.wardline.events.PastShift;
import org.wardline.events.Ward;
import org.wardline.log.signing.TrustedKeys;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.Samples;
import org.wardline.planning.UseCases;
import org.wardline.planning.calendar.Batch;
import org.wardline.planning.calendar.Candidate;
import org.wardline.planning.calendar.DoubleCharges;
import org.wardline.planning.carry.LonePlan;
import org.wardline.planning.expire.ExpireRuns;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.replay.audit.basis.SpanOfDates;
import org.wardline.replay.revisions.LogAuditor;
import org.wardline.replay.revisions.OverrideList;

class SpanAuditTest {
  private static final SpanOfDates THREE_WEEKS = new SpanOfDates(MONDAY, MONDAY.plusDays(20));

  private final UseCases given = new UseCases(new LogAuditor());
  private final NightAndMorning files = new NightAndMorning();

  private SpanAudit audit(SpanOfDates span, List<RideCharge> charges, List<WeekTotals> totals) {
    return SpanAudit.of(
            given.log,
            () -> new ChargeBook(charges, totals),
            span,
            Optional.of("North"),
            TrustedKeys.NONE)
        .get(0);
  }

  private SpanAudit audit(SpanOfDates span) {
    return audit(span, given.log.charges(), given.log.totals());
  }

  private List<String> faults(List<RideCharge> charges) {
    return audit(THREE_WEEKS, charges, given.log.totals()).faults();
  }

  private SettledWeek oldRun(WeekInput input) {
    return given.log.addOldRun(new Submission(input, TERMS), 1);
  }

  private void publish(SettledWeek plan, UnaryOperator<PlanPublished.Builder> change) {
    PlanPublished entry = new Candidate.New(plan, plan.week().days(), "", false).publication();
    given
        .log
        .calendars()
        .change(
            given.log.calendars().of("North"),
            plan.run(),
            change.apply(PlanPublished.newBuilder(entry)).build());
    given.log.bill("North");
  }

  private SettledWeek negotiated(WeekInput input) {
    return new Batch(given.log, given.notices::add).negotiate(new Submission(input, TERMS), false);
  }

  @Test
  void aHistoryOfRepairsOverlapsAndWithdrawalsPasses() {
    SettledWeek first = given.run(files.wish("ann", SUNDAY, ASK).week(MONDAY));
    given.run(files.week(NEXT_MONDAY));
    SettledWeek repair = given.replan(first, absent("W", "ann", SUNDAY));
    SettledWeek across = given.run(files.week(MONDAY.plusDays(3)));
    given.withdraw(given.run(files.week(MONDAY.plusDays(12))));

    SpanAudit audit = audit(THREE_WEEKS);

    assertThat(audit.faults()).isEmpty();
    assertThat(SpanText.findings(audit))
        .contains(
            "North passes its audit for 2027-01-04 to 2027-01-24.",
            "  2027-01-04 to 2027-01-06  " + repair.run(),
            "  2027-01-07 to 2027-01-13  " + across.run(),
            "  2027-01-18 to 2027-01-24");
    THREE_WEEKS
        .days()
        .forEach(day -> assertThat(audit(new SpanOfDates(day, day)).faults()).isEmpty());
  }

  @Test
  void aBrokenJoinIsAFaultOfTheSpansOnBothItsSidesAndOfNoOther() {
    files.wish("ann", SUNDAY, ASK).wish("ann", NEXT_MONDAY, ASK);
    oldRun(files.week(MONDAY));
    oldRun(files.week(NEXT_MONDAY));

    for (LocalDate day : List.of(SUNDAY, NEXT_MONDAY)) {
      assertThat(audit(new SpanOfDates(day, day)).faults())
          .singleElement()
          .asString()
          .contains("min_rest_hours", "wardline replan");
    }
    assertThat(audit(new SpanOfDates(MONDAY, SUNDAY.minusDays(1))).faults()).isEmpty();
  }

  @Test
  void anOverrideIsNoFaultAndIsListedWithItsReason() {
    given.run(files.wish("ann", SUNDAY, ASK).wish("bea", NEXT_MONDAY, ASK).week(MONDAY));
    SettledWeek next = given.run(files.week(NEXT_MONDAY));
    SettledWeek edited =
        given.replan(
            next, UseCases.swap(next, "W", "bea", "ann", NEXT_MONDAY, Optional.of("Ann agreed")));

    SpanAudit audit = audit(new SpanOfDates(MONDAY, SUNDAY));

    assertThat(audit.faults()).isEmpty();
    assertThat(audit.overrides())
        .isEqualTo(OverrideList.of(edited))
        .containsExactly(
            "W: min_rest_hours for Nurse ann (ann) on 2027-01-10 to 2027-01-11. Reason: Ann agreed");
  }

  @Test
  void aHistoryTableMaySayWhatWasReallyWorked() {
    given.run(files.wish("ann", SUNDAY, ASK).wish("ann", NEXT_MONDAY, ASK).week(MONDAY));
    SettledWeek next =
        given.run(
            files
                .week(NEXT_MONDAY)
                .withEachWard(
                    it ->
                        Ward.newBuilder(it)
                            .setHistory(List.of(new PastShift("ann", SUNDAY, "Morning")))
                            .build()));

    assertThat(NightAndMorning.on(NEXT_MONDAY, next)).containsExactly("ann");
    assertThat(audit(THREE_WEEKS).faults()).isEmpty();
  }

  @Test
  void aCopyOfAPlanThatWasReplacedSinceIsNoSuchStatement() {
    WeekInput mornings =
        files
            .wish("ann", SUNDAY, ASK)
            .wish("ann", NEXT_MONDAY, ASK)
            .week(MONDAY)
            .withEachWard(
                it ->
                    Ward.newBuilder(it)
                        .setDemand(List.of(Samples.demand(SUNDAY, "Morning", "care", 1)))
                        .build());
    SettledWeek first = oldRun(mornings);
    oldRun(LonePlan.carriedInto(files.week(NEXT_MONDAY), first));
    given.log.addOldRun(new Submission(files.week(MONDAY), TERMS), 2);

    assertThat(audit(THREE_WEEKS).faults()).singleElement().asString().contains("min_rest_hours");
  }

  @Test
  void anOldDoubleChargeIsOneFaultUntilItIsReversed() {
    oldRun(files.wish("ann", SUNDAY, ASK).wish("ann", NEXT_MONDAY, REFUSE).week(MONDAY));
    oldRun(files.week(MONDAY.plusDays(2)));

    assertThat(audit(THREE_WEEKS).faults())
        .singleElement()
        .asString()
        .contains("2027-01-06 to 2027-01-10", "--reverse-double-charges");
    assertThat(audit(new SpanOfDates(MONDAY, MONDAY)).faults()).isEmpty();
    new DoubleCharges(given.log).reverse("North");
    assertThat(audit(THREE_WEEKS).faults()).isEmpty();
  }

  @Test
  void theSamePeopleUnderTwoNamesAreChargedTwice() {
    oldRun(files.week(MONDAY));
    oldRun(files.named("Copy").week(MONDAY));

    assertThat(audit(THREE_WEEKS).faults()).singleElement().asString().contains("two names");
    assertThat(audit(new SpanOfDates(NEXT_MONDAY, NEXT_MONDAY)).faults()).isEmpty();
  }

  @Test
  void chargesAreHeldToThePlanRideByRide() {
    given.run(files.week(MONDAY));
    List<RideCharge> charges = given.log.charges();
    RideCharge first = charges.get(0);
    List<RideCharge> rest = charges.subList(1, charges.size());

    assertThat(faults(with(charges, first))).as("a repeat of an id").isEmpty();
    assertThat(faults(rest))
        .hasSize(2)
        .anyMatch(it -> it.contains("lacks the charge for 1 ride: " + first.getRide()))
        .anyMatch(it -> it.contains("add up to 90.00"));
    assertThat(faults(with(rest, RideCharge.newBuilder(first).setVehicle("bus").build())))
        .hasSize(2)
        .allMatch(it -> it.contains(first.getRide()));
    assertThat(
            faults(
                with(
                    charges,
                    RideCharge.newBuilder(first)
                        .setId("again")
                        .setWeek(MONDAY.minusWeeks(9))
                        .build())))
        .singleElement()
        .asString()
        .contains("2026-11-02 is charged for 1 ride");
  }

  @Test
  void aChargeWhereNoPlanStandsBelongsToItsShiftsDate() {
    SettledWeek week = given.run(files.week(MONDAY));
    List<RideCharge> charges = given.log.charges();
    List<WeekTotals> totals = given.log.totals();
    given.withdraw(week);

    assertThat(audit(new SpanOfDates(SUNDAY, SUNDAY), charges, totals).faults())
        .singleElement()
        .asString()
        .contains("charged for 2 rides");
    assertThat(audit(new SpanOfDates(NEXT_MONDAY, NEXT_MONDAY), charges, totals).faults())
        .isEmpty();
  }

  @Test
  void totalsMustBeThereAndAgreeByWard() {
    given.run(files.week(MONDAY));
    WeekTotals totals = given.log.totals().get(0);
    WeekTotals other =
        WeekTotals.newBuilder(totals)
            .setWards(List.of(new Subtotal("X", totals.getAmount())))
            .build();

    assertThat(audit(THREE_WEEKS, given.log.charges(), List.of()).faults())
        .singleElement()
        .asString()
        .contains("has no totals");
    assertThat(audit(THREE_WEEKS, given.log.charges(), List.of(other)).faults())
        .singleElement()
        .asString()
        .contains("by ward");
  }

  @Test
  void aLostPlanIsAFaultInTheSpanOrBesideItAndIsOnlyNamedFurtherOff() {
    SettledWeek first = given.run(files.week(MONDAY));
    given.run(files.week(NEXT_MONDAY));
    given.log.loseEventsOf(first.run());

    assertThat(audit(THREE_WEEKS).faults())
        .singleElement()
        .asString()
        .contains("lost run " + first.run());
    assertThat(audit(new SpanOfDates(NEXT_MONDAY, NEXT_MONDAY)).faults()).hasSize(1);
    SpanAudit later = audit(new SpanOfDates(NEXT_MONDAY.plusDays(1), THREE_WEEKS.to()));
    assertThat(later.faults()).isEmpty();
    assertThat(later.unchecked()).hasSize(1);
  }

  @Test
  void anExpiredPlanIsNoFaultButItsTotalsAreStillChecked() {
    SettledWeek first = given.run(files.week(MONDAY));
    given.run(files.week(MONDAY.plusDays(3)));
    ExpireRuns expiry = new ExpireRuns(given.log, NEXT_MONDAY, given.notices::add);
    expiry.expire(expiry.find(Optional.empty()));

    SpanAudit audit = audit(THREE_WEEKS);
    assertThat(audit.faults()).isEmpty();
    assertThat(audit.unchecked()).isEmpty();
    assertThat(SpanText.findings(audit)).anyMatch(it -> it.contains(first.run() + "  expired"));
    assertThat(faults(given.log.charges().subList(1, given.log.charges().size())))
        .singleElement()
        .asString()
        .contains("add up to");
  }

  @Test
  void aPlanMustMatchItsCalendarEntry() {
    publish(negotiated(files.week(MONDAY)), it -> it.setDays(List.of(MONDAY)));

    assertThat(audit(THREE_WEEKS).faults())
        .singleElement()
        .asString()
        .contains("differ in the days");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPlanMustNameThePlanThatItReplaced(boolean fresh) {
    given.run(files.wish("ann", SUNDAY, ASK).wish("ann", NEXT_MONDAY, REFUSE).week(MONDAY));
    publish(negotiated(files.week(MONDAY.plusDays(2))), it -> it.setFresh(fresh));

    assertThat(audit(THREE_WEEKS).faults())
        .singleElement()
        .asString()
        .contains("the plans that it replaced");
  }

  private static List<RideCharge> with(List<RideCharge> charges, RideCharge more) {
    return Stream.concat(charges.stream(), Stream.of(more)).toList();
  }
}
