package org.wardline.replay.protocols;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardline.events.Event;
import org.wardline.events.FirstGuess;
import org.wardline.events.ProtocolOptions;
import org.wardline.events.SlotsSuggested;
import org.wardline.events.TableEntry;
import org.wardline.events.Weekday;
import org.wardline.events.WeeklySlot;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.Samples;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.rerun.Rerun;

/** Periods with more slots than one word has bits. Every run here also passes the audit. */
class SeveralWeeksTest {
  private static final double EFFORT = 0.002;

  @ParameterizedTest
  @MethodSource(Runs.PAPERS_PROTOCOLS)
  void thePapersProtocolsSaveInEveryWeekAndRerun(String protocol) {
    assertSavesInEveryWeekAndReruns(protocol, 25);
  }

  @Test
  void theMarketSavesInEveryWeekOfTheLongestPeriodAndReruns() {
    assertSavesInEveryWeekAndReruns("market", 42);
  }

  @Test
  void aGivenSlotIsSuggestedInEveryWeek() {
    ProtocolOptions options =
        ProtocolOptions.newBuilder()
            .setFirstGuess(FirstGuess.GIVEN)
            .setGivenSlots(List.of(new WeeklySlot(Weekday.MONDAY, "Night")))
            .build();

    List<Event> log =
        Runs.audited(lasting(9), Runs.terms("token").setEffort(EFFORT).setOptions(options));

    assertThat(SettledWeek.bodies(log, SlotsSuggested.class))
        .isNotEmpty()
        .allSatisfy(
            it ->
                assertThat(it.getSlots())
                    .contains(
                        new TableEntry(it.getLine(), Samples.SUNDAY.plusDays(1), "Night"),
                        new TableEntry(it.getLine(), Samples.SUNDAY.plusDays(8), "Night")));
  }

  private static void assertSavesInEveryWeekAndReruns(String protocol, int days) {
    List<Event> log = Runs.audited(lasting(days), Runs.terms(protocol).setEffort(EFFORT));
    SettledWeek alone = SettledWeek.of(Runs.audited(lasting(days), Runs.terms("none")));

    for (int week = 0; week * 7 < days; week++) {
      assertThat(fares(SettledWeek.of(log), week))
          .as("week %s", week)
          .isLessThan(fares(alone, week));
    }
    assertThat(Rerun.of(log).difference()).isEmpty();
  }

  private static long fares(SettledWeek plan, int week) {
    return plan.rides().stream()
        .filter(it -> plan.week().days().indexOf(it.trip().getDay()) / 7 == week)
        .mapToLong(it -> it.ride().getCost())
        .sum();
  }

  private static WeekInput lasting(int days) {
    return Runs.lasting(days, Samples.calendar().getShifts());
  }
}
