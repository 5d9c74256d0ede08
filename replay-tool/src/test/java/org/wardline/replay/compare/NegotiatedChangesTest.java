package org.wardline.replay.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wardline.events.BidAwarded;
import org.wardline.planning.Samples;
import org.wardline.planning.week.SettledWeek;

class WardHistoryTest {
  private final SettledWeek week = SettledWeek.of(Samples.market());
  private final List<NegotiatedChanges> histories = NegotiatedChanges.of(week, any -> true);

  @Test
  void theStepsAddUpToWhatTheWardGaveUp() {
    for (NegotiatedChanges history : histories) {
      assertThat(history.steps().stream().mapToLong(step -> step.agreement().points()).sum())
          .isEqualTo(history.ward().outcome().getPointsGivenUp());
    }
  }

  @Test
  void eachStepSavesWhatItsAwardSays() {
    assertThat(histories.stream().flatMap(history -> history.steps().stream()))
        .isNotEmpty()
        .allSatisfy(
            step ->
                assertThat(step.saving())
                    .isEqualTo(((BidAwarded) step.agreement().event().getBody()).getSaving()));
  }

  @Test
  void aChangeHoldsFromItsStepOnAndNotJustBefore() {
    assertThat(histories.stream().flatMap(history -> history.changes().stream())).isNotEmpty();
    for (NegotiatedChanges history : histories) {
      List<Integer> drafts = new ArrayList<>(List.of(0));
      history.steps().forEach(step -> drafts.add(step.agreement().draft()));
      for (NegotiatedChanges.Change change : history.changes()) {
        DutyChange duty = change.duty();
        List<Boolean> holds =
            drafts.stream()
                .map(history.ward().drafts().orElseThrow()::duties)
                .map(duties -> DutyChange.between(duties, history.ward().duties()))
                .map(
                    left ->
                        left.stream().noneMatch(it -> it.attendance().equals(duty.attendance())))
                .toList();
        assertThat(holds.lastIndexOf(false)).isEqualTo(history.steps().indexOf(change.step()));
      }
    }
  }
}
