package org.wardline.ward.protocol.shared;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Baseline;
import org.wardline.events.ClaimsCalled;
import org.wardline.events.ClaimsClosed;
import org.wardline.events.ClaimsMade;
import org.wardline.events.Duty;
import org.wardline.events.Event;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.SharingAnnounced;
import org.wardline.events.ShiftsClaimed;
import org.wardline.events.StandingClaims;
import org.wardline.events.WantedShift;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.log.agent.StateCheck;
import org.wardline.negotiation.week.Week;

/**
 * One ward's part in settling the shifts of shared people.
 *
 * <pre>
 * WardBriefed   it sends ShiftsClaimed to each partner, and then SharingAnnounced
 * ClaimsCalled  it sends ShiftsClaimed to each partner, and then ClaimsMade
 * ClaimsClosed  its people's shifts are fixed
 * </pre>
 *
 * Each call names the claims that count, and the ward acts only once it has those. So it does not
 * matter what came first, or what a partner still sent as it timed out.
 */
public final class Claimant {
  /**
   * The end of the turns.
   *
   * @param brief the ward's brief, with its shared people's shifts fixed
   */
  public record Outcome(WardBriefed brief, Event cause) {}

  private record ClaimsId(String sender, int pass) {}

  private final WardBriefed brief;
  private final Ward ward;
  private final Week week;
  private final Outbox outbox;
  private final ClaimSearch search;
  private final List<String> partners;
  private final Map<ClaimsId, ShiftsClaimed> received = new HashMap<>();
  private List<PastShift> held = List.of();
  private @Nullable Event openCall;

  public Claimant(WardBriefed brief, Outbox outbox) {
    this.brief = brief;
    this.outbox = outbox;
    ward = brief.getWard();
    week = new Week(brief.getHospital().getCalendar());
    search = new ClaimSearch(brief);
    partners =
        ward.getStaff().stream()
            .flatMap(it -> it.getOtherWards().stream())
            .distinct()
            .sorted()
            .toList();
  }

  public void announce(Event cause) {
    claim(0, search.opening(), List.of(), cause);
    outbox.send(Address.TRANSPORT, cause, new SharingAnnounced(partners));
  }

  /** Returns the outcome, once there is one. */
  public Optional<Outcome> receive(Event event) {
    if (event.getBody() instanceof ShiftsClaimed claims) {
      received.put(new ClaimsId(event.getSender(), claims.getPass()), claims);
    } else {
      openCall = event;
    }
    Event call = openCall;
    if (call == null) {
      return Optional.empty();
    }
    if (call.getBody() instanceof ClaimsClosed closed) {
      return hasAll(closed.getStanding())
          ? Optional.of(new Outcome(fixed(closed.getStanding()), call))
          : Optional.empty();
    }
    if (!(call.getBody() instanceof ClaimsCalled turn)) {
      throw StateCheck.illegalMove(this, call);
    }
    if (hasAll(turn.getStanding())) {
      openCall = null;
      takeTurn(turn, call);
    }
    return Optional.empty();
  }

  /** In the last pass nobody asks or makes room, so whatever is left over is taken up. */
  private void takeTurn(ClaimsCalled turn, Event cause) {
    boolean isLast = turn.getPass() == turn.getPasses();
    ClaimSearch.Aim aim = search.aimOf(turn.getPass());
    List<PastShift> elsewhere = heldBy(turn.getStanding());
    List<PastShift> immovable = immovable(turn.getStanding());
    List<Duty> roster =
        search.hold(aim, elsewhere, isLast ? List.of() : wantedBy(turn.getStanding()));
    boolean asks = !isLast && immovable.size() < elsewhere.size();
    claim(turn.getPass(), roster, asks ? search.want(aim, roster, immovable) : List.of(), cause);
    outbox.send(Address.TRANSPORT, cause, new ClaimsMade(turn.getPass()));
  }

  /** A partner hears only of the people whom it has too. */
  private void claim(int pass, List<Duty> roster, List<WantedShift> wanted, Event cause) {
    held = SharedPeople.shiftsIn(ward, roster);
    for (String partner : partners) {
      Set<String> ids = SharedPeople.sharedWith(ward, partner);
      outbox.send(
          Address.ward(partner),
          cause,
          new ShiftsClaimed(
              pass,
              held.stream().filter(it -> ids.contains(it.getPerson())).toList(),
              wanted.stream().filter(it -> ids.contains(it.getShift().getPerson())).toList()));
    }
  }

  /** Of a person's wards that still take part, the first by name judges their floors. */
  private WardBriefed fixed(List<StandingClaims> standing) {
    List<String> before =
        standing.stream()
            .filter(it -> !it.getTimedOut() && it.getWard().compareTo(ward.getName()) < 0)
            .map(StandingClaims::getWard)
            .toList();
    List<String> judgedElsewhere =
        ward.getStaff().stream()
            .filter(it -> !Collections.disjoint(it.getOtherWards(), before))
            .map(Person::getId)
            .toList();
    Ward fixed =
        SharedPeople.fixedTo(SharedPeople.around(ward, heldBy(standing), week), held, week);
    return WardBriefed.newBuilder(brief)
        .setWard(SharedPeople.withoutFloorsOf(fixed, judgedElsewhere))
        .build();
  }

  private boolean hasAll(List<StandingClaims> standing) {
    return standing.stream().map(Claimant::id).allMatch(received::containsKey);
  }

  private List<PastShift> heldBy(List<StandingClaims> standing) {
    return standing.stream().flatMap(it -> claims(it).getHeld().stream()).toList();
  }

  private List<WantedShift> wantedBy(List<StandingClaims> standing) {
    return standing.stream()
        .filter(it -> !it.getTimedOut())
        .flatMap(it -> claims(it).getWanted().stream())
        .toList();
  }

  /** The shifts that are frozen, or that a ward holds which takes no more turns. */
  private List<PastShift> immovable(List<StandingClaims> standing) {
    Instant frozenUntil =
        Optional.ofNullable(ward.getBaseline()).map(Baseline::getFrozenUntil).orElse(Instant.MIN);
    return standing.stream()
        .flatMap(
            partner ->
                claims(partner).getHeld().stream()
                    .filter(
                        it ->
                            partner.getTimedOut()
                                || week.slot(it.getDay(), it.getShift())
                                    .start()
                                    .isBefore(frozenUntil)))
        .toList();
  }

  private ShiftsClaimed claims(StandingClaims standing) {
    return requireNonNull(received.get(id(standing)));
  }

  private static ClaimsId id(StandingClaims standing) {
    return new ClaimsId(Address.ward(standing.getWard()), standing.getPass());
  }
}
