package org.wardline.ward.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.wardline.log.agent.Address.RECORDS;
import static org.wardline.log.agent.Address.TRANSPORT;
import static org.wardline.ward.agent.WardScenario.COMMUTER;
import static org.wardline.ward.agent.WardScenario.LINE;
import static org.wardline.ward.agent.WardScenario.MONDAY;
import static org.wardline.ward.agent.WardScenario.NAME;
import static org.wardline.ward.agent.WardScenario.NON_COMMUTER;
import static org.wardline.ward.agent.WardScenario.SHIFT;
import static org.wardline.ward.agent.WardScenario.STAFF;
import static org.wardline.ward.agent.WardScenario.TASK;
import static org.wardline.ward.agent.WardScenario.TOWN;
import static org.wardline.ward.agent.WardScenario.brief;
import static org.wardline.ward.agent.WardScenario.briefed;
import static org.wardline.ward.agent.WardScenario.to;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.wardline.events.AlternativesRequested;
import org.wardline.events.Ask;
import org.wardline.events.AssessmentRequested;
import org.wardline.events.AuctionOpened;
import org.wardline.events.BidAwarded;
import org.wardline.events.BidPlaced;
import org.wardline.events.BidRefused;
import org.wardline.events.BidWithheld;
import org.wardline.events.ChangeApproved;
import org.wardline.events.ChangeDeclined;
import org.wardline.events.ChangeRefused;
import org.wardline.events.ChangeRequested;
import org.wardline.events.ChangeRuled;
import org.wardline.events.ChangeSuggested;
import org.wardline.events.CostAnnounced;
import org.wardline.events.DraftChosen;
import org.wardline.events.Duty;
import org.wardline.events.ElectionCalled;
import org.wardline.events.ElectionRequested;
import org.wardline.events.InitialSolutionFound;
import org.wardline.events.LineUsers;
import org.wardline.events.LinesWithdrawn;
import org.wardline.events.News;
import org.wardline.events.OwnBestFound;
import org.wardline.events.Payment;
import org.wardline.events.Proposal;
import org.wardline.events.RangeReported;
import org.wardline.events.RollAnswered;
import org.wardline.events.RollCalled;
import org.wardline.events.RosterDrafted;
import org.wardline.events.RosterPublished;
import org.wardline.events.SeatGivenUp;
import org.wardline.events.Seats;
import org.wardline.events.SeatsRequested;
import org.wardline.events.SlotChangeRequested;
import org.wardline.events.SlotsSuggested;
import org.wardline.events.SolutionKept;
import org.wardline.events.TableEntry;
import org.wardline.events.TariffPosted;
import org.wardline.events.TokenPassed;
import org.wardline.events.TokensBid;
import org.wardline.events.TokensOffered;
import org.wardline.events.TownSeats;
import org.wardline.events.TreeExtended;
import org.wardline.events.TreeReturned;
import org.wardline.events.TurnCalled;
import org.wardline.events.VoteCast;
import org.wardline.events.WardClosed;
import org.wardline.events.WardProposal;
import org.wardline.events.WardTimedOut;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.ProtocolName;

class WardAgentTest {
  private static final String OTHER = "Maternity";
  private static final String OTHER_WARD = Address.ward(OTHER);
  private static final TableEntry ENTRY =
      TableEntry.newBuilder().setLine(LINE).setDay(MONDAY).setShift(SHIFT).build();
  private static final List<TownSeats> TABLE =
      List.of(new TownSeats(TOWN, List.of(1, 0, 0, 0, 0, 0, 0)));
  private static final TariffPosted TARIFF =
      TariffPosted.newBuilder()
          .setRound(1)
          .setRounds(2)
          .setSlope(0)
          .setTemperature(1)
          .setWork(1)
          .setTable(TABLE)
          .build();
  private static final Ask LEAVE_ENTRY =
      Ask.newBuilder()
          .setEntry(ENTRY)
          .setMostSeats(0)
          .setAlternatives(List.of())
          .setWorkLimit(1)
          .setTable(TABLE)
          .build();
  private static final ChangeSuggested SUGGESTION =
      ChangeSuggested.newBuilder().setIteration(1).setRound(1).setAsk(LEAVE_ENTRY).build();
  private static final News NO_CHANGE =
      News.newBuilder().setTable(List.of()).setMovers(List.of()).setLast(false).build();

  /** Two fallback rides, which is all that the ward could save. */
  private static final long FARE = 10_000;

  @Test
  void opensWithItsOwnBestRosterAndARequestForItsSeats() {
    briefed(ProtocolName.MARKET)
        .then(
            to(
                RECORDS,
                OwnBestFound.newBuilder()
                    .setDuties(List.of(duty(COMMUTER)))
                    .setScore(10L)
                    .setGaps(List.of())
                    .build()),
            to(TRANSPORT, new SeatsRequested(seats(1), List.of(LINE))));
  }

  @Test
  void anUnknownProtocolIsAnError() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> briefed(brief("lottery", 10)))
        .withMessageContaining("lottery");
  }

  @Test
  void publishesTheChosenDraftAndCloses() {
    WardScenario ward = briefed(ProtocolName.MARKET).given(TARIFF);
    assertThat(ward.isDone()).isFalse();

    ward.when(new DraftChosen(1))
        .then(
            to(
                RECORDS,
                RosterPublished.newBuilder().setDraft(1).setScore(0).setGaps(List.of()).build()),
            to(TRANSPORT, new WardClosed(1)));

    assertThat(ward.isDone()).isTrue();
    assertIllegal(ward, TRANSPORT, TARIFF, "Closed");
  }

  @Test
  void closesInSilenceWhenItHasTimedOut() {
    assertThat(briefed(ProtocolName.MARKET).when(new WardTimedOut()).then().isDone()).isTrue();
  }

  @Test
  void draftsAndBidsARosterThatSavesMoreThanItsPointsCost() {
    WardScenario ward = briefed(ProtocolName.MARKET).when(TARIFF);

    RosterDrafted draft = ward.thenSent(RECORDS, RosterDrafted.class);
    assertThat(draft.getRemoved()).containsExactly(duty(COMMUTER));
    assertThat(draft.getAdded()).containsExactly(duty(NON_COMMUTER));
    BidPlaced bid = ward.thenSent(TRANSPORT, BidPlaced.class);
    assertThat(bid.getDraft()).isEqualTo(draft.getDraft());
    assertThat(bid.getChange()).isEqualTo(seats(-1));
    assertThat(bid.getPoints()).isEqualTo(10);
  }

  @Test
  void withholdsABidThatWouldLeaveItsPermittedRange() {
    WardScenario ward = withoutRange(ProtocolName.MARKET).when(TARIFF);

    assertThat(ward.thenSent(TRANSPORT, BidWithheld.class).getRound()).isOne();
  }

  @Test
  void startsFromItsBidOnceThatIsAwarded() {
    BidAwarded award =
        BidAwarded.newBuilder()
            .setRound(1)
            .setDraft(1)
            .setSaving(9_000)
            .setTransportCost(0)
            .setPointsGivenUp(10)
            .build();
    List<TownSeats> empty = List.of(new TownSeats(TOWN, Collections.nCopies(7, 0)));

    WardScenario ward =
        briefed(ProtocolName.MARKET)
            .given(TARIFF, award)
            .when(TariffPosted.newBuilder(TARIFF).setRound(2).setTable(empty).build());

    assertThat(ward.thenSent(TRANSPORT, BidWithheld.class).getRound()).isEqualTo(2);
  }

  @Test
  void staysWithItsAgreedRosterWhenABidIsRefused() {
    WardScenario ward =
        briefed(ProtocolName.MARKET)
            .given(TARIFF, BidRefused.newBuilder().setRound(1).setDraft(1).build())
            .when(TariffPosted.newBuilder(TARIFF).setRound(2).build());

    assertThat(ward.thenSent(RECORDS, RosterDrafted.class).getBasedOn()).isZero();
    assertThat(ward.thenSent(TRANSPORT, BidPlaced.class).getChange()).isEqualTo(seats(-1));
  }

  @Test
  void approvesAChangeWithinItsRange() {
    Proposal proposal =
        briefed(ProtocolName.SYNCHRONIZED)
            .when(SUGGESTION)
            .thenSent(TRANSPORT, ChangeApproved.class)
            .getProposal();

    assertThat(proposal.getChange()).isEqualTo(seats(-1));
    assertThat(proposal.getPoints()).isEqualTo(10);
  }

  @Test
  void outsideItsRangeItDeclinesASuggestionAndGivesUpItsSeatOnARequest() {
    WardScenario ward = withoutRange(ProtocolName.SYNCHRONIZED);

    assertThat(ward.when(SUGGESTION).thenSent(TRANSPORT, ChangeDeclined.class).getConflict())
        .isFalse();
    assertThat(
            ward.when(new ChangeRequested(2, LEAVE_ENTRY))
                .thenSent(TRANSPORT, SeatGivenUp.class)
                .getEntry())
        .isEqualTo(ENTRY);
  }

  @Test
  void answersAManagerOnlyWhenItsTurnIsCalled() {
    String manager = Address.manager(LINE);
    WardScenario ward =
        briefed(ProtocolName.RESOURCE_MANAGERS).whenFrom(manager, SUGGESTION).then();

    ward.when(new TurnCalled(1, List.of(LINE)));

    assertThat(ward.thenSent(manager, ChangeApproved.class).getEntry()).isEqualTo(ENTRY);
  }

  @Test
  void aRollCallDropsTheIterationButNotTheNext() {
    String manager = Address.manager(LINE);
    WardScenario ward =
        briefed(ProtocolName.RESOURCE_MANAGERS).given(new TurnCalled(1, List.of(LINE)));

    ward.when(new RollCalled(1)).then(to(TRANSPORT, new RollAnswered(1)));
    ward.given(new TurnCalled(2, List.of(LINE))).whenFrom(manager, SUGGESTION).then();
    ward.whenFrom(manager, new ChangeRequested(2, LEAVE_ENTRY));

    assertThat(ward.thenSent(manager, ChangeApproved.class).getIteration()).isEqualTo(2);
  }

  @Test
  void theHolderBuildsTheTreeCallsAnElectionAndPassesTheTokenToTheWinner() {
    WardScenario ward = assessed();

    ward.when(new ElectionRequested(2, NO_CHANGE, List.of(OTHER)))
        .then(to(OTHER_WARD, new TreeExtended(2, List.of())));
    ward.whenFrom(OTHER_WARD, new TreeReturned(2, List.of()))
        .then(to(OTHER_WARD, new ElectionCalled(2, NO_CHANGE)));
    ward.whenFrom(OTHER_WARD, new VoteCast(2, OTHER, FARE + 1))
        .then(to(OTHER_WARD, new TokenPassed(2)));
  }

  @Test
  void aWardThatMovedVotesOnlyOnceItKnowsWhichDraftWasKept() {
    News moved = News.newBuilder(NO_CHANGE).setMovers(List.of(NAME)).build();
    SolutionKept kept =
        SolutionKept.newBuilder()
            .setIteration(1)
            .setDraft(0)
            .setChange(List.of())
            .setPoints(0)
            .setTransportCost(FARE)
            .setPointsGivenUp(0)
            .setToFollow(0)
            .build();
    WardScenario ward = assessed().givenFrom(OTHER_WARD, new TreeExtended(2, List.of()));

    ward.whenFrom(OTHER_WARD, new ElectionCalled(2, moved)).then();
    ward.when(kept).then(to(OTHER_WARD, new VoteCast(2, NAME, FARE)));
  }

  @Test
  void aManagerThatRefusedAChangeApprovesItForABidThatCoversItsPoints() {
    ChangeRuled ruling =
        managerThatRefused()
            .whenFrom(OTHER_WARD, new TokensBid(2, 15L))
            .andItsOwnEvents()
            .thenSent(TRANSPORT, ChangeRuled.class);

    assertThat(ruling.getProposals()).map(WardProposal::getWard).containsExactly(OTHER, NAME);
    assertThat(ruling.getPayments())
        .containsExactly(new Payment(NAME, 10L), new Payment(OTHER, -10L));
  }

  @Test
  void aManagerRulesAgainstABidThatFallsShort() {
    ChangeRuled ruling =
        managerThatRefused()
            .whenFrom(OTHER_WARD, new TokensBid(2, 9L))
            .andItsOwnEvents()
            .thenSent(TRANSPORT, ChangeRuled.class);

    assertThat(ruling.getProposals()).isEmpty();
    assertThat(ruling.getPayments()).isEmpty();
  }

  @Test
  void anEventThatTheStateDoesNotAllowIsAnError() {
    ElectionRequested election = new ElectionRequested(2, NO_CHANGE, List.of(OTHER));

    assertIllegal(assessed(), OTHER_WARD, new VoteCast(2, OTHER, FARE), "Idle");
    assertIllegal(
        assessed().given(election), OTHER_WARD, new ElectionCalled(2, NO_CHANGE), "BuildingTree");
    assertIllegal(assessed(), OTHER_WARD, new TreeReturned(2, List.of()), "Outside");
    assertIllegal(assessed(), OTHER_WARD, new TokensBid(2, 5L), "Idle");
    assertIllegal(assessed(), OTHER_WARD, new TokensOffered(2, 5L), "Idle");
    assertIllegal(assessed(), OTHER_WARD, new ChangeRefused(2), "Idle");
  }

  @Test
  void noEventToTransportNamesAPerson() {
    List<WardScenario> wards =
        List.of(
            briefed(ProtocolName.MARKET)
                .given(TariffPosted.newBuilder(TARIFF).setTableShare(1.0).build()),
            briefed(ProtocolName.POOL)
                .given(
                    new LinesWithdrawn(1, List.of(ENTRY)),
                    AlternativesRequested.newBuilder()
                        .setIteration(1)
                        .setCount(2)
                        .setWorkLimit(1)
                        .build()),
            briefed(ProtocolName.CONCURRENT).given(SUGGESTION),
            briefed(ProtocolName.TOKEN).given(new AuctionOpened(1, LEAVE_ENTRY, 300L)));
    String[] idsAndNames =
        STAFF.stream()
            .flatMap(person -> Stream.of(person.getId(), person.getName()))
            .toArray(String[]::new);

    for (WardScenario ward : wards) {
      ward.when(new DraftChosen(1));
      assertThat(ward.everSentTo(RECORDS).toString()).contains(COMMUTER, NON_COMMUTER);
      assertThat(ward.everSentTo(TRANSPORT).toString()).contains(TOWN).doesNotContain(idsAndNames);
    }
  }

  private static WardScenario withoutRange(ProtocolName protocol) {
    return briefed(brief(protocol.text(), 0));
  }

  /** A ward in stage I of the token protocol, which waits for the other ward's cost. */
  private static WardScenario awaitingCost() {
    AssessmentRequested request =
        AssessmentRequested.newBuilder()
            .setIteration(1)
            .setUsers(List.of(new LineUsers(LINE, List.of(NAME, OTHER))))
            .setTable(TABLE)
            .setTokens(300)
            .setWorkLimit(0.1)
            .build();
    return briefed(ProtocolName.TOKEN).given(request).andItsOwnEvents();
  }

  /** A ward after stage I. The other ward manages their line. */
  private static WardScenario assessed() {
    WardScenario ward =
        awaitingCost()
            .givenFrom(
                OTHER_WARD,
                new CostAnnounced(1, Long.MAX_VALUE),
                new SlotsSuggested(1, LINE, List.of(ENTRY)));
    ward.thenSent(TRANSPORT, InitialSolutionFound.class);
    return ward;
  }

  /** The other ward gains more than this one loses, but less in proportion to its cost range. */
  private static WardScenario managerThatRefused() {
    Proposal proposal =
        Proposal.newBuilder()
            .setDraft(1)
            .setChange(seats(-1))
            .setPoints(0)
            .setAlongside(List.of())
            .build();
    SlotChangeRequested request =
        SlotChangeRequested.newBuilder()
            .setIteration(2)
            .setAsk(LEAVE_ENTRY)
            .setProposal(proposal)
            .setExpectedGain(2_000)
            .build();
    return awaitingCost()
        .givenFrom(OTHER_WARD, new CostAnnounced(1, 0L))
        .andItsOwnEvents()
        .givenFrom(OTHER_WARD, new RangeReported(1, LINE, 100L))
        .whenFrom(OTHER_WARD, request)
        .andItsOwnEvents()
        .then(to(OTHER_WARD, new ChangeRefused(2)));
  }

  private static void assertIllegal(
      WardScenario ward, String sender, SpecificRecord body, String state) {
    assertThatIllegalStateException()
        .isThrownBy(() -> ward.whenFrom(sender, body))
        .withMessageContainingAll(body.getSchema().getName(), "in the state " + state);
  }

  private static Duty duty(String person) {
    return Duty.newBuilder().setPerson(person).setDay(MONDAY).setShift(SHIFT).setTask(TASK).build();
  }

  private static List<Seats> seats(int count) {
    return List.of(
        Seats.newBuilder().setDay(MONDAY).setShift(SHIFT).setTown(TOWN).setCount(count).build());
  }
}
