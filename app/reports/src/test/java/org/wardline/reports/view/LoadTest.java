package org.wardline.reports.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.EvenLoad;
import org.wardline.events.Service;
import org.wardline.events.Ward;
import org.wardline.planning.Samples;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;

class LoadTest {
  private final SettledWeek free = SettledWeek.of(Samples.market());

  @ParameterizedTest
  @CsvSource({
    "07:00,15:00,0,0",
    "07:00,21:00,0,0",
    "15:00,23:00,0,1",
    "18:00,02:00,0,1",
    "23:00,07:00,1,0",
    "00:00,08:00,1,0",
    "08:00,08:00,1,0"
  })
  void nightsAndEveningsAreKnownByTheirHours(String start, String end, int nights, int evenings) {
    assertThat(Load.of(Samples.shift("X", start, end, Service.ALWAYS), false))
        .extracting(Load::nights, Load::evenings)
        .containsExactly(nights, evenings);
  }

  @Test
  void whatCommutersLoseTheRestGain() {
    Fairness fairness = Fairness.of(free);
    int lost = -fairness.load(true).more(Load.Count.NIGHTS);

    assertThat(lost).isPositive().isEqualTo(fairness.load(false).more(Load.Count.NIGHTS));
    assertThat(LoadWarning.of(free).orElseThrow())
        .contains("%s nights instead of".formatted(fairness.load(true).settled().nights()));
    assertThat(SavingParts.of(free).riders())
        .isEqualTo(free.rides().stream().mapToLong(it -> it.passengers().size()).sum());
  }

  @Test
  void aToleranceEndsTheWarningAndShowsTheBalances() {
    Submission usual = Samples.submission("market");
    EvenLoad one = EvenLoad.newBuilder().setTolerance(1).build();
    SettledWeek held =
        SettledWeek.of(
            Agents.negotiate(
                new Submission(
                    usual
                        .input()
                        .withEachWard(ward -> Ward.newBuilder(ward).setEvenLoad(one).build()),
                    usual.terms())));

    assertThat(LoadWarning.of(held)).isEmpty();
    assertThat(Fairness.of(held).rows())
        .anyMatch(row -> row.balance().contains("Night -1"))
        .allMatch(
            row ->
                row.balance().contains("Night -1") == (row.load().more(Load.Count.NIGHTS) == -1));
  }
}
