package org.wardline.replay.revisions;

import java.util.List;
import java.util.Optional;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.avro.LogFile;
import org.wardline.log.signing.TrustedKeys;
import org.wardline.planning.log.Auditor;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;
import org.wardline.replay.audit.Audit;
import org.wardline.replay.audit.Fault;
import org.wardline.replay.joins.CopiedPast;
import org.wardline.replay.joins.JoinCheck;

/** The audit, for those who go on only with a true log. */
public final class LogAuditor implements Auditor {
  @Override
  public SettledWeek verified(String name, List<Event> events) {
    return verified(name, LogFile.of(events));
  }

  @Override
  public List<String> brokenBetween(List<StandingPlan> plans) {
    return JoinCheck.brokenBetween(plans, CopiedPast.UNKNOWN).stream()
        .map(JoinCheck.Broken::sentence)
        .toList();
  }

  public static SettledWeek verified(String name, LogFile log) {
    return verified(name, log, TrustedKeys.NONE);
  }

  public static SettledWeek verified(String name, LogFile log, TrustedKeys keys) {
    List<Event> events = log.events();
    Optional<String> fault =
        Audit.of(log)
            .fault()
            .map(Fault::toString)
            .or(() -> keys.fault(events.get(events.size() - 1), log.signature()));
    if (fault.isPresent()) {
      throw new LogException(Words.printable(name + " fails its audit. " + fault.get()));
    }
    return SettledWeek.of(events);
  }
}
