package org.wardline.planning.week;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.wardline.events.AppointmentsPublished;
import org.wardline.events.Event;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.Repair;
import org.wardline.events.Replacement;
import org.wardline.events.RosterReplaced;
import org.wardline.events.RunOpened;
import org.wardline.events.Terms;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.log.LogException;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Digests;
import org.wardline.log.agent.Outbox;
import org.wardline.log.catalog.Catalog;
import org.wardline.negotiation.Engine;
import org.wardline.negotiation.WeekInput;

/**
 * All that decides a run's result, and the events that start the run.
 *
 * @param replaced the rosters that people had been told of, if the run takes days over
 * @param appointments what people's calendar files have held for the period
 */
public record Submission(
    WeekInput input,
    Terms terms,
    List<RosterReplaced> replaced,
    List<AppointmentsPublished> appointments) {
  public Submission(WeekInput input, Terms terms) {
    this(input, terms, List.of(), List.of());
  }

  /** What the batch was asked to negotiate in a logged run. */
  public static Submission in(List<Event> log) {
    RunOpened opening = opening(log);
    List<Ward> wards =
        SettledWeek.bodies(log, WardBriefed.class).stream().map(WardBriefed::getWard).toList();
    return new Submission(
        new WeekInput(opening.getHospital(), wards),
        opening.getTerms(),
        SettledWeek.bodies(log, RosterReplaced.class),
        SettledWeek.bodies(log, AppointmentsPublished.class));
  }

  public static RunOpened opening(List<Event> log) {
    return SettledWeek.bodies(log, RunOpened.class).stream()
        .findFirst()
        .orElseThrow(() -> new LogException("The log does not hold the opening of a run."));
  }

  /** Equal for two commands exactly when one is a retry of the other. */
  public String fingerprint() {
    return Digests.of(
        input.hospital(), input.wards(), terms, replaced, appointments, Engine.VERSION);
  }

  /** Such as 2027-01-03-r1-5d41402a. Nothing that a user typed is in it. */
  public String runId(int revision) {
    return String.join(
        "-",
        input.hospital().getCalendar().getFirstDay().toString(),
        revision == Catalog.DRAFT ? "draft" : "r" + revision,
        fingerprint().substring(0, 10));
  }

  public Catalog.Request request(boolean draft) {
    Hospital hospital = input.hospital();
    return new Catalog.Request(
        hospital.getName(),
        hospital.getCalendar().getFirstDay(),
        draft,
        terms.getProtocol(),
        Engine.VERSION,
        fingerprint(),
        wardNames(),
        this::runId);
  }

  private List<String> wardNames() {
    return input.wards().stream().map(Ward::getName).toList();
  }

  public List<Event> events(String run, int revision) {
    return events(run, revision, Engine.VERSION);
  }

  /**
   * The opening comes last, so that its digest vouches for the briefs that transport never sees.
   */
  public List<Event> events(String run, int revision, String engine) {
    Outbox batch = new Outbox(run, Address.BATCH);
    replaced.forEach(roster -> batch.send(Address.RECORDS, null, roster));
    appointments.forEach(published -> batch.send(Address.RECORDS, null, published));
    for (Ward ward : input.wards()) {
      batch.send(Address.ward(ward.getName()), null, new WardBriefed(linesOf(ward), terms, ward));
    }
    batch.send(
        Address.TRANSPORT,
        null,
        RunOpened.newBuilder()
            .setHospital(input.hospital())
            .setTerms(terms)
            .setWards(wardNames())
            .setRevision(revision)
            .setEngine(engine)
            .build());
    return batch.drain();
  }

  private static Repair withoutRides(Repair repair) {
    return Repair.newBuilder(repair).setTrips(List.of()).setVacated(List.of()).build();
  }

  private Hospital linesOf(Ward ward) {
    Hospital all = input.hospital();
    Set<String> homes =
        ward.getStaff().stream().map(Person::getTown).filter(Objects::nonNull).collect(toSet());
    Set<String> lines =
        all.getTowns().stream()
            .filter(town -> homes.contains(town.getName()))
            .map(Town::getLine)
            .collect(toSet());
    List<Town> towns =
        all.getTowns().stream().filter(town -> lines.contains(town.getLine())).toList();
    Set<String> served = towns.stream().map(Town::getName).collect(toSet());
    Repair repair = all.getRepair();
    Replacement replacement = all.getReplacement();
    return Hospital.newBuilder(all)
        .setTowns(towns)
        .setFares(all.getFares().stream().filter(fare -> lines.contains(fare.getLine())).toList())
        .setLastRides(
            all.getLastRides().stream().filter(seats -> served.contains(seats.getTown())).toList())
        .setRepair(repair == null ? null : withoutRides(repair))
        .setReplacement(
            replacement == null
                ? null
                : Replacement.newBuilder(replacement).setTrips(List.of()).build())
        .build();
  }
}
