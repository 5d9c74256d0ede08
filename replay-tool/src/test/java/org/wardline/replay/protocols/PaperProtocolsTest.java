package org.wardline.replay.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.planning.Samples.living;
import static org.wardline.planning.week.SettledWeek.bodies;
import static org.wardline.replay.protocols.Runs.audited;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.events.ChangeApproved;
import org.wardline.events.ChangeDeclined;
import org.wardline.events.ChangeSuggested;
import org.wardline.events.Event;
import org.wardline.events.FirstGuess;
import org.wardline.events.Hospital;
import org.wardline.events.PoolSearch;
import org.wardline.events.PoolSearched;
import org.wardline.events.ProtocolOptions;
import org.wardline.events.SlotsSuggested;
import org.wardline.events.TableEntry;
import org.wardline.events.TokensPaid;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.events.Weekday;
import org.wardline.events.WeeklySlot;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Events;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.Samples;
import org.wardline.planning.week.Agreement;
import org.wardline.planning.week.SettledWeek;

/** What each of the paper's protocols promises. Every run here also passes the audit. */
class PaperProtocolsTest {

  @ParameterizedTest
  @MethodSource(Runs.PAPERS_PROTOCOLS)
  void savesATenthAndItsAgreementsLeadToTheSettledWeek(String protocol) {
    List<Event> log = audited(protocol);

    SettledWeek week = SettledWeek.of(log);
    assertThat(week.total()).isLessThan(week.settlement().getInitialTransportCost() * 9 / 10);
    List<Agreement> agreements = Agreement.in(log);
    Agreement last = agreements.get(agreements.size() - 1);
    assertThat(last.transportCost()).isEqualTo(week.settlement().getTransportCost());
    assertThat(agreements.stream().mapToLong(Agreement::points).sum())
        .isEqualTo(week.pointsGivenUp());
    assertThat(log.stream().mapToLong(Events::work).sum()).isPositive();
  }

  @ParameterizedTest
  @MethodSource(Runs.PAPERS_PROTOCOLS)
  void onlyAWardsOwnBriefAndRecordsNameItsPeople(String protocol) {
    assertThat(audited(protocol))
        .filteredOn(event -> !event.getRecipient().equals(Address.RECORDS))
        .filteredOn(event -> !(event.getBody() instanceof WardBriefed))
        .noneMatch(event -> event.getBody().toString().matches(".*(Nurse |\"n\\d\"|LIKE).*"));
  }

  @ParameterizedTest
  @MethodSource(Runs.PAPERS_PROTOCOLS)
  void endsWhenWardsHaveLittleOrNothingInCommon(String protocol) {
    WeekInput sample = Runs.input();
    Ward east = living(sample.wards().get(0), "Hill");
    Ward west = living(sample.wards().get(1), "Port");
    Ward walkers = living(sample.wards().get(2), null);
    Hospital freePoints = Hospital.newBuilder(sample.hospital()).setPointPrice(0).build();

    for (WeekInput input :
        List.of(
            new WeekInput(sample.hospital(), List.of(east, west, walkers)),
            new WeekInput(sample.hospital(), List.of(walkers)),
            new WeekInput(freePoints, List.of(east)))) {
      SettledWeek week = SettledWeek.of(audited(input, Runs.terms(protocol)));
      assertThat(week.total()).isLessThanOrEqualTo(week.settlement().getInitialTransportCost());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"synchronized", "concurrent", "resource-managers"})
  void staysWithinTheHospitalsRange(String protocol) {
    assertThat(SettledWeek.of(audited(protocol)).pointsGivenUp()).isGreaterThan(40);

    List<Event> log = audited(protocol, ProtocolOptions.newBuilder().setHospitalRange(40L));

    assertThat(SettledWeek.of(log).pointsGivenUp()).isBetween(1L, 40L);
  }

  @Test
  void onlyConcurrentLoopsShareAnIteration() {
    assertThat(mostLoopsInAnIteration(audited("synchronized"))).isOne();
    assertThat(mostLoopsInAnIteration(audited("concurrent"))).isGreaterThan(1);
  }

  @Test
  void aWardCombinesProposalsToTwoManagersOrDeclinesTheConflict() {
    List<Event> log =
        LongStream.range(0, 10)
            .mapToObj(seed -> Runs.terms("resource-managers").setSeed(seed))
            .flatMap(terms -> audited(Runs.largerInput(), terms).stream())
            .toList();

    assertThat(bodies(log, ChangeApproved.class))
        .anyMatch(approval -> !approval.getProposal().getAlongside().isEmpty());
    assertThat(bodies(log, ChangeDeclined.class)).anyMatch(ChangeDeclined::getConflict);
  }

  @Test
  void thePoolIsSearchedCompletelyThenByClimbingThenWithATabuList() {
    List<Event> log = audited(Runs.input(), Runs.terms("pool").setEffort(0.1));

    assertThat(bodies(log, PoolSearched.class).stream().map(PoolSearched::getMethod).distinct())
        .containsExactly(PoolSearch.COMPLETE, PoolSearch.HILL_CLIMBING, PoolSearch.TABU);
  }

  @Test
  void steeringCanBeSwitchedOff() {
    assertThat(audited("pool").stream().map(Events::kind))
        .contains("LinesWithdrawn", "SeatsAvailable");
    assertThat(
            audited("pool", ProtocolOptions.newBuilder().setSteering(false)).stream()
                .map(Events::kind))
        .doesNotContain("LinesWithdrawn", "SeatsAvailable");
  }

  @Test
  void managersSuggestTheGivenSlots() {
    List<WeeklySlot> given = List.of(new WeeklySlot(Weekday.MONDAY, "Night"));
    List<Event> log =
        audited(
            "token",
            ProtocolOptions.newBuilder().setFirstGuess(FirstGuess.GIVEN).setGivenSlots(given));

    assertThat(bodies(log, SlotsSuggested.class))
        .isNotEmpty()
        .allMatch(
            it ->
                it.getSlots().contains(new TableEntry(it.getLine(), Samples.DAYS.get(1), "Night")));
  }

  @Test
  void bidTokensChangeHandsAndAreConserved() {
    List<TokensPaid> payments = bodies(Runs.withBids(), TokensPaid.class);

    assertThat(payments).isNotEmpty();
    assertThat(payments.stream().mapToLong(TokensPaid::getTokens).sum()).isZero();
  }

  private static int mostLoopsInAnIteration(List<Event> log) {
    Map<Integer, Set<TableEntry>> entries = new HashMap<>();
    for (ChangeSuggested hint : bodies(log, ChangeSuggested.class)) {
      entries
          .computeIfAbsent(hint.getIteration(), it -> new HashSet<>())
          .add(hint.getAsk().getEntry());
    }
    return entries.values().stream().mapToInt(Set::size).max().orElseThrow();
  }
}
