package org.wardline.replay.audit;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wardline.events.AppointmentsPublished;
import org.wardline.events.Baseline;
import org.wardline.events.Event;
import org.wardline.events.Hospital;
import org.wardline.events.OwnBestFound;
import org.wardline.events.Person;
import org.wardline.events.Repair;
import org.wardline.events.Replacement;
import org.wardline.events.RosterReplaced;
import org.wardline.events.RunOpened;
import org.wardline.events.SeatsRequested;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.log.agent.Address;
import org.wardline.replay.audit.basis.AddressCheck;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.shared.SharingCheck;
import org.wardline.replay.audit.wards.HospitalProgress;
import org.wardline.replay.audit.wards.WardProgress;

/** Checks a run's inputs, and from its opening hands each event to the run's phases. */
final class RunCheck {
  private final Map<String, WardBriefed> briefs = new LinkedHashMap<>();
  private final Map<String, Event> briefings = new HashMap<>();
  // The first wards can be at work before the last is briefed.
  private final Map<String, WardProgress> wards = new LinkedHashMap<>();
  private final ReplacedRosterCheck replaced = new ReplacedRosterCheck();
  private final SharingCheck sharing = new SharingCheck(wards);
  private State state = new Briefing();

  private sealed interface State {}

  private record Briefing() implements State {}

  private record Opened(PhaseCheck phases) implements State {}

  void check(Event event) {
    if (sharing.checkClaim(event)) {
      return;
    }
    if (event.getBody() instanceof WardBriefed brief) {
      brief(event, brief);
    } else if (event.getBody() instanceof RosterReplaced roster) {
      AddressCheck.requireAddresses(event, Address.BATCH, Address.RECORDS);
      require(briefs.isEmpty(), "the wards are briefed already");
      replaced.add(roster);
    } else if (event.getBody() instanceof AppointmentsPublished) {
      AddressCheck.requireAddresses(event, Address.BATCH, Address.RECORDS);
      require(briefs.isEmpty(), "the wards are briefed already");
    } else if (event.getBody() instanceof RunOpened run) {
      open(event, run);
    } else if (event.getBody() instanceof OwnBestFound best) {
      WardProgress ward = author(event, Address.RECORDS);
      requireOpeningCause(event, ward);
      sharing.requireHeld(ward.name(), best.getDuties());
      ward.ownBest(best);
    } else if (event.getBody() instanceof SeatsRequested request) {
      WardProgress ward = author(event, Address.TRANSPORT);
      requireOpeningCause(event, ward);
      ward.request(request);
    } else if (state instanceof Opened opened) {
      opened.phases.check(event);
    } else {
      throw new Violation("the run has not been opened");
    }
  }

  private void requireOpeningCause(Event event, WardProgress ward) {
    AddressCheck.requireCause(
        event, sharing.causeOfOwnBest(ward.name(), briefings.get(ward.name())));
  }

  private WardProgress author(Event event, String recipient) {
    String name = AddressCheck.fromWard(event, recipient);
    WardProgress ward = Violation.present(wards.get(name), "its sender was never briefed");
    require(!ward.hasTimedOut(), "its sender has timed out");
    return ward;
  }

  private void brief(Event event, WardBriefed brief) {
    String name = brief.getWard().getName();
    AddressCheck.requireAddresses(event, Address.BATCH, Address.ward(name));
    require(state instanceof Briefing, "the run is already open");
    require(briefs.put(name, brief) == null, "the ward was briefed before");
    briefings.put(name, event);
    sharing.brief(event, brief);
    wards.put(name, new WardProgress(brief));
  }

  private void open(Event event, RunOpened run) {
    AddressCheck.requireAddresses(event, Address.BATCH, Address.TRANSPORT);
    require(state instanceof Briefing, "the run is already open");
    requireEqual("its list of wards", run.getWards(), List.copyOf(briefs.keySet()));
    briefs.forEach(
        (name, brief) -> {
          require(brief.getTerms().equals(run.getTerms()), "%s was given other terms", name);
          require(
              brief.getHospital().equals(partFor(brief.getWard(), run.getHospital())),
              "%s was given another calendar, or other settings, towns or fares",
              name);
        });
    Optional.ofNullable(run.getHospital().getRepair()).ifPresent(this::requireFrozenAlike);
    replaced.check(run.getHospital());
    sharing.open();
    state = new Opened(new PhaseCheck(event, new HospitalProgress(run, wards), sharing));
  }

  private void requireFrozenAlike(Repair repair) {
    briefs.forEach(
        (name, brief) -> {
          Baseline baseline =
              Violation.present(brief.getWard().getBaseline(), name + " has no baseline");
          requireEqual(
              "the end of the past of " + name, baseline.getFrozenUntil(), repair.getFrom());
        });
  }

  /** A ward hears only of the lines that its staff live on. */
  private static Hospital partFor(Ward ward, Hospital whole) {
    List<String> homes = ward.getStaff().stream().map(Person::getTown).toList();
    Set<String> lines = new HashSet<>();
    for (Town town : whole.getTowns()) {
      if (homes.contains(town.getName())) {
        lines.add(town.getLine());
      }
    }
    List<Town> towns = whole.getTowns().stream().filter(t -> lines.contains(t.getLine())).toList();
    List<String> served = towns.stream().map(Town::getName).toList();
    Repair repair = whole.getRepair();
    Replacement replacement = whole.getReplacement();
    return Hospital.newBuilder(whole)
        .setReplacement(
            replacement == null
                ? null
                : Replacement.newBuilder(replacement).setTrips(List.of()).build())
        .setRepair(
            repair == null
                ? null
                : Repair.newBuilder(repair).setTrips(List.of()).setVacated(List.of()).build())
        .setTowns(towns)
        .setLastRides(
            whole.getLastRides().stream().filter(r -> served.contains(r.getTown())).toList())
        .setFares(whole.getFares().stream().filter(f -> lines.contains(f.getLine())).toList())
        .build();
  }
}
