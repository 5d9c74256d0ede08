package org.wardline.replay.audit.shared;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;
import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Duty;
import org.wardline.events.Event;
import org.wardline.events.OtherPlans;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Pin;
import org.wardline.events.ShiftsClaimed;
import org.wardline.events.WantedShift;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.replay.audit.basis.AddressCheck;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.basis.WardReadings;

/**
 * What one ward that shares people has claimed, and what it owes. Each method objects to what may
 * not happen now.
 */
final class WardClaims {
  private final WardBriefed brief;
  private final Ward ward;
  private final AuditCalendar calendar;
  private final List<String> partners;

  /** What it has told each partner in the turn that it has yet to report. */
  private final Map<String, List<PastShift>> told = new HashMap<>();

  private Set<PastShift> held = Set.of();
  private int passesMade = -1;
  private @Nullable Event call;
  private boolean closed;
  private boolean timedOut;

  WardClaims(Event briefing, WardBriefed brief) {
    this.brief = brief;
    ward = brief.getWard();
    calendar = new AuditCalendar(brief.getHospital().getCalendar());
    partners =
        ward.getStaff().stream()
            .flatMap(it -> it.getOtherWards().stream())
            .distinct()
            .sorted()
            .toList();
    call = briefing;
  }

  String name() {
    return ward.getName();
  }

  List<String> partners() {
    return partners;
  }

  /** It is 0 once the ward has announced itself, and negative before. */
  int passesMade() {
    return passesMade;
  }

  boolean hasTurn() {
    return call != null && !timedOut;
  }

  boolean isClosed() {
    return closed;
  }

  boolean hasTimedOut() {
    return timedOut;
  }

  void timeOut() {
    timedOut = true;
  }

  void call(Event event, int pass) {
    requireIdle();
    requireEqual("its pass", pass, passesMade + 1);
    call = event;
  }

  void close() {
    requireIdle();
    closed = true;
  }

  private void requireIdle() {
    require(!hasTurn(), "%s has not ended its turn", name());
    require(!closed, "the claims of %s are closed", name());
  }

  void claim(Event event, String partner, ShiftsClaimed claims) {
    requireTurn(event, claims.getPass());
    require(partners.contains(partner), "%s shares nobody with %s", name(), partner);
    require(told.put(partner, claims.getHeld()) == null, "%s has been told before", partner);
    List<PastShift> all =
        Stream.concat(
                claims.getHeld().stream(), claims.getWanted().stream().map(WantedShift::getShift))
            .toList();
    require(Set.copyOf(all).size() == all.size(), "it names a shift twice");
    for (PastShift shift : all) {
      require(
          isSharedWith(partner, shift),
          "it tells %s of %s, who does not work there",
          partner,
          shift.getPerson());
      slot(shift);
    }
  }

  void endTurn(Event event, int pass) {
    requireTurn(event, pass);
    held = told.values().stream().flatMap(List::stream).collect(toCollection(TreeSet::new));
    for (String partner : partners) {
      List<PastShift> heard =
          Violation.present(told.get(partner), "it has not told " + partner + " of its claims");
      require(
          Set.copyOf(heard).equals(Set.copyOf(heldOf(partner))),
          "it hid some of its claims from %s",
          partner);
    }
    told.clear();
    passesMade = pass;
    call = null;
  }

  private void requireTurn(Event event, int pass) {
    AddressCheck.requireCause(event, call);
    requireEqual("its pass", pass, passesMade + 1);
  }

  /** What it holds of the people who work in that ward too. */
  List<PastShift> heldOf(String partner) {
    return held.stream().filter(it -> isSharedWith(partner, it)).toList();
  }

  private boolean isSharedWith(String partner, PastShift shift) {
    return ward.getStaff().stream()
        .anyMatch(
            it -> it.getId().equals(shift.getPerson()) && it.getOtherWards().contains(partner));
  }

  /** Objects if it holds a person while another ward does, unless its shift is frozen. */
  void requireNoOverlap(WardClaims partner) {
    Instant frozenUntil = WardReadings.frozenUntil(ward);
    for (PastShift ours : heldOf(partner.name())) {
      AuditSlot slot = slot(ours);
      for (PastShift theirs : partner.heldOf(name())) {
        boolean overlaps =
            slot.start().isBefore(slot(theirs).end()) && slot(theirs).start().isBefore(slot.end());
        require(
            !overlaps
                || !ours.getPerson().equals(theirs.getPerson())
                || slot.start().isBefore(frozenUntil),
            "it holds %s on %s, when %s has them on %s",
            ours.getPerson(),
            slot,
            partner.name(),
            slot(theirs));
      }
    }
  }

  void requireHeld(List<Duty> duties) {
    for (Duty duty : duties) {
      PastShift shift = new PastShift(duty.getPerson(), duty.getDay(), duty.getShift());
      require(
          held.contains(shift) || partners.stream().noneMatch(it -> isSharedWith(it, shift)),
          "it gives %s the shift %s, which the ward does not hold",
          shift.getPerson(),
          slot(shift));
    }
  }

  /**
   * The brief that the ward's rosters are judged by. Its people's rules count their shifts in the
   * other wards, and a shift that it holds and does not give is a missed pin.
   */
  WardBriefed briefAmong(List<WardClaims> others) {
    OtherPlans plans =
        requireNonNullElse(ward.getOtherPlans(), new OtherPlans(List.of(), List.of(), List.of()));
    List<PastShift> fixed = new ArrayList<>(plans.getShifts());
    others.forEach(other -> fixed.addAll(other.heldOf(name())));
    List<Pin> pins = new ArrayList<>(ward.getPins());
    held.forEach(
        it ->
            pins.add(
                Pin.newBuilder()
                    .setPerson(it.getPerson())
                    .setDay(it.getDay())
                    .setShift(it.getShift())
                    .build()));
    return WardBriefed.newBuilder(brief)
        .setWard(
            Ward.newBuilder(ward)
                .setOtherPlans(OtherPlans.newBuilder(plans).setShifts(fixed).build())
                .setPins(pins)
                .setFloorsElsewhere(
                    ward.getStaff().stream()
                        .filter(it -> !judge(it, others).equals(name()))
                        .map(Person::getId)
                        .toList())
                .build())
        .build();
  }

  /** The ward that answers for the person's floors. */
  private String judge(Person person, List<WardClaims> others) {
    return others.stream()
        .filter(it -> !it.timedOut && person.getOtherWards().contains(it.name()))
        .map(WardClaims::name)
        .reduce(name(), BinaryOperator.minBy(Comparator.<String>naturalOrder()));
  }

  private AuditSlot slot(PastShift shift) {
    return calendar.slot(shift.getDay(), shift.getShift());
  }
}
