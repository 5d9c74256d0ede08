package org.wardline.planning.invoice;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.wardline.planning.SuppliedHospital.CITY;
import static org.wardline.planning.SuppliedHospital.MARCH;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wardline.billing.CostKind;
import org.wardline.billing.RideCost;
import org.wardline.planning.Samples;
import org.wardline.planning.SuppliedHospital;
import org.wardline.planning.bill.BillingDates;
import org.wardline.planning.bill.Ledger;
import org.wardline.planning.bill.RideCosts;
import org.wardline.planning.week.SettledWeek;

class ReconciliationTest {
  /** How much an invoice says of each ride. */
  enum Style {
    IDS,
    TIMES_AT_THE_HOSPITAL,
    TIMES_IN_THE_TOWN
  }

  private static final int PLANTED_ROW = 1_000;

  private final SuppliedHospital hospital = new SuppliedHospital();

  @ParameterizedTest
  @EnumSource(Style.class)
  void plantedMistakesAreFoundAndNothingElse(Style style) {
    hospital.run();
    Ledger ledger = hospital.ledger();
    List<RideCost> cabs = new ArrayList<>(hospital.cabs());
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      Collections.shuffle(cabs, random);
      // On one trip, two mistakes could be explained in another way.
      Set<String> trips = new HashSet<>();
      List<RideCost> planted =
          cabs.stream()
              .filter(it -> trips.add(RideCosts.time(it) + it.getDirection()))
              .limit(3)
              .toList();
      List<InvoiceRow> rows = new ArrayList<>();
      for (RideCost ride : cabs) {
        if (!ride.equals(planted.get(0))) {
          rows.add(row(rows.size() + 2, ride, style, ride.equals(planted.get(1)) ? 700 : 0));
        }
      }
      rows.add(row(PLANTED_ROW, planted.get(2), style, 0));

      Reconciliation result = reconcile(ledger, rows);

      assertThat(result.findings())
          .filteredOn(it -> it.verdict() != Verdict.MATCHES)
          .extracting(
              InvoiceFinding::verdict,
              it -> RideCosts.time(requireNonNull(it.ride())),
              it -> it.invoiced() - it.owed())
          .containsExactlyInAnyOrder(
              tuple(Verdict.MISSING, RideCosts.time(planted.get(0)), -planted.get(0).getAmount()),
              tuple(Verdict.DIFFERS, RideCosts.time(planted.get(1)), 700L),
              tuple(
                  Verdict.CHARGED_TWICE,
                  RideCosts.time(planted.get(2)),
                  planted.get(2).getAmount()));
      assertThat(result.owed()).isEqualTo(cabs.stream().mapToLong(RideCost::getAmount).sum());
    }
  }

  @Test
  void asManyRowsArePairedAsBruteForcePairs() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      List<List<Integer>> choices =
          Stream.generate(
                  () ->
                      IntStream.range(0, 5).filter(ride -> random.nextInt(3) == 0).boxed().toList())
              .limit(5)
              .toList();
      List<InvoiceRow> rows =
          IntStream.range(0, 5)
              .mapToObj(it -> new InvoiceRow(it, null, Samples.SUNDAY, null, null, null, 0))
              .toList();
      RowPairing pairs = new RowPairing();

      pairs.add(rows, row -> choices.get(row.number()));

      assertThat(
              rows.stream()
                  .flatMap(
                      row ->
                          pairs.rideOf(row).filter(choices.get(row.number())::contains).stream()))
          .doesNotHaveDuplicates()
          .hasSize(mostPairs(choices, 0, 0));
    }
  }

  @ParameterizedTest
  @EnumSource(Style.class)
  void acceptedDifferencesArePostedOnceAndThenMatch(Style style) {
    long planned = hospital.run().settlement().getTransportCost();
    List<InvoiceRow> rows = new ArrayList<>();
    hospital
        .cabs()
        .forEach(ride -> rows.add(row(rows.size() + 2, ride, style, rows.size() < 2 ? 700 : 0)));
    rows.add(unordered("East"));
    Acceptance acceptance = new Acceptance(Set.of(PLANTED_ROW), true, List.of("C"));

    assertThat(accept(acceptance, rows))
        .extracting(RideCost::getKind)
        .containsExactly(CostKind.INVOICED, CostKind.INVOICED, CostKind.EXTRA);
    assertThat(accept(acceptance, rows)).isEmpty();
    assertThat(reconcile(hospital.ledger(), rows).agrees()).isTrue();
    assertThat(hospital.total()).isEqualTo(planned + 2 * 700 + 5_000);
  }

  @Test
  void aRideThatThePlanHasDroppedIsOwedNothingUntilItsFeeIsAccepted() {
    SettledWeek week = hospital.run();
    List<InvoiceRow> rows =
        List.of(row(2, hospital.cabs().get(0), Style.TIMES_IN_THE_TOWN, -1_000));
    hospital.useCases.withdraw(week);

    assertThat(reconcile(hospital.ledger(), rows).findings())
        .extracting(InvoiceFinding::verdict, InvoiceFinding::owed)
        .containsExactly(tuple(Verdict.DIFFERS, 0L));
    assertThat(accept(new Acceptance(Set.of(2), false, List.of()), rows))
        .extracting(RideCost::getKind)
        .containsExactly(CostKind.CANCELLED);
    assertThat(hospital.total()).isEqualTo(rows.get(0).amount());
  }

  @Test
  void aRideOfOtherDatesIsNotOwedOnThisInvoice() {
    hospital.run();
    List<InvoiceRow> rows = List.of(row(2, hospital.cabs().get(0), Style.IDS, 0));

    Reconciliation april =
        Reconciliation.of(
            hospital.ledger(), rows, BillingDates.of(YearMonth.of(2027, 4)), Optional.of(CITY));

    assertThat(april.findings())
        .extracting(InvoiceFinding::verdict, InvoiceFinding::owed)
        .containsExactly(tuple(Verdict.OTHER_DATES, 0L));
  }

  @Test
  void oneRowThatCannotBeAcceptedStopsThemAll() {
    long planned = hospital.run().settlement().getTransportCost();
    RideCost cab = hospital.cabs().get(0);
    RideCost fallback =
        hospital.ledger().costs().stream().filter(RideCosts::isFallback).findFirst().orElseThrow();
    List<InvoiceRow> rows =
        List.of(
            row(2, cab, Style.IDS, 700),
            row(3, cab, Style.IDS, 700),
            row(4, fallback, Style.IDS, 0),
            unordered("West"));

    Map.of(
            3,
            "repeats row 2",
            4,
            "id of a ride that is not this supplier's",
            5,
            "is no ride",
            PLANTED_ROW,
            "on a line that is not this supplier's")
        .forEach(
            (row, why) ->
                assertThatThrownBy(
                        () -> accept(new Acceptance(Set.of(2, row), false, List.of("C")), rows))
                    .hasMessageContaining(why));
    assertThatThrownBy(() -> Reconciliation.of(hospital.ledger(), rows, MARCH, Optional.empty()))
        .hasMessageContaining("--supplier with one of City Cabs, Port Taxis");
    assertThat(hospital.total()).isEqualTo(planned);
  }

  private List<RideCost> accept(Acceptance acceptance, List<InvoiceRow> rows) {
    return hospital.adjust(ledger -> acceptance.adjustments(ledger, reconcile(ledger, rows)));
  }

  private static Reconciliation reconcile(Ledger ledger, List<InvoiceRow> rows) {
    return Reconciliation.of(ledger, rows, MARCH, Optional.of(CITY));
  }

  private static InvoiceRow unordered(String line) {
    return new InvoiceRow(
        PLANTED_ROW, null, Samples.SUNDAY, LocalTime.of(19, 0), line, "return", 5_000);
  }

  private static InvoiceRow row(int number, RideCost ride, Style style, long excess) {
    long amount = ride.getAmount() + excess;
    if (style == Style.IDS) {
      return new InvoiceRow(number, ride.getRide(), ride.getDay(), null, null, null, amount);
    }
    int drive = style == Style.TIMES_IN_THE_TOWN ? 35 : 0;
    LocalDateTime at =
        RideCosts.time(ride).plusMinutes(ride.getDirection().equals("pickup") ? -drive : drive);
    return new InvoiceRow(
        number,
        "ref " + number,
        at.toLocalDate(),
        at.toLocalTime(),
        ride.getLine(),
        ride.getDirection(),
        amount);
  }

  private static int mostPairs(List<List<Integer>> choices, int row, int taken) {
    if (row == choices.size()) {
      return 0;
    }
    int most = mostPairs(choices, row + 1, taken);
    for (int ride : choices.get(row)) {
      if ((taken & (1 << ride)) == 0) {
        most = Math.max(most, 1 + mostPairs(choices, row + 1, taken | (1 << ride)));
      }
    }
    return most;
  }
}
