package org.wardline.replay.revisions;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.catalog.SealSignature;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.signing.TrustedKeys;
import org.wardline.log.signing.VerifyingKey;
import org.wardline.planning.calendar.KnownRuns;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.text.Words;

/** What an auditor is told of a seal and its signature. */
public final class SealFindings {
  private SealFindings() {}

  /** For a signature that has no fault. */
  public static String signer(Event seal, Optional<SealSignature> signature, TrustedKeys keys) {
    String sentence =
        keys.keys().isEmpty()
            ? "Signed with the key %s. To check that it is the hospital's key, add --public-key FILE."
            : "Signed with the key %s, which you gave.";
    return signature
        .flatMap(it -> VerifyingKey.signerOf(seal, it))
        .map(key -> sentence.formatted(key.fingerprint()))
        .orElse("It is not signed.");
  }

  /**
   * Throws LogException if the seal of a run that was sealed is lost, or is not signed as it must
   * be.
   */
  public static List<String> ofExpired(PlanningLog log, String id, TrustedKeys keys) {
    RunListing run = KnownRuns.find(log, id);
    List<String> rows = new ArrayList<>();
    rows.add(
        "Run %s expired on %s. Its people and rosters are deleted, so it can no longer be audited."
            .formatted(
                id, LocalDate.ofInstant(requireNonNull(run.getExpiredAt()), ZoneOffset.UTC)));
    Optional<Event> seal = KnownRuns.seal(log, run);
    if (seal.isEmpty() && run.getStatus() == RunStatus.OPEN && keys.keys().isEmpty()) {
      rows.add("It was never sealed.");
      return rows;
    }
    Optional<String> fault = fault(run, seal, keys);
    if (fault.isPresent()) {
      throw new LogException(
          Words.printable("The expired run " + id + " fails its audit. " + fault.get()));
    }
    rows.add(signer(seal.orElseThrow(), Optional.ofNullable(run.getSignature()), keys));
    rows.add("Seal: " + seal.orElseThrow().getDigest());
    return rows;
  }

  /** What is wrong with a listed run's seal or its signature. */
  public static Optional<String> fault(RunListing run, Optional<Event> seal, TrustedKeys keys) {
    return seal.isEmpty()
        ? Optional.of("The log has no seal for it.")
        : keys.fault(seal.get(), Optional.ofNullable(run.getSignature()));
  }
}
