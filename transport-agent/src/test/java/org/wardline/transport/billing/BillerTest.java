package org.wardline.transport.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wardline.billing.RideCharge;
import org.wardline.billing.Subtotal;
import org.wardline.billing.WeekTotals;
import org.wardline.catalog.DoubleChargesReversed;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.transport.billing.BilledHospital.Taxi;

class BillerTest {
  private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);
  private static final LocalDate THURSDAY = MONDAY.plusDays(3);
  private static final Taxi ASH = new Taxi(MONDAY, "Ash", "Town", 100);
  private static final Taxi BIRCH = new Taxi(THURSDAY, "Birch", "Town", 200);
  private static final Taxi DEARER_BIRCH = new Taxi(THURSDAY, "Birch", "Town", 250);

  private final BilledHospital north = new BilledHospital();

  @Test
  void aRevisionReversesThenChargesAndLeavesUnchangedRidesAlone() {
    north.publish(MONDAY, ASH, BIRCH);
    north.bill();
    north.publish(MONDAY, ASH, DEARER_BIRCH);

    assertThat(north.bill())
        .extracting(
            RideCharge::getId,
            RideCharge::getAmount,
            charge -> charge.getShares().get(0).getAmount())
        .containsExactly(
            tuple("2027-01-04-r2/reversal/2027-01-07-Birch", -200L, -200L),
            tuple("2027-01-04-r2/charge/2027-01-07-Birch", 250L, 250L));
    assertThat(north.totals)
        .last()
        .isEqualTo(
            new WeekTotals(
                "North",
                MONDAY,
                2,
                "2027-01-04-r2",
                "GBP",
                350L,
                List.of(new Subtotal("Ash", 100L), new Subtotal("Birch", 250L)),
                List.of(new Subtotal("W1", 350L))));
  }

  @Test
  void aRunThatIsOnlySettledBillsNothing() {
    north.settle(MONDAY, List.of(ASH));

    assertThat(north.changes()).isEmpty();
  }

  @Test
  void aWithdrawnWeekGetsTotalsOfZero() {
    String run = north.publish(MONDAY, ASH);
    north.bill();
    north.withdraw(run);

    assertThat(north.bill()).extracting(RideCharge::getAmount).containsExactly(-100L);
    assertThat(north.totals)
        .last()
        .isEqualTo(new WeekTotals("North", MONDAY, 2, run, "GBP", 0L, List.of(), List.of()));
  }

  @Test
  void twoWeeksThatOneRunChangesShareNoId() {
    north.adopt(MONDAY, ASH, BIRCH);
    north.adopt(THURSDAY, BIRCH);
    north.bill();
    north.publish(THURSDAY, DEARER_BIRCH);

    assertThat(north.bill())
        .extracting(RideCharge::getId)
        .containsExactly(
            "2027-01-07-r2/2027-01-04/reversal/2027-01-07-Birch",
            "2027-01-07-r2/reversal/2027-01-07-Birch",
            "2027-01-07-r2/charge/2027-01-07-Birch");
  }

  @Test
  void anOldDoubleChargeStandsUntilItIsReversed() {
    north.adopt(MONDAY, ASH, BIRCH);
    north.adopt(THURSDAY, BIRCH);
    assertThat(north.bill()).extracting(RideCharge::getAmount).containsExactly(100L, 200L, 200L);

    north.calendar = north.calendar.after(new DoubleChargesReversed());

    assertThat(north.bill())
        .extracting(RideCharge::getWeek, RideCharge::getAmount)
        .containsExactly(tuple(MONDAY, -200L));
  }

  @Test
  void onlyTheSettlementsOfAWeekThatIsBehindAreRead() {
    north.publish(MONDAY, ASH);
    north.bill();
    String next = north.publish(MONDAY.plusWeeks(1));
    north.settlementsRead.clear();

    north.bill();

    assertThat(north.changes()).isEmpty();
    assertThat(north.settlementsRead).containsExactly(next);
  }

  @Test
  void theRecordsOfAnotherHospitalAreIgnored() {
    north.publish(MONDAY, ASH);
    List<RideCharge> own = north.bill();
    north.charges.replaceAll(charge -> RideCharge.newBuilder(charge).setHospital("South").build());
    north.totals.replaceAll(
        week -> WeekTotals.newBuilder(week).setHospital("South").setRevision(9).build());

    assertThat(north.bill()).isEqualTo(own);
  }

  @Test
  void totalsThatAnOldBillerTookBackToAnEarlierRevisionAreBroughtForward() {
    north.adopt(MONDAY, ASH, BIRCH);
    List<RideCharge> first = north.bill();
    north.adopt(MONDAY, ASH, DEARER_BIRCH);
    north.bill();
    north.charges.addAll(first);
    north.totals.add(north.totals.get(0));

    assertThat(north.changes()).containsExactly(new BillChange(List.of(), north.totals.get(1)));
  }

  /** An old biller that had lost its state charged a revision in full, and reversed nothing. */
  @Test
  void aRideThatAnOldBillerChargedUnderTwoIdsIsReversedOnce() {
    north.adopt(MONDAY, ASH, BIRCH);
    north.bill();
    BilledHospital forgetful = billedOnlyAsSecondRevision();
    north.adopt(MONDAY, ASH, DEARER_BIRCH);
    north.charges.addAll(forgetful.charges);
    north.totals.addAll(forgetful.totals);

    assertThat(north.bill()).extracting(RideCharge::getAmount).containsExactly(-100L, -200L);
    assertThat(north.changes()).isEmpty();
  }

  @Test
  void anOldRevisionThatWasNeverBilledIsNotTakenForALostOne() {
    BilledHospital old = billedOnlyAsSecondRevision();
    north.adopt(MONDAY, ASH, BIRCH);
    north.adopt(MONDAY, ASH, DEARER_BIRCH);
    north.totals.addAll(old.totals);

    assertThat(north.bill()).isEqualTo(old.charges);
  }

  @Test
  void anIdThatAWrongRecordHasTakenIsNotUsedAgain() {
    north.publish(MONDAY, ASH);
    north.bill();
    north.charges.replaceAll(charge -> RideCharge.newBuilder(charge).setAmount(99).build());

    assertThat(north.bill())
        .extracting(RideCharge::getId)
        .containsExactly(
            "2027-01-04-r1/reversal/2027-01-04-Ash", "2027-01-04-r1/charge/2027-01-04-Ash/2");
    assertThat(north.changes()).isEmpty();
  }

  @Test
  void lostRecordsThatChangeNoSumComeBackWithTheNextRevision() {
    Taxi fromElsewhere = new Taxi(MONDAY, "Ash", "Village", ASH.cost());
    north.publish(MONDAY, ASH);
    north.bill();
    north.publish(MONDAY, fromElsewhere);
    List<RideCharge> lost = north.bill();
    north.charges.removeAll(lost);

    north.publish(MONDAY, fromElsewhere, BIRCH);

    assertThat(north.bill()).hasSize(3).startsWith(lost.get(0), lost.get(1));
  }

  @Test
  void recordsThatAreAheadOfTheCalendarAreRefused() {
    HospitalCalendar empty = north.calendar;
    north.publish(MONDAY, ASH);
    HospitalCalendar first = north.calendar;
    north.publish(MONDAY, BIRCH);
    north.bill();

    for (HospitalCalendar older : List.of(empty, first)) {
      north.calendar = older;
      assertThatThrownBy(north::changes)
          .isInstanceOf(LogException.class)
          .hasMessageContainingAll("revision 2", "2027-01-04", "North", "wardline.calendar");
    }
  }

  @Test
  void aSettlementThatLacksAnyOfItsEventsIsRefused() {
    String run = north.publish(MONDAY, ASH, BIRCH);
    List<Event> whole = north.settlements.get(run);

    assertThat(whole)
        .hasSize(3)
        .allSatisfy(
            lost -> {
              north.settlements.put(
                  run, whole.stream().filter(event -> !event.equals(lost)).toList());
              assertThatThrownBy(north::changes)
                  .isInstanceOf(LogException.class)
                  .hasMessageContainingAll(run, "wardline.settlements");
            });
  }

  private static BilledHospital billedOnlyAsSecondRevision() {
    BilledHospital hospital = new BilledHospital();
    hospital.settle(MONDAY, List.of());
    hospital.adopt(MONDAY, ASH, DEARER_BIRCH);
    hospital.bill();
    return hospital;
  }
}
