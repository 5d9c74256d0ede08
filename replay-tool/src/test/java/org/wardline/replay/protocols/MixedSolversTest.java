package org.wardline.replay.protocols;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardline.events.Gap;
import org.wardline.events.GiraSettings;
import org.wardline.events.RosterDrafted;
import org.wardline.events.Ward;
import org.wardline.log.agent.Address;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.Samples;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.replay.Audited;

/** The first ward solves with GIRA, and the others do not. */
class MixedSolversTest {
  @ParameterizedTest
  @MethodSource(Samples.PROTOCOLS)
  void wardsWithDifferentSolversNegotiateTogether(String protocol) {
    Submission mixed = withFirstWard(Samples.submission(protocol), UnaryOperator.identity());
    SettledWeek week = SettledWeek.of(Audited.log(mixed));
    String gira = Address.ward(mixed.input().wards().get(0).getName());

    assertThat(SettledWeek.of(Agents.negotiate(mixed)).seal()).isEqualTo(week.seal());
    assertThat(
            week.events().stream()
                .anyMatch(
                    it -> it.getSender().equals(gira) && it.getBody() instanceof RosterDrafted))
        .isEqualTo(!protocol.equals("none"));
  }

  @Test
  void aShortStaffedGiraWardReportsItsGaps() {
    Submission fewer =
        withFirstWard(
            Samples.submission("market"),
            ward ->
                Ward.newBuilder(ward)
                    .setStaff(ward.getStaff().subList(0, 3))
                    .setRequests(List.of())
                    .build());
    // Three people work four shifts each, and the week has 21 places.
    assertThat(
            SettledWeek.of(Audited.log(fewer)).wards().get(0).gaps().stream()
                .mapToInt(Gap::getMissing)
                .sum())
        .isEqualTo(9);
  }

  private static Submission withFirstWard(Submission usual, UnaryOperator<Ward> change) {
    List<Ward> wards = usual.input().wards();
    Ward first =
        Ward.newBuilder(change.apply(wards.get(0))).setGira(new GiraSettings(5, 3, 2.0)).build();
    List<Ward> mixed =
        IntStream.range(0, wards.size()).mapToObj(i -> i == 0 ? first : wards.get(i)).toList();
    return new Submission(new WeekInput(usual.input().hospital(), mixed), usual.terms());
  }
}
