package org.wardline.replay.protocols;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.events.AgencyOffer;
import org.wardline.events.Event;
import org.wardline.events.Gap;
import org.wardline.events.Preference;
import org.wardline.events.Ward;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.InMemoryNetwork;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.Samples;
import org.wardline.planning.SharingWards;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.replay.Audited;
import org.wardline.replay.audit.Audit;
import org.wardline.replay.rerun.Rerun;

/** Ann works in the wards W and X. */
class SeveralWardsTest {
  private final SharingWards wards =
      new SharingWards().ward("W", "ann", "bea").ward("X", "ann", "cleo");

  @ParameterizedTest
  @MethodSource(Samples.PROTOCOLS)
  void sheGoesWhereSheClosesAGap(String protocol) {
    wards
        .needs("W", "Morning", 0)
        .wish("W", "ann", Preference.ASK, 0)
        .wish("W", "bea", Preference.DISLIKE, 0);
    wards.needs("X", "Morning", 0).wish("X", "cleo", Preference.REFUSE, 0);
    List<Event> log = Runs.audited(wards.week(), Runs.terms(protocol));

    assertThat(SharingWards.duties(SettledWeek.of(log)))
        .containsExactly("W bea 0 Morning", "X ann 0 Morning");
    assertThat(Rerun.of(log).difference()).isEmpty();
  }

  @Test
  void sheClosesAGapBeforeSheSavesAHire() {
    wards.ward("W", "ann").ward("X", "ann").needs("W", "Morning", 0).needs("X", "Morning", 0);
    List<AgencyOffer> bank = List.of(new AgencyOffer("Bank", List.of(), List.of(), null, 30_000L));
    WeekInput input =
        wards
            .week()
            .withEachWard(
                it ->
                    it.getName().equals("W") ? Ward.newBuilder(it).setAgencies(bank).build() : it);
    SettledWeek week = SettledWeek.of(Runs.audited(input, Runs.terms("none")));

    assertThat(SharingWards.duties(week)).containsExactly("X ann 0 Morning");
    assertThat(week.hasGaps()).isFalse();
  }

  @Test
  void eachShiftThenGoesWhereItIsWorthMost() {
    wards.needs("W", "Morning", 0, 1).needs("X", "Morning", 0, 1);
    wards.wish("W", "ann", Preference.LIKE, 0).wish("W", "ann", Preference.ASK, 1);
    wards.wish("X", "ann", Preference.ASK, 0).wish("X", "ann", Preference.LIKE, 1);

    assertThat(SharingWards.duties(run()))
        .containsExactly(
            "W bea 0 Morning", "W ann 1 Morning", "X ann 0 Morning", "X cleo 1 Morning");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void aWardThatNeedsHerOnEitherDayLeavesTheDayThatTheOtherNeeds(int day) {
    wards.contract("bea", 0, 1).needs("W", "Morning", 0, 2);
    wards.needs("X", "Morning", day).wish("X", "cleo", Preference.REFUSE, day);

    assertThat(run().hasGaps()).isFalse();
  }

  @Test
  void herRestAndHerMaximumHoldAcrossWards() {
    wards.ward("W", "ann").ward("X", "ann").contract("ann", 0, 3);
    wards
        .needs("W", "Night", 0)
        .needs("X", "Morning", 1)
        .needs("W", "Morning", 3, 4)
        .needs("X", "Morning", 5, 6);

    assertThat(SharingWards.duties(run()))
        .hasSize(3)
        .filteredOn(List.of("W ann 0 Night", "X ann 1 Morning")::contains)
        .hasSizeLessThan(2);
  }

  @ParameterizedTest
  @CsvSource({"4, 0", "5, 1"})
  void herMinimumIsJudgedOnceOnAllHerShifts(int fewest, int missing) {
    wards.contract("ann", fewest, 5).needs("W", "Morning", 0, 1).needs("X", "Morning", 2, 3);
    wards.wish("W", "bea", Preference.ASK, 0, 1).wish("X", "cleo", Preference.ASK, 2, 3);

    assertThat(run().wards().stream().flatMap(it -> it.gaps().stream()).map(Gap::getMissing))
        .isEqualTo(Collections.nCopies(missing, 1));
  }

  @Test
  void aWardHearsOnlyOfItsOwnPeopleAndTransportOfNobody() {
    wards.ward("X", "ann", "cleo", "dora").ward("Y", "dora").contract("cleo", 0, 1);
    wards
        .needs("W", "Morning", 0, 1)
        .needs("X", "Morning", 0, 1, 2)
        .needs("X", "Night", 0, 1, 2)
        .needs("Y", "Morning", 0);
    Map<String, String> heard =
        run().events().stream()
            .filter(it -> !it.getSender().equals(Address.BATCH))
            .collect(
                groupingBy(Event::getRecipient, mapping(it -> it.getBody().toString(), joining())));

    assertThat(heard.get("ward/W")).contains("\"ann\"").doesNotContain("cleo", "dora");
    assertThat(heard.get("ward/Y")).contains("\"dora\"").doesNotContain("\"ann\"", "cleo");
    assertThat(heard.get(Address.TRANSPORT) + heard.get(Address.BILLING))
        .doesNotContain("\"ann\"", "bea", "cleo", "dora");
  }

  @Test
  void theOtherWardGetsItsRosterWheneverOneFallsSilent() {
    wards.needs("W", "Morning", 0, 1).needs("X", "Morning", 0, 1).contract("ann", 1, 5);
    wards.wish("W", "ann", Preference.ASK, 0).wish("X", "ann", Preference.ASK, 0, 1);
    List<Event> inputs = new Submission(wards.week(), NightAndMorning.TERMS).events("silent", 1);
    for (Event first : InMemoryNetwork.run(inputs, Agents.ALL, 1, it -> true)) {
      if (Address.isWard(first.getSender())) {
        List<Event> log =
            InMemoryNetwork.run(
                inputs,
                Agents.ALL,
                1,
                it ->
                    !it.getSender().equals(first.getSender())
                        || it.getSequence() < first.getSequence());
        SettledWeek week = SettledWeek.of(log);

        assertThat(Audit.of(log).fault()).as(Events.describe(first)).isEmpty();
        assertThat(Rerun.of(log).difference()).isEmpty();
        assertThat(week.wards())
            .filteredOn(it -> !it.outcome().getTimedOut())
            .singleElement()
            .satisfies(it -> assertThat(it.gaps()).isEmpty());
        assertThat(SharingWards.duties(week).stream().map(it -> it.substring(2)))
            .doesNotHaveDuplicates();
      }
    }
  }

  private SettledWeek run() {
    return SettledWeek.of(Audited.log(new Submission(wards.week(), NightAndMorning.TERMS)));
  }
}
