package org.wardline.replay.audit.shared;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;
import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.ClaimsCalled;
import org.wardline.events.ClaimsClosed;
import org.wardline.events.ClaimsMade;
import org.wardline.events.Duty;
import org.wardline.events.Event;
import org.wardline.events.Person;
import org.wardline.events.SharingAnnounced;
import org.wardline.events.ShiftsClaimed;
import org.wardline.events.StandingClaims;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.log.agent.Address;
import org.wardline.replay.audit.basis.AddressCheck;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.wards.WardProgress;

/**
 * Checks the turns in which wards claim shared people's shifts, and holds every roster to the final
 * claims. What a shift is worth to a ward would take a search, and is not checked.
 */
public final class SharingCheck {
  private final Map<String, WardProgress> progress;
  private final Map<String, Ward> briefed = new LinkedHashMap<>();
  private final Map<String, WardClaims> sharing = new HashMap<>();
  private final Map<String, Event> closings = new HashMap<>();
  private @Nullable Integer passes;

  /** When a ward's claims close, its entry is replaced by one that judges rosters by them. */
  public SharingCheck(Map<String, WardProgress> progress) {
    this.progress = progress;
  }

  public void brief(Event event, WardBriefed brief) {
    Ward ward = brief.getWard();
    require(
        ward.getKeptOff().isEmpty() && ward.getFloorsElsewhere().isEmpty(),
        "it states what only claims can settle");
    briefed.put(ward.getName(), ward);
    if (ward.getStaff().stream().anyMatch(it -> !it.getOtherWards().isEmpty())) {
      sharing.put(ward.getName(), new WardClaims(event, brief));
    }
  }

  /** Objects unless all the wards of each shared person agree on who that is. */
  public void open() {
    briefed.forEach(
        (name, ward) -> ward.getStaff().forEach(person -> requireKnownAlike(name, person)));
  }

  private void requireKnownAlike(String home, Person person) {
    for (String name : person.getOtherWards()) {
      Ward other = briefed.get(name);
      require(
          other != null
              && !name.equals(home)
              && other.getStaff().stream()
                  .anyMatch(
                      it ->
                          it.getId().equals(person.getId())
                              && it.getName().equals(person.getName())
                              && wardsOf(it, name).equals(wardsOf(person, home))),
          "%s and %s disagree on where %s works",
          home,
          name,
          person.getId());
    }
  }

  private static Set<String> wardsOf(Person person, String home) {
    return Stream.concat(Stream.of(home), person.getOtherWards().stream()).collect(toSet());
  }

  /** Returns whether the event is a ward's part of a turn. */
  public boolean checkClaim(Event event) {
    if (event.getBody() instanceof ShiftsClaimed claims) {
      String partner = AddressCheck.toWard(event, event.getSender());
      active(AddressCheck.fromWard(event, event.getRecipient())).claim(event, partner, claims);
    } else if (event.getBody() instanceof SharingAnnounced announced) {
      WardClaims ward = active(AddressCheck.fromWard(event, Address.TRANSPORT));
      requireEqual("its list of partners", announced.getPartners(), ward.partners());
      ward.endTurn(event, 0);
    } else if (event.getBody() instanceof ClaimsMade made) {
      WardClaims ward = active(AddressCheck.fromWard(event, Address.TRANSPORT));
      require(made.getPass() > 0, "the ward has not announced itself");
      ward.endTurn(event, made.getPass());
      partnersOf(ward).forEach(ward::requireNoOverlap);
    } else {
      return false;
    }
    return true;
  }

  /** Returns whether the event is the transport agent's part. */
  public boolean checkCall(Event event) {
    if (event.getBody() instanceof ClaimsCalled call) {
      WardClaims ward = called(event, call.getStanding());
      passes = requireNonNullElse(passes, call.getPasses());
      requireEqual("its number of passes", call.getPasses(), passes);
      require(call.getPass() <= passes, "all passes have been made");
      ward.call(event, call.getPass());
    } else if (event.getBody() instanceof ClaimsClosed closed) {
      close(called(event, closed.getStanding()), event);
    } else {
      return false;
    }
    return true;
  }

  private void close(WardClaims ward, Event event) {
    for (WardClaims any : sharing.values()) {
      require(
          any.hasTimedOut() || Objects.equals(passes, any.passesMade()),
          "%s has turns left",
          any.name());
    }
    ward.close();
    closings.put(ward.name(), event);
    progress.put(ward.name(), new WardProgress(ward.briefAmong(partnersOf(ward))));
  }

  private WardClaims called(Event event, List<StandingClaims> standing) {
    WardClaims ward = active(AddressCheck.toWard(event, Address.TRANSPORT));
    List<StandingClaims> right = new ArrayList<>();
    for (WardClaims partner : partnersOf(ward)) {
      require(!partner.hasTurn(), "%s has not ended its turn", partner.name());
      if (partner.passesMade() >= 0) {
        right.add(new StandingClaims(partner.name(), partner.passesMade(), partner.hasTimedOut()));
      }
    }
    requireEqual("its list of standing claims", List.copyOf(standing), right);
    return ward;
  }

  /**
   * The event that a ward's own best roster answers. A ward that shares nobody answers its brief.
   */
  public @Nullable Event causeOfOwnBest(String ward, @Nullable Event briefing) {
    return sharing.containsKey(ward) ? closings.get(ward) : briefing;
  }

  /** Objects if a shared person has a duty that the ward does not hold. */
  public void requireHeld(String ward, List<Duty> duties) {
    Optional.ofNullable(sharing.get(ward)).ifPresent(it -> it.requireHeld(duties));
  }

  /** Whether the ward is only waiting to be called. */
  public boolean isBetweenTurns(String name) {
    WardClaims ward = sharing.get(name);
    return ward != null && !ward.hasTurn() && !ward.isClosed();
  }

  public void giveUpOn(String ward) {
    Optional.ofNullable(sharing.get(ward)).ifPresent(WardClaims::timeOut);
  }

  private List<WardClaims> partnersOf(WardClaims ward) {
    return ward.partners().stream().map(it -> requireNonNull(sharing.get(it))).toList();
  }

  private WardClaims active(String name) {
    WardClaims ward = Violation.present(sharing.get(name), name + " shares nobody");
    require(!ward.hasTimedOut(), "%s has timed out", name);
    return ward;
  }
}
