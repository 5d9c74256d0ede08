package org.wardline.planning.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.wardline.planning.SuppliedHospital.CITY;
import static org.wardline.planning.SuppliedHospital.NAME;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.billing.BillingTerms;
import org.wardline.billing.CostKind;
import org.wardline.billing.CostShare;
import org.wardline.billing.RideCharge;
import org.wardline.billing.RideCost;
import org.wardline.billing.WeekTotals;
import org.wardline.events.Calendar;
import org.wardline.events.Hospital;
import org.wardline.events.TransportSupplier;
import org.wardline.planning.Samples;
import org.wardline.planning.SuppliedHospital;
import org.wardline.planning.week.SettledWeek;

class LedgerTest {
  private final SuppliedHospital hospital = new SuppliedHospital();

  @Test
  void aRideBelongsToTheLocalDateOnWhichItIsDriven() {
    Calendar farEast =
        Calendar.newBuilder(Samples.calendar()).setTimezone("Pacific/Auckland").build();
    SettledWeek week =
        hospital.run(Hospital.newBuilder(Samples.hospital()).setCalendar(farEast).build());
    hospital.useCases.log.loseEventsOf(week.run());

    // The last night's ride home is on the eighth day.
    for (LocalDate day : Samples.SUNDAY.datesUntil(Samples.SUNDAY.plusDays(8)).toList()) {
      long driven =
          week.rides().stream()
              .filter(it -> LocalDate.ofInstant(it.trip().getAt(), week.week().zone()).equals(day))
              .mapToLong(it -> it.ride().getCost())
              .sum();
      Statement statement = hospital.ledger().statement(new BillingDates(day, day));

      assertThat(statement.costs().stream().mapToLong(RideCost::getAmount).sum())
          .isPositive()
          .isEqualTo(driven);
      assertThat(statement.charges().stream().mapToLong(RideCharge::getAmount).sum())
          .isEqualTo(driven);
    }
  }

  @Test
  void aSupplierIsOwedForItsVehiclesAndForNoFallbackRide() {
    SettledWeek week = hospital.run();

    assertThat(week.rides()).anyMatch(it -> it.isFallback() && it.trip().getLine().equals("East"));
    assertThat(hospital.cabs())
        .extracting(RideCost::getRide)
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            week.rides().stream()
                .filter(it -> !it.isFallback() && it.trip().getLine().equals("East"))
                .map(it -> it.ride().getId())
                .toList());
    assertThat(hospital.ledger().costs().stream().flatMap(it -> it.getShares().stream()))
        .extracting(CostShare::getWard, CostShare::getCostCentre)
        .containsOnly(tuple("A", "4100"), tuple("B", "4100"), tuple("C", "C"));
  }

  @Test
  void aPeriodKeepsItsSuppliersUnlessItHadNone() {
    hospital.run(Samples.hospital());
    assertThat(hospital.ledger().costs()).extracting(RideCost::getSupplier).containsOnlyNulls();

    for (String supplier : List.of(CITY, "Later Cabs")) {
      hospital.useCases.log.addTerms(
          new BillingTerms(
              NAME,
              "a later run of " + supplier,
              "UTC",
              List.of(),
              List.of(),
              List.of(new TransportSupplier(supplier, List.of("East"), List.of())),
              List.of()));
    }

    assertThat(hospital.ledger().costs())
        .extracting(RideCost::getSupplier)
        .containsOnly(CITY, null);
  }

  @ParameterizedTest
  @CsvSource({"1440,0", "1439,50", "120,50", "119,100", "0,100"})
  void aCancellationCostsTheFeeForItsNotice(int minutes, int percent) {
    hospital.run();
    RideCost ride = hospital.cabs().get(0);
    long others = hospital.total() - ride.getAmount();

    RideCost fee = cancel(ride, RideCosts.time(ride).minusMinutes(minutes)).get(0);

    assertThat(fee.getAmount()).isEqualTo(Math.round(ride.getAmount() * percent / 100.0));
    assertThat(fee.getShares().stream().mapToLong(CostShare::getAmount).sum())
        .isEqualTo(fee.getAmount());
    assertThat(hospital.total()).isEqualTo(others + fee.getAmount());
  }

  @Test
  void noticeIsCountedInRealHoursWhenTheClocksGoForward() {
    hospital.run();
    LocalDateTime friday = Samples.SUNDAY.plusDays(5).atTime(7, 0);
    RideCost ride =
        hospital.cabs().stream()
            .filter(it -> RideCosts.time(it).equals(friday))
            .findFirst()
            .orElseThrow();

    assertThat(cancel(ride, friday.minusDays(1)).get(0).getAmount())
        .isEqualTo((ride.getAmount() + 1) / 2);
  }

  @Test
  void aFeeIsOwedOnceWhetherOrNotThePlanStillHasTheRide() {
    SettledWeek week = hospital.run();
    List<RideCost> cabs = hospital.cabs();
    RideCost before = cabs.get(0);
    RideCost after = cabs.get(1);

    cancel(before, RideCosts.time(before));
    hospital.useCases.withdraw(week);
    cancel(after, RideCosts.time(after));

    assertThat(hospital.total()).isEqualTo(before.getAmount() + after.getAmount());
    assertThat(cancel(before, RideCosts.time(before))).isEmpty();
  }

  @Test
  void everyAdjustmentCanBeUndoneAndLeavesTheFeedAlone() {
    long planned = hospital.run().settlement().getTransportCost();
    List<RideCharge> charges = hospital.useCases.log.charges();
    List<WeekTotals> totals = hospital.useCases.log.totals();
    List<RideCost> cabs = hospital.cabs();
    List<RideCost> recorded = new ArrayList<>();

    recorded.addAll(hospital.record(it -> it.noShow(cabs.get(0).getRide(), Optional.empty())));
    recorded.addAll(hospital.record(it -> it.notDriven(cabs.get(1).getRide())));
    recorded.addAll(hospital.record(it -> it.extra(extra(10_000), 1)));

    assertThat(hospital.total()).isEqualTo(planned + 2_000 - cabs.get(1).getAmount() + 10_000);
    assertThat(recorded.get(2).getSupplier()).isEqualTo(CITY);
    assertThat(recorded.get(2).getShares())
        .containsExactly(new CostShare("A", "4100", 6_667L), new CostShare("C", "C", 3_333L));
    assertThat(hospital.useCases.log.charges()).isEqualTo(charges);
    assertThat(hospital.useCases.log.totals()).isEqualTo(totals);
    for (RideCost cost : recorded) {
      assertThat(undo(cost)).hasSize(1);
      assertThat(undo(cost)).isEmpty();
    }
    assertThat(hospital.total()).isEqualTo(planned);
  }

  @Test
  void whatCannotBeRecordedIsRefusedWithARemedy() {
    hospital.run();
    RideCost cab = hospital.cabs().get(0);
    RideCost fallback =
        hospital.ledger().costs().stream().filter(RideCosts::isFallback).findFirst().orElseThrow();
    hospital.record(it -> it.extra(extra(10_000), 1));

    assertThat(hospital.record(it -> it.extra(extra(10_000), 1))).isEmpty();
    assertThatThrownBy(() -> hospital.record(it -> it.extra(extra(9_000), 1)))
        .hasMessageContaining("--number 2");
    assertThatThrownBy(() -> cancel(cab, RideCosts.time(cab).plusMinutes(1)))
        .hasMessageContaining("record a no-show");
    assertThatThrownBy(() -> cancel(fallback, RideCosts.time(fallback)))
        .hasMessageContaining("Give --fee");
    assertThatThrownBy(() -> hospital.record(it -> it.notDriven("nothing")))
        .hasMessageContaining("rides.csv");
    for (String fee : List.of("-1", "0.005", "1e30")) {
      assertThatThrownBy(
              () ->
                  hospital.record(it -> it.noShow(cab.getRide(), Optional.of(new BigDecimal(fee)))))
          .hasMessageContaining("--fee: give an amount of ILS");
    }
  }

  @Test
  void moreAdjustmentsThanOneRecordHoldsAllCount() {
    long planned = hospital.run().settlement().getTransportCost();

    hospital.adjust(
        ledger ->
            IntStream.rangeClosed(1, 1_200)
                .mapToObj(number -> ledger.extra(extra(100), number))
                .toList());

    assertThat(hospital.ledger().position().getAdjustments()).isGreaterThan(1);
    assertThat(hospital.total()).isEqualTo(planned + 1_200 * 100);
  }

  @Test
  void theLoserOfARaceLooksAgain() {
    hospital.run();
    List<RideCost> cabs = hospital.cabs();

    hospital.record(
        loser -> {
          hospital.record(winner -> winner.notDriven(cabs.get(0).getRide()));
          return loser.notDriven(cabs.get(1).getRide());
        });

    assertThat(hospital.cabs()).filteredOn(it -> it.getKind() == CostKind.NOT_DRIVEN).hasSize(2);
  }

  private List<RideCost> cancel(RideCost ride, LocalDateTime told) {
    return hospital.record(it -> it.cancellation(ride.getRide(), told, Optional.empty()));
  }

  private List<RideCost> undo(RideCost cost) {
    return hospital.adjust(
        ledger -> new Adjustments(ledger).undoing(cost.getRide()).stream().toList());
  }

  private static ExtraRide extra(long amount) {
    return new ExtraRide(
        Samples.SUNDAY.atTime(12, 0), "East", "return", false, List.of("A", "C", "A"), amount);
  }
}
