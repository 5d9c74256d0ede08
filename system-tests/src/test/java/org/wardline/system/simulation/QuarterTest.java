package org.wardline.system.simulation;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.wardline.events.Person;
import org.wardline.events.Rule;
import org.wardline.events.Terms;
import org.wardline.events.Ward;
import org.wardline.events.Weekday;
import org.wardline.files.example.SyntheticHospital;
import org.wardline.log.avro.Schemas;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.Samples;
import org.wardline.planning.carry.GivenUp;
import org.wardline.planning.carry.LonePlan;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.planning.week.WardWeek;
import org.wardline.replay.audit.Audit;

/**
 * Thirteen weeks in a row, checked as one long roster with no code of the rules. Everyone wishes
 * the same each week, so with no memory the same people would take the same shifts every time.
 */
class QuarterTest {
  private static final LocalDate FIRST = LocalDate.of(2027, 1, 3);
  private static final int WEEKS = 13;
  private static final int CAP = 40;
  private static final List<Weekday> WEEKEND = List.of(Weekday.FRIDAY, Weekday.SATURDAY);

  private static final List<SettledWeek> QUARTER = new ArrayList<>();
  private static final Map<Person, List<Slot>> WORKED = new LinkedHashMap<>();

  @BeforeAll
  static void negotiateEveryWeek() {
    Schemas.prepareAvro();
    Terms terms = Terms.newBuilder().setProtocol("market").setSeed(1).setEffort(0.005).build();
    for (int number = 0; number < WEEKS; number++) {
      WeekInput files = SyntheticHospital.generate(2, FIRST.plusWeeks(number));
      WeekInput input =
          new WeekInput(
              files.hospital(), files.wards().stream().map(QuarterTest::withRules).toList());
      if (number > 0) {
        input = LonePlan.carriedInto(input, QUARTER.get(number - 1));
      }
      SettledWeek week = SettledWeek.of(Agents.negotiate(new Submission(input, terms)));
      QUARTER.add(week);
      week.wards().forEach(ward -> note(week.week(), ward));
    }
  }

  @Test
  void everyWeekIsWholeAndPassesItsAuditAlone() {
    assertThat(QUARTER).noneMatch(SettledWeek::hasGaps);
    assertThat(QUARTER).allSatisfy(week -> assertThat(Audit.of(week.events()).fault()).isEmpty());
  }

  @Test
  void restAndRunsHoldAcrossEveryBoundary() {
    for (List<Slot> shifts : WORKED.values()) {
      for (int i = 1; i < shifts.size(); i++) {
        Slot before = shifts.get(i - 1);
        Slot next = shifts.get(i);
        assertThat(Duration.between(before.end(), next.start()))
            .isGreaterThanOrEqualTo(Duration.ofHours(11));
        if (isNight(before) && !isNight(next)) {
          assertThat(next.day()).isAfter(before.day().plusDays(1));
        }
      }
      assertThat(longestRun(shifts.stream())).isLessThanOrEqualTo(5);
      assertThat(longestRun(shifts.stream().filter(QuarterTest::isNight))).isLessThanOrEqualTo(2);
    }
  }

  @Test
  void monthlyLimitsHoldOverWholeMonths() {
    List<Long> nightsInAMonth =
        WORKED.values().stream()
            .map(
                all ->
                    all.stream()
                        .filter(QuarterTest::isNight)
                        .collect(groupingBy(it -> it.day().getMonth(), counting())))
            .flatMap(months -> months.values().stream())
            .toList();

    assertThat(Collections.max(nightsInAMonth)).isEqualTo(5);
  }

  @Test
  void nightsAndWeekendsStayEven() {
    assertThat(offShare(QuarterTest::isNight)).isLessThan(3);
    assertThat(offShare(QuarterTest::isOnWeekend)).isLessThan(3);
  }

  @Test
  void nobodyGivesUpMoreThanTheCapInFourWeeks() {
    List<List<GivenUp>> weeks = QUARTER.stream().map(QuarterTest::givenUp).toList();
    long most = 0;
    for (int person = 0; person < WORKED.size(); person++) {
      for (int last = 3; last < WEEKS; last++) {
        long sum = 0;
        for (List<GivenUp> week : weeks.subList(last - 3, last + 1)) {
          sum += Math.max(0, week.get(person).points());
        }
        assertThat(weeks.get(last).get(person).inWeeks(4)).isEqualTo(sum);
        most = Math.max(most, sum);
      }
    }
    assertThat(most).isEqualTo(CAP);
  }

  /**
   * The furthest that anyone is from their share, by contract, of their ward's shifts of a kind.
   */
  private static double offShare(Predicate<Slot> kind) {
    double furthest = 0;
    for (WardWeek ward : QUARTER.get(0).wards()) {
      List<Person> staff = ward.ward().getStaff();
      ToLongFunction<Person> count = it -> WORKED.get(it).stream().filter(kind).count();
      ToLongFunction<Person> contract = it -> it.getMinShifts() + it.getMaxShifts();
      double rate =
          1.0 * staff.stream().mapToLong(count).sum() / staff.stream().mapToLong(contract).sum();
      for (Person person : staff) {
        furthest =
            Math.max(
                furthest,
                Math.abs(count.applyAsLong(person) - rate * contract.applyAsLong(person)));
      }
    }
    return furthest;
  }

  private static boolean isNight(Slot slot) {
    return slot.shift().equals("Night");
  }

  private static boolean isOnWeekend(Slot slot) {
    return WEEKEND.contains(Week.weekday(slot.day().getDayOfWeek()));
  }

  private static long longestRun(Stream<Slot> shifts) {
    Set<LocalDate> days = shifts.map(Slot::day).collect(toSet());
    return days.stream()
        .mapToLong(first -> Stream.iterate(first, days::contains, day -> day.plusDays(1)).count())
        .max()
        .orElse(0);
  }

  private static List<GivenUp> givenUp(SettledWeek week) {
    return week.wards().stream()
        .flatMap(ward -> GivenUp.in(week.hospital(), ward).stream())
        .toList();
  }

  private static void note(Week week, WardWeek ward) {
    for (Person person : ward.ward().getStaff()) {
      ward.duties().stream()
          .filter(duty -> duty.getPerson().equals(person.getId()))
          .map(duty -> week.slot(duty.getDay(), duty.getShift()))
          .forEach(WORKED.computeIfAbsent(person, unseen -> new ArrayList<>())::add);
    }
  }

  private static Ward withRules(Ward ward) {
    List<Rule> rules = new ArrayList<>(ward.getRules());
    rules.add(onNights("days_off_after", 1).build());
    rules.add(onNights("max_shifts_per_month", 5).build());
    rules.add(onNights("fair_share", 0).setWeight(50).build());
    rules.add(Samples.rule("fair_share", 0).setWeekdays(WEEKEND).setWeight(50).build());
    return Ward.newBuilder(ward)
        .setRules(rules)
        .setHistory(List.of())
        .setMaxPersonLoss(CAP)
        .build();
  }

  private static Rule.Builder onNights(String kind, int value) {
    return Samples.rule(kind, value).setShifts(List.of("Night"));
  }
}
