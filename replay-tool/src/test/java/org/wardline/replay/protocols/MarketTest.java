package org.wardline.replay.protocols;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wardline.events.BidAwarded;
import org.wardline.events.Terms;
import org.wardline.planning.Samples;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.replay.Audited;

class MarketTest {
  @Test
  void moreEffortGoesOnFromWhereLessEndedAndSoIsNeverWorse() {
    SettledWeek shorter = week(0.2);
    SettledWeek longer = week(0.4);

    assertThat(awards(longer))
        .hasSizeGreaterThan(awards(shorter).size())
        .startsWith(awards(shorter).toArray(BidAwarded[]::new));
    assertThat(longer.total()).isLessThanOrEqualTo(shorter.total());
  }

  private static SettledWeek week(double effort) {
    Submission sample = Samples.submission("market");
    Terms terms = Terms.newBuilder(sample.terms()).setEffort(effort).build();
    return SettledWeek.of(Audited.log(new Submission(sample.input(), terms)));
  }

  private static List<BidAwarded> awards(SettledWeek week) {
    return SettledWeek.bodies(week.events(), BidAwarded.class);
  }
}
