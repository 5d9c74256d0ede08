package org.wardline.replay.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardline.events.Duty;
import org.wardline.events.EvenLoad;
import org.wardline.events.GiraSettings;
import org.wardline.events.MovedShifts;
import org.wardline.events.Person;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.Samples;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/** The load tolerance within one run. */
class EvenLoadTest {
  @ParameterizedTest
  @MethodSource(Samples.PROTOCOLS)
  void everyProtocolMovesDaysButNoLoad(String protocol) {
    SettledWeek week = settled(protocol, ward -> ward.setEvenLoad(tolerance(0).build()));

    assertThat(moved(week).values()).containsOnly(0);
    assertThat(week.total() < week.settlement().getInitialTransportCost())
        .isEqualTo(!protocol.equals("none"));
  }

  @Test
  void aWardThatSolvesWithGiraKeepsItToo() {
    SettledWeek week =
        settled(
            "market",
            ward -> ward.setEvenLoad(tolerance(0).build()).setGira(new GiraSettings(10, 10, 2.0)));

    assertThat(moved(week).values()).containsOnly(0);
    assertThat(week.total()).isLessThan(week.settlement().getInitialTransportCost());
  }

  @Test
  void theToleranceIsUsedAndNotPassed() {
    assertThat(moved(SettledWeek.of(Samples.market())).values()).anyMatch(it -> Math.abs(it) > 1);
    assertThat(moved(settled("market", ward -> ward.setEvenLoad(tolerance(1).build()))).values())
        .containsOnly(-1, 0, 1);
  }

  @Test
  void onlyThoseWhoOptOutTradeLoad() {
    List<String> optedOut = List.of("n0", "n1", "n5", "n6");
    Map<List<String>, Integer> moved =
        moved(
            settled(
                "market",
                ward ->
                    ward.setEvenLoad(tolerance(0).build())
                        .setStaff(
                            ward.getStaff().stream()
                                .map(
                                    it ->
                                        Person.newBuilder(it)
                                            .setLoadMayMove(optedOut.contains(it.getId()))
                                            .build())
                                .toList())));
    moved.values().removeIf(count -> count == 0);

    assertThat(moved.keySet()).isNotEmpty().allMatch(key -> optedOut.contains(key.get(1)));
  }

  @Test
  void whatOtherPlansHaveMovedLeavesLessRoom() {
    LocalDate next = Samples.SUNDAY.plusDays(13);
    EvenLoad load =
        tolerance(1)
            .setBefore(List.of(nights("n0", null, -1), nights("n1", null, -3)))
            .setKept(List.of(nights("n2", Samples.SUNDAY, -1)))
            .setLater(
                List.of(
                    nights("n3", next, -1),
                    nights("n3", next.plusWeeks(1), 1),
                    nights("n4", next, -1)))
            .build();

    Map<List<String>, Integer> moved = moved(settled("market", ward -> ward.setEvenLoad(load)));

    assertThat(commutersNights(moved)).isNotEmpty().allMatch(count -> count >= 0);
    assertThat(
            commutersNights(
                moved(settled("market", ward -> ward.setEvenLoad(tolerance(1).build())))))
        .contains(-1);
  }

  @Test
  void theAuditCountsWhatOtherPlansHaveMoved() {
    List<MovedShifts> spent =
        Runs.input().wards().get(0).getStaff().stream()
            .map(it -> nights(it.getId(), Samples.SUNDAY.plusDays(13), 20))
            .toList();

    auditWardA(tolerance(20));
    for (EvenLoad.Builder load :
        List.of(
            tolerance(0),
            tolerance(20).setBefore(spent),
            tolerance(20).setKept(spent),
            tolerance(20).setLater(spent))) {
      assertThatThrownBy(() -> auditWardA(load)).hasMessageContaining("but the load tolerance is");
    }
  }

  private static void auditWardA(EvenLoad.Builder load) {
    Runs.auditDraftsOfA(ward -> Ward.newBuilder(ward).setEvenLoad(load.build()).build());
  }

  private static SettledWeek settled(String protocol, UnaryOperator<Ward.Builder> change) {
    WeekInput input =
        Runs.input().withEachWard(ward -> change.apply(Ward.newBuilder(ward)).build());
    return SettledWeek.of(Runs.audited(input, Runs.terms(protocol)));
  }

  private static EvenLoad.Builder tolerance(int shifts) {
    return EvenLoad.newBuilder().setTolerance(shifts);
  }

  private static MovedShifts nights(String id, @Nullable LocalDate day, int count) {
    return MovedShifts.newBuilder()
        .setPerson(id)
        .setDay(day)
        .setShift("Night")
        .setWeekend(false)
        .setCount(count)
        .build();
  }

  private static List<Integer> commutersNights(Map<List<String>, Integer> moved) {
    return moved.entrySet().stream()
        .filter(it -> it.getKey().get(1).compareTo("n5") < 0 && it.getKey().get(2).equals("Night"))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** By ward, id and kind of shift. */
  private static Map<List<String>, Integer> moved(SettledWeek week) {
    Map<List<String>, Integer> moved = new HashMap<>();
    for (WardWeek ward : week.wards()) {
      for (int sign : List.of(1, -1)) {
        for (Duty duty : sign > 0 ? ward.duties() : ward.ownBestDuties()) {
          List<String> kinds =
              week.week().isWeekend(duty.getDay())
                  ? List.of(duty.getShift(), "all", "weekend")
                  : List.of(duty.getShift(), "all");
          kinds.forEach(
              kind ->
                  moved.merge(List.of(ward.name(), duty.getPerson(), kind), sign, Integer::sum));
        }
      }
    }
    return moved;
  }
}
