package org.wardline.bench.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.wardline.bench.start.SingleWeek;
import org.wardline.bench.tiny.BruteForce;
import org.wardline.bench.tiny.TinyWeeks;
import org.wardline.events.Demand;
import org.wardline.events.Hospital;
import org.wardline.events.VehicleLimit;
import org.wardline.events.Ward;
import org.wardline.files.example.SyntheticHospital;
import org.wardline.log.avro.Schemas;
import org.wardline.negotiation.WeekInput;

class LowerBoundTest {

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void isNeverAboveTheOptimumWhereverItStops(
      @ForAll long seed,
      @ForAll @IntRange(max = 150) int rounds,
      @ForAll @IntRange(max = 4) int splits,
      @ForAll boolean oneVehicle,
      @ForAll boolean loadsHeld) {
    WeekInput week = TinyWeeks.generate(seed);
    if (loadsHeld) {
      week = TinyWeeks.withLoadTolerance(week, rounds % 2);
    }
    if (oneVehicle) {
      List<VehicleLimit> limits = List.of(new VehicleLimit("North", 1));
      Hospital limited = Hospital.newBuilder(week.hospital()).setVehicleLimits(limits).build();
      week = new WeekInput(limited, week.wards());
    }
    assertThat(bound(week, rounds, splits)).isLessThanOrEqualTo(BruteForce.optimum(week));
  }

  @Example
  void comesCloseToTheOptimumWithoutPassingIt() {
    double bounds = 0;
    double optima = 0;
    for (long seed = 0; seed < 12; seed++) {
      WeekInput week = TinyWeeks.generate(seed);
      long bound = bound(week, 300, 4);
      long optimum = BruteForce.optimum(week);
      assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
      bounds += bound;
      optima += optimum;
    }
    assertThat(bounds / optima).isGreaterThan(0.95);
  }

  @Example
  void isJustBelowTheMarketOnAWholeWeek() {
    Schemas.prepareAvro();
    WeekInput week = SyntheticHospital.generate(2, LocalDate.of(2027, 1, 3));
    long total = SingleWeek.negotiate(week, SingleWeek.terms("market", 1).setEffort(0.2)).total();
    assertThat(bound(week, 200, 0)).isBetween(total * 3 / 4, total);
  }

  @Example
  void refusesAWeekWithGaps() {
    WeekInput week = TinyWeeks.generate(0);
    Ward ward = week.wards().get(0);
    Demand tooMany = Demand.newBuilder(ward.getDemand().get(0)).setPeople(9).build();
    Ward understaffed = Ward.newBuilder(ward).setDemand(List.of(tooMany)).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bound(new WeekInput(week.hospital(), List.of(understaffed)), 1, 0))
        .withMessageContaining("Ward W1 has gaps");
  }

  private static long bound(WeekInput week, int rounds, int splits) {
    TripCases cases = new TripCases(new PricedWeek(week, 1), rounds);
    for (int split = 0; split < splits; split++) {
      cases.splitLowest();
    }
    return cases.bound();
  }
}
