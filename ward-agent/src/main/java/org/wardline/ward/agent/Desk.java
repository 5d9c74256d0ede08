package org.wardline.ward.agent;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.wardline.events.Duty;
import org.wardline.events.Event;
import org.wardline.events.OwnBestFound;
import org.wardline.events.RosterDrafted;
import org.wardline.events.RosterPublished;
import org.wardline.events.Seats;
import org.wardline.events.SeatsRequested;
import org.wardline.events.TownSeats;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.Network;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.ward.roster.Roster;
import org.wardline.ward.roster.WardProblem;

/**
 * What a ward keeps in every protocol: its problem, its drafts, and its copy of the seats table.
 * Each draft goes into the ward's private records before it is offered, so the log always holds the
 * roster that was last agreed, even if the ward is never heard from again.
 */
final class Desk {
  private static final int MOVES_PER_PERSON = 1_400;

  /** A draft in the terms that the transport agent may know, against the agreed draft. */
  record Offer(int draft, List<Seats> change, long points) {}

  private final WardBriefed brief;
  private final Outbox outbox;
  private final WardProblem problem;
  private final Network network;
  private final Commutes commutes;
  private final SeatsTable table;
  private final SplittableRandom seeds;
  private final List<Roster> drafts = new ArrayList<>();
  private int agreed;

  Desk(WardBriefed brief, Outbox outbox) {
    Ward ward = brief.getWard();
    this.brief = brief;
    this.outbox = outbox;
    this.problem = WardProblem.of(brief.getHospital(), ward);
    this.network = new Network(brief.getHospital());
    this.commutes = new Commutes(network, ward.getStaff());
    this.table = new SeatsTable(network);
    long runSeed = new SplittableRandom(brief.getTerms().getSeed()).nextLong();
    this.seeds = new SplittableRandom(runSeed ^ ward.getName().hashCode());
  }

  /** Finds draft 0, and returns the request for its seats. */
  SeatsRequested openWithOwnBest(Event cause) {
    Roster best = problem.ownBest(seeds.nextLong(), brief.getTerms().getEffort());
    drafts.add(best);
    outbox.send(
        Address.RECORDS, cause, new OwnBestFound(best.duties(), best.score(), problem.gaps(best)));
    return new SeatsRequested(
        commutes.seats(best).changeFrom(new SeatsTable(network)),
        network.lines().stream().map(Line::name).toList());
  }

  Roster agreed() {
    return drafts.get(agreed);
  }

  void update(List<TownSeats> rows) {
    rows.forEach(table::setRow);
  }

  /** Searches from the agreed draft, whose seats the table holds, within the permitted range. */
  Roster search(double slope, double temperature, double work) {
    int staff = brief.getWard().getStaff().size();
    return problem.respond(
        agreed(),
        drafts.get(0).score() - (long) brief.getWard().getMaxQualityLoss() * staff,
        commutes.prices(new PricedTable(table, slope)),
        Money.pointPrice(brief.getHospital()),
        temperature,
        Math.round(work * MOVES_PER_PERSON * staff),
        seeds.nextLong());
  }

  Offer draft(Roster roster, Event cause) {
    int number = drafts.size();
    drafts.add(roster);
    List<Duty> before = agreed().duties();
    List<Duty> after = roster.duties();
    outbox.send(
        Address.RECORDS,
        cause,
        new RosterDrafted(
            number, agreed, without(before, after), without(after, before), roster.score()));
    return new Offer(
        number,
        commutes.seats(roster).changeFrom(commutes.seats(agreed())),
        agreed().score() - roster.score());
  }

  void agree(int draft) {
    agreed = draft;
  }

  void publish(int draft, Event cause) {
    Roster roster = drafts.get(draft);
    outbox.send(
        Address.RECORDS, cause, new RosterPublished(draft, roster.score(), problem.gaps(roster)));
  }

  private static List<Duty> without(List<Duty> duties, List<Duty> others) {
    Set<Duty> excluded = new HashSet<>(others);
    return duties.stream().filter(duty -> !excluded.contains(duty)).toList();
  }
}
