package org.wardline.planning.week;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.events.Event;
import org.wardline.events.Hospital;
import org.wardline.events.Negotiated;
import org.wardline.events.OwnBestFound;
import org.wardline.events.Repair;
import org.wardline.events.Replacement;
import org.wardline.events.RosterDrafted;
import org.wardline.events.RosterPublished;
import org.wardline.events.RunOpened;
import org.wardline.events.RunSealed;
import org.wardline.events.TripBooked;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.events.WardOutcome;
import org.wardline.events.WeekSettled;
import org.wardline.log.LogException;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.KeptEvents;
import org.wardline.log.agent.ProtocolName;
import org.wardline.log.catalog.Catalog;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.week.Week;

/**
 * The outcome of a run.
 *
 * @param seal the digest that vouches for the whole log
 * @param events the whole log, in logical order, ending with the seal
 * @param wards in the run's order
 * @param rides in order of time, then of line
 */
public record SettledWeek(
    String run,
    String seal,
    List<Event> events,
    RunOpened opening,
    WeekSettled settlement,
    Week week,
    List<WardWeek> wards,
    List<NamedRide> rides) {

  /** Takes the log on trust; auditing it is another job. */
  public static SettledWeek of(List<Event> events) {
    if (events.isEmpty() || !(events.get(events.size() - 1).getBody() instanceof RunSealed)) {
      throw new LogException("The log does not end with a seal: the run is unfinished or cut off.");
    }
    try {
      return project(events);
    } catch (RuntimeException e) {
      throw new LogException("The log contradicts itself. `wardline replay verify` says where.", e);
    }
  }

  private static SettledWeek project(List<Event> events) {
    Map<String, Ward> briefs = new HashMap<>();
    Map<String, Drafts> drafts = new HashMap<>();
    Map<String, RosterPublished> published = new HashMap<>();
    for (Event event :
        KeptEvents.only(
            events,
            WardBriefed.class,
            OwnBestFound.class,
            RosterDrafted.class,
            RosterPublished.class)) {
      if (event.getBody() instanceof WardBriefed brief) {
        briefs.put(event.getRecipient(), brief.getWard());
      } else if (event.getBody() instanceof OwnBestFound best) {
        drafts.put(event.getSender(), new Drafts(best));
      } else if (event.getBody() instanceof RosterDrafted draft) {
        requireNonNull(drafts.get(event.getSender())).add(draft);
      } else if (event.getBody() instanceof RosterPublished roster) {
        published.put(event.getSender(), roster);
      }
    }
    RunOpened opening = bodies(events, RunOpened.class).get(0);
    WeekSettled settlement = bodies(events, WeekSettled.class).get(0);
    Week week = new Week(opening.getHospital().getCalendar());
    List<WardWeek> wards = new ArrayList<>();
    for (WardOutcome outcome : settlement.getWards()) {
      String address = Address.ward(outcome.getWard());
      Ward ward = requireNonNull(briefs.get(address));
      wards.add(WardWeek.of(week, ward, outcome, drafts.get(address), published.get(address)));
    }
    Hospital hospital = opening.getHospital();
    Seating seating = new Seating(hospital, wards, EarlierRevision.of(hospital, wards, events));
    List<NamedRide> rides = new ArrayList<>();
    bodies(events, TripBooked.class).forEach(trip -> rides.addAll(seating.name(trip)));
    Event seal = events.get(events.size() - 1);
    return new SettledWeek(
        seal.getRun(), seal.getDigest(), events, opening, settlement, week, wards, rides);
  }

  /** The bodies of one kind, in the events' order. */
  public static <T> List<T> bodies(List<Event> events, Class<T> kind) {
    return KeptEvents.only(events, kind).stream().map(Event::getBody).map(kind::cast).toList();
  }

  public Hospital hospital() {
    return opening.getHospital();
  }

  public Optional<WardWeek> ward(String name) {
    return wards.stream().filter(ward -> ward.name().equals(name)).findAny();
  }

  /** False for a week that was planned anew, even if a part of it was frozen. */
  public boolean isRepair() {
    return ProtocolName.find(opening.getTerms().getProtocol())
        .equals(Optional.of(ProtocolName.REPAIR));
  }

  public boolean isDraft() {
    return opening.getRevision() == Catalog.DRAFT;
  }

  public boolean lostAWard() {
    return settlement.getWards().stream().anyMatch(WardOutcome::getTimedOut);
  }

  /** As in its replacement, or 1 for the first plan of its days. */
  public int edition() {
    return Optional.ofNullable(hospital().getReplacement()).map(Replacement::getEdition).orElse(1);
  }

  /** The days that it plans. A repair leaves out those that another plan had taken over. */
  public List<LocalDate> ownDays() {
    Replacement replacement = hospital().getReplacement();
    return replacement != null && isRepair()
        ? replacement.getPlans().get(0).getDays()
        : week.days();
  }

  /** Those of its days on which another plan stood before. */
  public List<LocalDate> replacedDays() {
    Replacement replacement = hospital().getReplacement();
    if (replacement == null) {
      return isRepair() ? week.days() : List.of();
    }
    return replacement.getPlans().stream().flatMap(it -> it.getDays().stream()).toList();
  }

  /** What it repairs, or what it replaces if it was planned anew. Empty if no plan stood before. */
  public Optional<EarlierRevision> earlier() {
    return EarlierRevision.of(hospital(), wards, events);
  }

  /** What the period's negotiation came to. A repair of an earlier release does not tell. */
  public Optional<Negotiated> negotiated() {
    return isRepair()
        ? Optional.ofNullable(hospital().getRepair()).map(Repair::getNegotiated)
        : Optional.of(
            Negotiated.newBuilder()
                .setInitialTransportCost(settlement.getInitialTransportCost())
                .setTransportCost(settlement.getTransportCost())
                .setPointsGivenUp(pointsGivenUp())
                .build());
  }

  public long pointsGivenUp() {
    return wards.stream().mapToLong(ward -> ward.ownBestScore() - ward.score()).sum();
  }

  /** What the negotiation minimises, rounded to a minor unit. */
  public long total() {
    return settlement.getTransportCost()
        + Math.round(Money.pointPrice(hospital()) * pointsGivenUp());
  }

  public boolean hasGaps() {
    return wards.stream().anyMatch(ward -> !ward.gaps().isEmpty());
  }
}
