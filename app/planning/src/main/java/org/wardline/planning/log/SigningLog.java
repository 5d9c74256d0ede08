package org.wardline.planning.log;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.wardline.billing.BillingTerms;
import org.wardline.catalog.RunListing;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Digests;
import org.wardline.log.calendar.Calendars;
import org.wardline.log.catalog.Catalog;
import org.wardline.log.signing.SigningKey;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;

/**
 * A log that signs the seal of each run that is negotiated in it, before the run can be published.
 * The agents never see the key.
 */
public record SigningLog(PlanningLog log, SigningKey key, Auditor auditor) implements PlanningLog {
  /** Others can write to the log too, so it signs only a true run of the batch's own input. */
  @Override
  public List<Event> negotiate(RunListing run, Submission submission, RunObserver observer) {
    List<Event> events = log.negotiate(run, submission, observer);
    auditor.verified(run.getRun(), events);
    List<Event> inputs =
        events.stream().filter(it -> it.getSender().equals(Address.BATCH)).toList();
    if (!Digests.of(inputs)
        .equals(Digests.of(submission.events(run.getRun(), run.getRevision())))) {
      throw new LogException(
          "Run %s has other inputs in the log than this command gave it, so it was neither signed nor published. Find out who wrote them, and run with another --seed."
              .formatted(run.getRun()));
    }
    if (run.getSignature() == null) {
      catalog().markSigned(run, key.sign(events.get(events.size() - 1)));
    }
    return events;
  }

  @Override
  public Catalog catalog() {
    return log.catalog();
  }

  @Override
  public Calendars calendars() {
    return log.calendars();
  }

  @Override
  public List<Event> read(RunListing run) {
    return log.read(run);
  }

  @Override
  public List<Event> readInbox(RunListing run, String recipient, Predicate<List<Event>> enough) {
    return log.readInbox(run, recipient, enough);
  }

  @Override
  public void add(RunListing run, List<Event> events) {
    log.add(run, events);
  }

  @Override
  public void deleteExpired() {
    log.deleteExpired();
  }

  @Override
  public void addTerms(BillingTerms terms) {
    log.addTerms(terms);
  }

  @Override
  public void bill(String hospital) {
    log.bill(hospital);
  }

  /** What to say of a run that has no signature, if the user would expect one. */
  public static Optional<String> noticeOfUnsigned(
      PlanningLog log, SettledWeek week, boolean keyGiven) {
    if (keyGiven) {
      return Optional.of(
          "Run " + week.run() + " was published without a signature, and stays unsigned.");
    }
    return !week.isDraft() && hasSigned(log, week.hospital().getName())
        ? Optional.of(
            "This run is not signed, although earlier ones are. Give --sign-key to each `run` and `replan`.")
        : Optional.empty();
  }

  private static boolean hasSigned(PlanningLog log, String hospital) {
    return log.catalog().runs().stream()
        .anyMatch(it -> it.getHospital().equals(hospital) && it.getSignature() != null);
  }
}
