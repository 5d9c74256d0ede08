package org.wardline.replay.revisions;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wardline.events.Duty;
import org.wardline.events.Preference;
import org.wardline.events.RepairScope;
import org.wardline.events.Ward;
import org.wardline.log.agent.ProtocolName;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.Samples;
import org.wardline.planning.carry.FrozenPart;
import org.wardline.planning.carry.Takeover;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.Submission;
import org.wardline.replay.Audited;

/** A week that is planned anew around its frozen part. */
class PlannedAnewTest {
  @ParameterizedTest
  @EnumSource(value = ProtocolName.class, names = "REPAIR", mode = EnumSource.Mode.EXCLUDE)
  void everyProtocolKeepsWhatHasBegunAndPassesTheAudit(ProtocolName protocol) {
    SettledWeek earlier = SettledWeek.of(Samples.market());
    Instant moment = earlier.week().slot(Samples.DAYS.get(2), "Night").start().minusSeconds(60);
    Submission again = Samples.submission(protocol.text());
    List<StandingPlan> standing = List.of(new StandingPlan(earlier, earlier.week().days()));
    WeekInput input =
        new FrozenPart(
                again.input().withEachWard(PlannedAnewTest::withOtherWishes), standing, moment)
            .added(earlier, RepairScope.ALL);

    WeekInput replacing = Takeover.replacing(input, standing, 2, List.of());
    SettledWeek later = SettledWeek.of(Audited.log(new Submission(replacing, again.terms())));

    Predicate<Duty> begun =
        it -> earlier.week().slot(it.getDay(), it.getShift()).start().isBefore(moment);
    assertThat(duties(later, begun)).isNotEmpty().isEqualTo(duties(earlier, begun));
    assertThat(duties(later, begun.negate())).isNotEqualTo(duties(earlier, begun.negate()));
  }

  private static Ward withOtherWishes(Ward ward) {
    return Ward.newBuilder(ward)
        .setRequests(
            ward.getRequests().stream().filter(it -> it.getPreference() != Preference.ASK).toList())
        .build();
  }

  private static List<Duty> duties(SettledWeek week, Predicate<Duty> chosen) {
    return week.wards().stream().flatMap(ward -> ward.duties().stream()).filter(chosen).toList();
  }
}
