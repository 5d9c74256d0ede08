package org.wardline.bench.peers;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wardline.bench.tiny.TinyWeeks;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.replay.audit.basis.Violation;

class JudgeTest {
  private final WeekInput input = TinyWeeks.generate(1);

  @Test
  void itRejectsGapsAndOverstaffing() {
    CentralWeek week = CentralWeek.of(input, 1);
    for (long everyonesWeek : List.of(0L, 0b111_111_111L)) {
      List<Long> weeks = Collections.nCopies(week.nurses().size(), everyonesWeek);
      assertThatThrownBy(() -> new Judge(week).total(weeks)).isInstanceOf(Violation.class);
    }
  }

  @Test
  void itRejectsAWardOutsideItsRange() {
    CentralWeek week = withOnly(firstWard().setMaxQualityLoss(-1));

    assertThatThrownBy(() -> new Judge(week).total(week.ownBestWeeks()))
        .hasMessageContaining("W1 gives up 0 points");
  }

  @Test
  void aRuleThatThePeersLackIsRefusedByName() {
    Rule.Builder rule = Rule.newBuilder().setKind("max_hours").setValue(40).setWho(List.of());
    rule.setShifts(List.of()).setWeekdays(List.of()).setDates(List.of());

    assertThatIllegalArgumentException()
        .isThrownBy(() -> withOnly(firstWard().setRules(List.of(rule.build()))))
        .withMessageContaining("the rule max_hours in W1");
  }

  private Ward.Builder firstWard() {
    return Ward.newBuilder(input.wards().get(0));
  }

  private CentralWeek withOnly(Ward.Builder ward) {
    return CentralWeek.of(new WeekInput(input.hospital(), List.of(ward.build())), 1);
  }
}
