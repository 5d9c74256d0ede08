package org.wardline.replay.audit.wards;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Hospital;
import org.wardline.events.Loss;
import org.wardline.events.OwnBestFound;
import org.wardline.events.Person;
import org.wardline.events.RosterDrafted;
import org.wardline.events.RosterPublished;
import org.wardline.events.SeatAmounts;
import org.wardline.events.Seats;
import org.wardline.events.SeatsRequested;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.events.WardOutcome;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.Seat;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.roster.CheckedRoster;
import org.wardline.replay.audit.roster.LoadCheck;
import org.wardline.replay.audit.roster.RepairScopeCheck;
import org.wardline.replay.audit.roster.WardRules;

/** One ward's drafts, and how far it has come. Each method objects to what may not happen now. */
public final class WardProgress {
  private static final int DAYS_OF_CAP = 28;

  private final Ward ward;
  private final Hospital hospital;
  private final AuditCalendar calendar;
  private final WardRules rules;
  private final RepairScopeCheck scope;
  private final List<String> lines;
  private final List<CheckedRoster> drafts = new ArrayList<>();
  private final Set<Integer> everAgreed = new HashSet<>(Set.of(0));
  private int agreed;
  private State state = new Briefed();

  private sealed interface State {}

  private record Briefed() implements State {}

  private record Negotiating() implements State {}

  private sealed interface HasChosenDraft extends State {
    int draft();
  }

  private record Chosen(int draft) implements HasChosenDraft {}

  private record Published(int draft) implements HasChosenDraft {}

  private record Closed(int draft) implements HasChosenDraft {}

  private record TimedOut(State before) implements State {}

  public WardProgress(WardBriefed brief) {
    ward = brief.getWard();
    hospital = brief.getHospital();
    calendar = new AuditCalendar(brief.getHospital().getCalendar());
    rules = new WardRules(calendar, ward);
    scope = new RepairScopeCheck(hospital, ward, rules);
    lines = brief.getHospital().getTowns().stream().map(Town::getLine).distinct().sorted().toList();
  }

  public String name() {
    return ward.getName();
  }

  /** As it was told to the ward, with only its own lines. */
  public Hospital hospital() {
    return hospital;
  }

  /** The lines that its staff live on. */
  public List<String> lines() {
    return lines;
  }

  /** Objects unless there is one amount for each commuter and served shift, and no other. */
  public void requireAmounts(String what, List<SeatAmounts> sent) {
    long served = calendar.slots().stream().filter(calendar::isServed).count();
    Map<String, Integer> residents = new TreeMap<>();
    ward.getStaff().stream()
        .map(Person::getTown)
        .filter(Objects::nonNull)
        .forEach(town -> residents.merge(town, 1, Integer::sum));
    for (SeatAmounts amounts : sent) {
      String town = amounts.getTown();
      require(
          Objects.equals(residents.remove(town), amounts.getSeats())
              && amounts.getAmounts().size() == served * amounts.getSeats(),
          "its %s for %s do not fit the ward's staff",
          what,
          town);
    }
    require(residents.isEmpty(), "it has no %s for %s", what, residents.keySet());
  }

  /**
   * Only a balance of load carries a cost into later periods. Its amount is the search's affair.
   */
  public void requireLaterCost(@Nullable Long cost) {
    require(
        cost == null || ward.getEvenLoad() != null,
        "it has a later cost, but the ward has no load tolerance");
  }

  public void ownBest(OwnBestFound found) {
    require(drafts.isEmpty(), "the ward has found its own best roster before");
    CheckedRoster roster = rules.roster(found.getDuties());
    requireEqual("its score", found.getScore(), roster.score());
    roster.requireGaps(found.getGaps());
    roster.requireAgencyShifts(found.getAgencyShifts());
    scope.check(roster);
    drafts.add(roster);
  }

  public void request(SeatsRequested request) {
    require(state instanceof Briefed, "the ward has asked for its seats before");
    requireSeats(request.getSeats(), seats(0));
    requireEqual("its list of lines", request.getLines().stream().sorted().toList(), lines);
    state = new Negotiating();
  }

  public void draft(RosterDrafted draft) {
    requireEqual("its number", draft.getDraft(), drafts.size());
    CheckedRoster roster =
        rules.change(roster(draft.getBasedOn()), draft.getRemoved(), draft.getAdded());
    requireEqual("its score", draft.getScore(), roster.score());
    require(
        roster.placesHired() <= roster(0).placesHired(),
        "it hires more than the ward's own best roster");
    require(!roster.hasMoreGapsThan(roster(0)), "it has more gaps than the ward's own best roster");
    scope.check(roster);
    long lost = roster(0).score() - roster.score();
    long range =
        (long) ward.getMaxQualityLoss() * ward.getStaff().size() * calendar.days().size() / 7;
    require(lost <= range, "it gives up %s points, but the permitted range is %s", lost, range);
    Optional.ofNullable(ward.getMaxPersonLoss()).ifPresent(cap -> requireCap(cap, roster));
    new LoadCheck(calendar, ward).check(roster(0), roster);
    drafts.add(roster);
  }

  /**
   * The cap holds over four weeks running, and grows with a period that is longer. Someone who is
   * past it already gives up nothing.
   */
  private void requireCap(int cap, CheckedRoster roster) {
    int days = calendar.days().size();
    long allowed = (long) cap * Math.max(DAYS_OF_CAP, days) / DAYS_OF_CAP;
    Map<String, Long> earlier = new HashMap<>();
    for (Loss loss : ward.getLosses()) {
      if (loss.getWeek().plusDays(DAYS_OF_CAP).isAfter(calendar.firstDay().plusDays(days - 7L))) {
        earlier.merge(loss.getPerson(), loss.getPoints(), Math::addExact);
      }
    }
    for (Person person : ward.getStaff()) {
      String id = person.getId();
      long lost = roster(0).score(id) - roster.score(id);
      long left = Math.max(0, allowed - earlier.getOrDefault(id, 0L));
      require(lost <= left, "%s gives up %s points, but their cap leaves %s", id, lost, left);
    }
  }

  /** Objects unless the seats and points are what leads from the agreed draft to this one. */
  public void requireOffer(int draft, List<Seats> change, long points) {
    requireSeats(change, change(agreed, draft));
    requireEqual("its number of points", points, pointsGivenUp(draft) - pointsGivenUp(agreed));
  }

  /** Objects unless the logged seats add up to the right ones. */
  public void requireSeats(List<Seats> logged, Map<Seat, Integer> right) {
    Map<Seat, Integer> excess = new LinkedHashMap<>();
    for (Seats entry : logged) {
      Seat seat = new Seat(calendar.slot(entry.getDay(), entry.getShift()), entry.getTown());
      excess.merge(seat, entry.getCount(), Math::addExact);
    }
    right.forEach((seat, count) -> excess.merge(seat, -count, Math::addExact));
    excess.forEach(
        (seat, count) ->
            require(count == 0, "its seats from %s are %s off what the roster needs", seat, count));
  }

  public Map<Seat, Integer> seats(int draft) {
    return roster(draft).seats();
  }

  /** The seats to add, or if negative to give up, to get from one draft to another. */
  public Map<Seat, Integer> change(int from, int to) {
    Map<Seat, Integer> change = seats(to);
    seats(from).forEach((seat, count) -> change.merge(seat, -count, Integer::sum));
    change.values().removeIf(count -> count == 0);
    return change;
  }

  /** Counted from the ward's own best roster. */
  public long pointsGivenUp(int draft) {
    return roster(0).score() - roster(draft).score();
  }

  /** The draft whose seats are in the table. */
  public int agreed() {
    return agreed;
  }

  void agree(int draft) {
    agreed = draft;
    everAgreed.add(draft);
  }

  public void choose(int draft) {
    require(!isChosen(), "a draft was chosen for the ward before");
    require(everAgreed.contains(draft), "draft %s was never agreed", draft);
    state = new Chosen(draft);
  }

  public void publish(RosterPublished roster) {
    require(
        !(state instanceof Published || state instanceof Closed), "the ward has published before");
    requireChosen(roster.getDraft());
    requireEqual("its score", roster.getScore(), roster(roster.getDraft()).score());
    roster(roster.getDraft()).requireGaps(roster.getGaps());
    roster(roster.getDraft()).requireAgencyShifts(roster.getAgencyShifts());
    state = new Published(roster.getDraft());
  }

  public void close(int draft) {
    require(state instanceof Published, "a ward closes once, after it has published");
    requireChosen(draft);
    state = new Closed(draft);
  }

  public void timeOut() {
    state = new TimedOut(state);
  }

  public boolean hasRequested() {
    return !(furthestState() instanceof Briefed);
  }

  public boolean isChosen() {
    return furthestState() instanceof HasChosenDraft;
  }

  public boolean isClosed() {
    return furthestState() instanceof Closed;
  }

  public boolean hasTimedOut() {
    return state instanceof TimedOut;
  }

  private State furthestState() {
    return state instanceof TimedOut timedOut ? timedOut.before : state;
  }

  /** The draft that the ward works. One that fell silent keeps what it last agreed to. */
  public Optional<Integer> standing() {
    if (furthestState() instanceof HasChosenDraft chosen) {
      return Optional.of(chosen.draft());
    }
    return hasRequested() ? Optional.of(agreed) : Optional.empty();
  }

  public WardOutcome outcome() {
    return WardOutcome.newBuilder()
        .setWard(name())
        .setDraft(standing().orElse(null))
        .setPointsGivenUp(standing().map(this::pointsGivenUp).orElse(0L))
        .setTimedOut(hasTimedOut())
        .build();
  }

  private void requireChosen(int draft) {
    if (!(state instanceof HasChosenDraft chosen)) {
      throw new Violation("no draft was chosen");
    }
    requireEqual("its draft", draft, chosen.draft());
  }

  private CheckedRoster roster(int draft) {
    require(draft >= 0 && draft < drafts.size(), "%s has no draft %s", name(), draft);
    return drafts.get(draft);
  }
}
