package org.wardline.replay.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wardline.events.BidAwarded;
import org.wardline.planning.Samples;
import org.wardline.planning.week.SettledWeek;

class NegotiatedChangesTest {
  private final SettledWeek week = SettledWeek.of(Samples.market());
  private final List<NegotiatedChanges> histories = NegotiatedChanges.of(week, any -> true);

  @Test
  void theStepsAddUpToWhatTheWardGaveUp() {
    for (NegotiatedChanges negotiated : histories) {
      assertThat(negotiated.steps().stream().mapToLong(step -> step.agreement().points()).sum())
          .isEqualTo(negotiated.ward().outcome().getPointsGivenUp());
    }
  }

  @Test
  void eachStepSavesWhatItsAwardSays() {
    assertThat(histories.stream().flatMap(negotiated -> negotiated.steps().stream()))
        .isNotEmpty()
        .allSatisfy(
            step ->
                assertThat(step.saving())
                    .isEqualTo(((BidAwarded) step.agreement().event().getBody()).getSaving()));
  }

  @Test
  void aChangeHoldsFromItsStepOnAndNotJustBefore() {
    assertThat(histories.stream().flatMap(negotiated -> negotiated.changes().stream()))
        .isNotEmpty();
    for (NegotiatedChanges negotiated : histories) {
      List<Integer> drafts = new ArrayList<>(List.of(0));
      negotiated.steps().forEach(step -> drafts.add(step.agreement().draft()));
      for (NegotiatedChanges.Change change : negotiated.changes()) {
        DutyChange duty = change.duty();
        List<Boolean> holds =
            drafts.stream()
                .map(negotiated.ward().drafts().orElseThrow()::duties)
                .map(duties -> DutyChange.between(duties, negotiated.ward().duties()))
                .map(
                    left ->
                        left.stream().noneMatch(it -> it.attendance().equals(duty.attendance())))
                .toList();
        assertThat(holds.lastIndexOf(false)).isEqualTo(negotiated.steps().indexOf(change.step()));
      }
    }
  }
}
