package org.wardline.bench.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.wardline.bench.tiny.BruteForce;
import org.wardline.bench.tiny.TinyWeeks;
import org.wardline.events.Demand;
import org.wardline.events.Hospital;
import org.wardline.events.Terms;
import org.wardline.events.VehicleLimit;
import org.wardline.events.Ward;
import org.wardline.files.example.SyntheticHospital;
import org.wardline.log.avro.Schemas;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;

class LowerBoundTest {
  private static final int ENOUGH_TO_BRANCH = 9_000;

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void isNeverAboveTheOptimumWhereverItStops(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 2_000) int rounds,
      @ForAll boolean oneVehicle) {
    WeekInput week = TinyWeeks.generate(seed);
    if (oneVehicle) {
      List<VehicleLimit> limits = List.of(new VehicleLimit("North", 1));
      Hospital limited = Hospital.newBuilder(week.hospital()).setVehicleLimits(limits).build();
      week = new WeekInput(limited, week.wards());
    }
    assertThat(bound(week, rounds)).isLessThanOrEqualTo(BruteForce.optimum(week));
  }

  @Example
  void comesCloseToTheOptimumWithoutPassingIt() {
    double bounds = 0;
    double optima = 0;
    for (long seed = 0; seed < 20; seed++) {
      WeekInput week = TinyWeeks.generate(seed);
      long bound = bound(week, ENOUGH_TO_BRANCH);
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
    Terms terms = Terms.newBuilder().setProtocol("market").setSeed(1).setEffort(0.2).build();
    long total = SettledWeek.of(Agents.negotiate(new Submission(week, terms))).total();
    assertThat(bound(week, 1_000)).isBetween(total * 3 / 4, total);
  }

  @Example
  void refusesAWeekWithGaps() {
    WeekInput week = TinyWeeks.generate(0);
    Ward ward = week.wards().get(0);
    Demand tooMany = Demand.newBuilder(ward.getDemand().get(0)).setPeople(9).build();
    Ward understaffed = Ward.newBuilder(ward).setDemand(List.of(tooMany)).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bound(new WeekInput(week.hospital(), List.of(understaffed)), 1))
        .withMessageContaining("Ward W1 has gaps");
  }

  private static long bound(WeekInput week, double rounds) {
    AtomicInteger asked = new AtomicInteger();
    return LowerBound.of(week, () -> asked.getAndIncrement() / rounds);
  }
}
