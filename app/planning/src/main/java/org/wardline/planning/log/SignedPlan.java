package org.wardline.planning.log;

import java.util.Optional;
import java.util.function.BiFunction;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.SealSignature;
import org.wardline.log.signing.SigningKey;
import org.wardline.planning.week.SettledWeek;

/** A plan, and the signature that the log has for it. */
public record SignedPlan(SettledWeek week, Optional<SealSignature> signature) {
  /** Calls a use case on a log that signs its runs, if there is a key. */
  public static SignedPlan of(
      PlanningLog log,
      Optional<SigningKey> key,
      Auditor auditor,
      RunObserver observer,
      BiFunction<PlanningLog, RunObserver, SettledWeek> useCase) {
    SettledWeek week =
        useCase.apply(key.isPresent() ? new SigningLog(log, key.get(), auditor) : log, observer);
    Optional<SealSignature> signature =
        log.catalog().find(week.run()).map(RunListing::getSignature);
    if (signature.isEmpty()) {
      SigningLog.noticeOfUnsigned(log, week, key.isPresent()).ifPresent(observer::notice);
    }
    return new SignedPlan(week, signature);
  }
}
