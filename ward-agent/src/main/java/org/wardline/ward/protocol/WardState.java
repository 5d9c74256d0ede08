package org.wardline.ward.protocol;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Duty;
import org.wardline.events.Event;
import org.wardline.events.OwnBestFound;
import org.wardline.events.Proposal;
import org.wardline.events.RosterDrafted;
import org.wardline.events.RosterPublished;
import org.wardline.events.Seats;
import org.wardline.events.SeatsRequested;
import org.wardline.events.TownSeats;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.log.agent.ProtocolName;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.ward.roster.Commutes;
import org.wardline.ward.roster.PermittedRange;
import org.wardline.ward.roster.Roster;
import org.wardline.ward.roster.SeatPrices;
import org.wardline.ward.roster.WardProblem;
import org.wardline.ward.roster.WardRepair;

/**
 * What a ward keeps in every protocol: its problem, its drafts, and its copy of the seats table.
 * Each draft goes into the ward's private records before it is offered, so the log always holds the
 * roster that was last agreed, even if the ward is never heard from again.
 */
public final class WardState {
  private static final int MOVES_PER_PERSON = 1_400;

  private final WardBriefed brief;
  private final Outbox outbox;
  private final WardProblem problem;
  private final TransportNetwork network;
  private final Commutes commutes;
  private final SeatsTable table;
  private final SplittableRandom seeds;
  private final List<Roster> drafts = new ArrayList<>();
  private List<Roster> smallestRepairs = List.of();
  private @Nullable PermittedRange range;
  private int agreedDraft;
  private long unreportedWork;

  public WardState(WardBriefed brief, Outbox outbox) {
    Ward ward = brief.getWard();
    this.brief = brief;
    this.outbox = outbox;
    this.problem = WardProblem.of(brief.getHospital(), ward);
    this.network = new TransportNetwork(brief.getHospital());
    this.commutes = new Commutes(network, ward.getStaff());
    this.table = new SeatsTable(network);
    long runSeed = new SplittableRandom(brief.getTerms().getSeed()).nextLong();
    this.seeds = new SplittableRandom(runSeed ^ ward.getName().hashCode());
  }

  /** Finds the own best roster, which is draft 0, and returns the request for its seats. */
  public SeatsRequested openWithOwnBest(Event cause) {
    double effort = brief.getTerms().getEffort();
    if (ProtocolName.of(brief.getTerms()) == ProtocolName.REPAIR) {
      smallestRepairs =
          new WardRepair(brief.getHospital(), problem).smallest(seeds.nextLong(), effort);
    }
    Roster best =
        smallestRepairs.isEmpty()
            ? problem.ownBest(seeds.nextLong(), effort)
            : smallestRepairs.get(0);
    drafts.add(best);
    outbox.send(
        Address.RECORDS,
        cause,
        OwnBestFound.newBuilder()
            .setDuties(best.duties())
            .setScore(best.score())
            .setGaps(problem.gaps(best))
            .setAgencyShifts(best.agencyShifts())
            .build());
    return new SeatsRequested(
        commutes.seats(best).changeFrom(new SeatsTable(network)),
        network.lines().stream().map(Line::name).toList());
  }

  /** A seed for one search, which follows from the run's. */
  public long nextSeed() {
    return seeds.nextLong();
  }

  public WardBriefed brief() {
    return brief;
  }

  public WardProblem problem() {
    return problem;
  }

  public TransportNetwork network() {
    return network;
  }

  /** What the hospital pays for one point, in minor units. */
  public double pointPrice() {
    return Money.pointPrice(brief.getHospital());
  }

  public Commutes commutes() {
    return commutes;
  }

  /** The ward's copy, which is only as new as the rows that it was last sent. */
  public SeatsTable table() {
    return table;
  }

  public Roster draft(int number) {
    return drafts.get(number);
  }

  public Roster agreed() {
    return drafts.get(agreedDraft);
  }

  public void updateTable(List<TownSeats> rows) {
    rows.forEach(table::setRow);
  }

  /** Searches within the permitted range. The prices hold the seats of the roster to start from. */
  public Roster search(Roster from, SeatPrices prices, double temperature, double work) {
    return search(from, prices, pointPrice(), temperature, work);
  }

  /** The same, at another price for a point than the hospital's. */
  public Roster search(
      Roster from, SeatPrices prices, double pointPrice, double temperature, double work) {
    long moves = Math.round(work * MOVES_PER_PERSON * brief.getWard().getStaff().size());
    unreportedWork += moves;
    return problem.respond(
        from, permittedRange(), prices, pointPrice, temperature, moves, seeds.nextLong());
  }

  /** Of the equally small repairs in the permitted range, the one with the lowest total. */
  public Roster cheapestRepair() {
    Roster cheapest = agreed();
    double lowestTotal = 0;
    for (Roster repair : smallestRepairs.stream().filter(permittedRange()::contains).toList()) {
      double points = pointPrice() * (agreed().score() - repair.score());
      double total = new PricedTable(table, 0).add(seatChange(repair)) + points;
      if (total < lowestTotal) {
        lowestTotal = total;
        cheapest = repair;
      }
    }
    return cheapest;
  }

  /** No roster outside it may be drafted. */
  public PermittedRange permittedRange() {
    if (range == null) {
      range = problem.rangeBelow(drafts.get(0));
    }
    return range;
  }

  /** Whether a roster that no search led to may take the place of the agreed one. */
  public boolean mayBid(Roster roster) {
    return problem.mayReplace(roster, agreed(), permittedRange());
  }

  /** Counts work that was no search, as so many moves. */
  public void addWork(long moves) {
    unreportedWork += moves;
  }

  /** The moves that searches have tried since the last call. */
  public long takeUnreportedWork() {
    long work = unreportedWork;
    unreportedWork = 0;
    return work;
  }

  /** Drafts the roster, and puts it in the terms that the transport agent may know. */
  public Proposal propose(Roster roster, Event cause) {
    return Proposal.newBuilder()
        .setDraft(addDraft(roster, agreedDraft, cause))
        .setChange(seatChange(roster))
        .setPoints(agreed().score() - roster.score())
        .setAlongside(List.of())
        .build();
  }

  public int seatsOn(LineEntry entry, Roster roster) {
    return entry.riders(commutes.seats(roster));
  }

  /** The seats that the roster takes and gives up, against the agreed draft. */
  public List<Seats> seatChange(Roster roster) {
    return commutes.seats(roster).changeFrom(commutes.seats(agreed()));
  }

  /** Puts the roster in the ward's records as a change to an earlier draft, and numbers it. */
  public int addDraft(Roster roster, int basedOn, Event cause) {
    int number = drafts.size();
    drafts.add(roster);
    List<Duty> before = drafts.get(basedOn).duties();
    List<Duty> after = roster.duties();
    outbox.send(
        Address.RECORDS,
        cause,
        RosterDrafted.newBuilder()
            .setDraft(number)
            .setBasedOn(basedOn)
            .setRemoved(without(before, after))
            .setAdded(without(after, before))
            .setScore(roster.score())
            .build());
    return number;
  }

  public void agree(int draft) {
    agreedDraft = draft;
  }

  public void publish(int draft, Event cause) {
    Roster roster = drafts.get(draft);
    outbox.send(
        Address.RECORDS,
        cause,
        RosterPublished.newBuilder()
            .setDraft(draft)
            .setScore(roster.score())
            .setGaps(problem.gaps(roster))
            .setAgencyShifts(roster.agencyShifts())
            .build());
  }

  private static List<Duty> without(List<Duty> duties, List<Duty> others) {
    Set<Duty> excluded = new HashSet<>(others);
    return duties.stream().filter(duty -> !excluded.contains(duty)).toList();
  }
}
