package org.wardline.replay.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wardline.events.Event;
import org.wardline.events.RunOpened;
import org.wardline.planning.Samples;
import org.wardline.planning.revise.RepairInput;
import org.wardline.planning.revise.RepairRequest;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.Audited;
import org.wardline.replay.Forger;

class WeekDiffTest {
  private static final SettledWeek WEEK = SettledWeek.of(Samples.market());
  private static final List<Event> IDLE_REPAIR =
      Audited.log(
          new RepairInput(WEEK, new RepairRequest(Optional.empty(), List.of(), List.of()))
              .from(Instant.EPOCH));

  @Test
  void aRepairThatChangesNothingSavesNothing() {
    assertThat(WEEK.pointsGivenUp()).isPositive();
    assertThat(new WeekDiff(WEEK, SettledWeek.of(IDLE_REPAIR)).costs("A", "B"))
        .isEqualTo(new WeekDiff(WEEK, WEEK).costs("A", "B"))
        .anyMatch(row -> row.startsWith("Points given up"));
  }

  @Test
  void aRepairOfAnEarlierReleaseHasNoPointsToCompare() {
    List<Event> old =
        Forger.forge(
            IDLE_REPAIR,
            RunOpened.class,
            it -> true,
            it -> Forger.with(it, null, "body", "hospital", "repair", "negotiated"));

    assertThat(new WeekDiff(WEEK, SettledWeek.of(old)).costs("A", "B"))
        .anyMatch(row -> row.startsWith("Transport after"))
        .noneMatch(row -> row.matches("(Transport before|Points|Total).*"));
  }
}
