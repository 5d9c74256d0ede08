package org.wardline.replay.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardline.events.Event;
import org.wardline.events.Hospital;
import org.wardline.events.Loss;
import org.wardline.events.PastSeats;
import org.wardline.events.Ward;
import org.wardline.events.Weekday;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.Samples;
import org.wardline.planning.carry.GivenUp;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.replay.Audited;

/** The cap on what one person gives up, in a week that follows another. */
class CapTest {
  private static final int CAP = 10;

  @ParameterizedTest
  @MethodSource(Samples.PROTOCOLS)
  void everyProtocolKeepsIt(String protocol) {
    Submission usual = Samples.submission(protocol);
    Hospital hospital = usual.input().hospital();
    List<Ward> wards = usual.input().wards().stream().map(CapTest::capped).toList();
    Hospital following =
        Hospital.newBuilder(hospital)
            .setLastRides(List.of(new PastSeats(Weekday.MONDAY, "Night", "Hill", 2)))
            .build();

    List<Event> log = Audited.log(new Submission(new WeekInput(following, wards), usual.terms()));

    assertThat(SettledWeek.of(log).wards())
        .flatMap(ward -> GivenUp.in(hospital, ward))
        .allMatch(person -> person.inWeeks(4) <= CAP);
  }

  @Test
  void theAuditObjectsToADraftThatPassesIt() {
    assertThatThrownBy(() -> Runs.auditDraftsOfA(CapTest::capped))
        .hasMessageContaining("but their cap leaves");
  }

  /** Two people have used their cap up already. */
  private static Ward capped(Ward ward) {
    LocalDate lastWeek = Samples.SUNDAY.minusWeeks(1);
    List<Loss> losses =
        Stream.of("n0", "n3").map(id -> new Loss(id, lastWeek, (long) CAP)).toList();
    return Ward.newBuilder(ward).setMaxPersonLoss(CAP).setLosses(losses).build();
  }
}
