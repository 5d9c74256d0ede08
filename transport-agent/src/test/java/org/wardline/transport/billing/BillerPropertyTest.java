package org.wardline.transport.billing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wardline.billing.ChargeKind;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;
import org.wardline.transport.billing.BilledHospital.Taxi;

/** Random histories of one hospital, against a model that knows only which plan was last. */
class BillerPropertyTest {
  private static final LocalDate FIRST_DAY = LocalDate.of(2027, 1, 4);
  private static final List<Integer> WEEK_STARTS = List.of(0, 3, 5, 7, 14);
  private static final int HISTORIES = 100;
  private static final int STEPS = 16;

  private record Plan(String run, LocalDate week, List<LocalDate> days, List<Taxi> taxis) {}

  private record Paid(LocalDate week, String ride, long cost) {}

  @Test
  void everyDateIsBilledByThePlanThatStands() {
    for (long seed = 0; seed < HISTORIES; seed++) {
      History history = new History(seed);
      for (int step = 0; step < STEPS; step++) {
        history.step();
      }
    }
  }

  private static final class History {
    private final String name;
    private final Random random;
    private final BilledHospital hospital = new BilledHospital();
    private final List<Plan> notWithdrawn = new ArrayList<>();

    /** As kept by a consumer that reads each record before it can be lost. */
    private final Map<String, RideCharge> everSeen = new HashMap<>();

    History(long seed) {
      name = "seed " + seed;
      random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    void step() {
      switch (notWithdrawn.isEmpty() ? 0 : random.nextInt(8)) {
        case 0, 1, 2 -> {
          LocalDate week = FIRST_DAY.plusDays(anyOf(WEEK_STARTS));
          publish(week, BilledHospital.daysFrom(week));
        }
        case 3 -> repair(anyOf(notWithdrawn));
        case 4 -> hospital.withdraw(notWithdrawn.remove(random.nextInt(notWithdrawn.size())).run());
        case 5 -> loseTail(hospital.charges);
        case 6 -> loseTail(hospital.totals);
        default -> hospital.settle(FIRST_DAY, taxis(FIRST_DAY));
      }
      // Otherwise the biller misses this step.
      if (random.nextInt(3) > 0) {
        billAndCheck();
      }
    }

    private void repair(Plan mended) {
      List<LocalDate> days = mended.days().stream().filter(day -> standsOn(mended, day)).toList();
      if (!days.isEmpty()) {
        publish(mended.week(), days);
      }
    }

    private void publish(LocalDate week, List<LocalDate> days) {
      List<Taxi> taxis = taxis(week);
      notWithdrawn.add(new Plan(hospital.publish(week, days, taxis), week, days, taxis));
    }

    /** Most rides are the same in every plan. The others have fares that no two plans share. */
    private List<Taxi> taxis(LocalDate week) {
      List<Taxi> taxis = new ArrayList<>();
      for (LocalDate day : BilledHospital.daysFrom(week)) {
        if (random.nextInt(5) > 0) {
          long fare = random.nextInt(3) > 0 ? 1L << day.getDayOfMonth() : random.nextInt(1 << 30);
          taxis.add(new Taxi(day, day.getDayOfMonth() % 2 == 0 ? "Ash" : "Birch", "Town", fare));
        }
      }
      return taxis;
    }

    private void loseTail(List<?> topic) {
      topic.subList(Math.max(0, topic.size() - random.nextInt(30)), topic.size()).clear();
    }

    private void billAndCheck() {
      for (RideCharge added : hospital.bill()) {
        assertThat(everSeen.computeIfAbsent(added.getId(), id -> added)).as(name).isEqualTo(added);
      }
      Map<Paid, Integer> standing = standingRides();
      assertThat(net(hospital.charges)).as(name).isEqualTo(standing);
      assertThat(net(everSeen.values())).as(name).isEqualTo(standing);
      assertThat(hospital.charges.stream().map(RideCharge::getId).collect(toSet()))
          .as(name)
          .hasSameSizeAs(hospital.charges);
      assertNothingIsReversedAndChargedAgain();
      assertTotalsRiseAndAddUp();
      assertThat(hospital.changes()).as(name).isEmpty();
    }

    private void assertNothingIsReversedAndChargedAgain() {
      assertThat(
              hospital.charges.stream()
                  .map(charge -> List.of(charge.getRevision(), paid(charge)))
                  .collect(toSet()))
          .as(name)
          .hasSameSizeAs(hospital.charges);
    }

    private void assertTotalsRiseAndAddUp() {
      hospital.totals.stream()
          .collect(groupingBy(WeekTotals::getWeek))
          .forEach(
              (week, totals) -> {
                assertThat(totals.stream().map(WeekTotals::getRevision).toList())
                    .as(name)
                    .isSorted();
                WeekTotals last = totals.get(totals.size() - 1);
                List<RideCharge> charges =
                    hospital.charges.stream()
                        .filter(charge -> charge.getWeek().equals(week))
                        .toList();
                assertThat(charges)
                    .as(name)
                    .allMatch(charge -> charge.getRevision() <= last.getRevision());
                assertThat(charges.stream().mapToLong(RideCharge::getAmount).sum())
                    .as(name)
                    .isEqualTo(last.getAmount());
              });
    }

    private Map<Paid, Integer> standingRides() {
      Map<Paid, Integer> rides = new HashMap<>();
      for (Plan plan : notWithdrawn) {
        plan.taxis().stream()
            .filter(taxi -> standsOn(plan, taxi.day()))
            .forEach(taxi -> rides.put(new Paid(plan.week(), taxi.id(), taxi.cost()), 1));
      }
      return rides;
    }

    private boolean standsOn(Plan plan, LocalDate day) {
      return notWithdrawn.stream()
          .filter(other -> other.days().contains(day))
          .reduce((earlier, later) -> later)
          .equals(Optional.of(plan));
    }

    private <T> T anyOf(List<T> choices) {
      return choices.get(random.nextInt(choices.size()));
    }
  }

  private static Map<Paid, Integer> net(Collection<RideCharge> charges) {
    Map<Paid, Integer> times = new HashMap<>();
    charges.forEach(
        charge ->
            times.merge(
                paid(charge), charge.getKind() == ChargeKind.CHARGE ? 1 : -1, Integer::sum));
    times.values().removeIf(count -> count == 0);
    return times;
  }

  private static Paid paid(RideCharge charge) {
    return new Paid(charge.getWeek(), charge.getRide(), Math.abs(charge.getAmount()));
  }
}
