package org.wardline.planning.log;

import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.catalog.RunListing;
import org.wardline.events.Event;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.log.LogException;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.SettledWeek;

/**
 * A plan's copy of the past is out of date if an earlier plan has changed since. Before that
 * earlier plan expires, the wards' inputs are stored again, corrected, beside the sealed run.
 */
public record UpdatedPast(PlanningLog log) {
  /** The corrected input reflects so many changes of the calendar. */
  public void store(SettledWeek plan, WeekInput corrected, int changes) {
    RunListing run = log.catalog().find(plan.run()).orElseThrow();
    Map<String, Ward> wards = corrected.wards().stream().collect(toMap(Ward::getName, identity()));
    Outbox expiry = new Outbox(plan.run(), Address.expiry(changes));
    for (WardBriefed brief : SettledWeek.bodies(plan.events(), WardBriefed.class)) {
      expiry.send(
          Address.RECORDS,
          null,
          WardBriefed.newBuilder(brief)
              .setWard(requireNonNull(wards.get(brief.getWard().getName())))
              .build());
    }
    log.add(run, expiry.drain());
    log.catalog().markPastUpdated(run, changes);
  }

  /** By the ward's name. Empty if the run has no update. */
  public Map<String, WardBriefed> briefs(String run) {
    Optional<RunListing> listing = updated(run);
    if (listing.isEmpty()) {
      return Map.of();
    }
    String sender = Address.expiry(requireNonNull(listing.get().getPastUpdatedTo()));
    int wards = listing.get().getWards().size();
    Map<String, WardBriefed> briefs =
        briefsFrom(
            sender,
            log.readInbox(
                listing.get(),
                Address.RECORDS,
                events -> briefsFrom(sender, events).size() == wards));
    if (briefs.size() != wards) {
      throw new LogException(
          "The log has lost the history that an expiry gave to run %s. Restore a backup."
              .formatted(run));
    }
    return briefs;
  }

  /** The plan with its latest copy of the past. Its events no longer match their digests. */
  public SettledWeek appliedTo(SettledWeek plan) {
    Map<String, WardBriefed> briefs = briefs(plan.run());
    if (briefs.isEmpty()) {
      return plan;
    }
    return SettledWeek.of(
        plan.events().stream()
            .map(
                event ->
                    event.getBody() instanceof WardBriefed brief
                        ? Event.newBuilder(event)
                            .setBody(requireNonNull(briefs.get(brief.getWard().getName())))
                            .build()
                        : event)
            .toList());
  }

  /** The calendar that the plan's latest copy of the past reflects. */
  public HospitalCalendar knownTo(Publication plan, HospitalCalendar calendar) {
    return calendar.asOf(
        updated(plan.run())
            .map(RunListing::getPastUpdatedTo)
            .map(changes -> Math.min(changes, calendar.changes()))
            .orElse(plan.knew()));
  }

  /** The briefs that one sender has sent, by the ward's name. */
  public static Map<String, WardBriefed> briefsFrom(String sender, List<Event> events) {
    Map<String, WardBriefed> briefs = new HashMap<>();
    for (Event event : events) {
      if (event.getSender().equals(sender) && event.getBody() instanceof WardBriefed brief) {
        briefs.putIfAbsent(brief.getWard().getName(), brief);
      }
    }
    return briefs;
  }

  private Optional<RunListing> updated(String run) {
    return log.catalog()
        .find(run)
        .filter(it -> it.getPastUpdatedTo() != null && it.getExpiredAt() == null);
  }
}
