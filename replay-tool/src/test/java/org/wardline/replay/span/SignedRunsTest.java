package org.wardline.replay.span;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardline.planning.NightAndMorning.MONDAY;
import static org.wardline.planning.NightAndMorning.NEXT_MONDAY;
import static org.wardline.planning.NightAndMorning.SUNDAY;
import static org.wardline.planning.NightAndMorning.TERMS;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wardline.catalog.RunListing;
import org.wardline.events.Preference;
import org.wardline.log.agent.InMemoryNetwork;
import org.wardline.log.signing.SigningKey;
import org.wardline.log.signing.TrustedKeys;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.InMemoryLog;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.calendar.KnownRuns;
import org.wardline.planning.expire.ExpireRuns;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.SigningLog;
import org.wardline.planning.run.PlanWeek;
import org.wardline.planning.run.RunRequest;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.replay.audit.Audit;
import org.wardline.replay.audit.basis.SpanOfDates;
import org.wardline.replay.revisions.LogAuditor;
import org.wardline.replay.revisions.SealFindings;

class SignedRunsTest {
  private final InMemoryLog log = new InMemoryLog();
  private final SigningKey key = SigningKey.generate();
  private final TrustedKeys trusted = new TrustedKeys(List.of(key.verifyingKey()));
  private final WeekInput week = new NightAndMorning().week(MONDAY);

  private SettledWeek run(PlanningLog into, WeekInput input) {
    return new PlanWeek(into, new LogAuditor(), notice -> {})
        .plan(new RunRequest(input, true, TERMS, false, false));
  }

  private SettledWeek signedRun() {
    return run(new SigningLog(log, key, new LogAuditor()), week);
  }

  private List<String> faults(LocalDate day, TrustedKeys keys) {
    return SpanAudit.of(
            log,
            () -> new ChargeBook(log.charges(), log.totals()),
            new SpanOfDates(day, day),
            Optional.empty(),
            keys)
        .get(0)
        .faults();
  }

  /** A whole true run on other input, under the same id. */
  private void forge(String run) {
    Submission other =
        new Submission(
            new NightAndMorning().wish("ann", SUNDAY, Preference.LIKE).week(MONDAY), TERMS);
    log.replaceEvents(run, InMemoryNetwork.run(other.events(run, 1), Agents.ALL, 1, event -> true));
  }

  @Test
  void everyPlanOfTheSpanMustBeSignedWithAGivenKeyAlsoOnceItHasExpired() {
    SettledWeek signed = signedRun();
    run(log, new NightAndMorning().week(NEXT_MONDAY));
    TrustedKeys other = new TrustedKeys(List.of(SigningKey.generate().verifyingKey()));

    assertThat(faults(SUNDAY, trusted)).isEmpty();
    assertThat(faults(NEXT_MONDAY, TrustedKeys.NONE)).isEmpty();
    assertThat(faults(NEXT_MONDAY, trusted)).singleElement().asString().contains("no signature");

    ExpireRuns expiry = new ExpireRuns(log, NEXT_MONDAY, notice -> {});
    expiry.expire(expiry.find(Optional.empty()));
    assertThat(faults(SUNDAY, trusted)).isEmpty();
    assertThat(faults(SUNDAY, other)).singleElement().asString().contains("not one that you gave");
    assertThat(SealFindings.ofExpired(log, signed.run(), trusted))
        .endsWith("Seal: " + signed.seal());
  }

  @Test
  void aLogThatWasMadeAnewIsCaughtAndCannotBeSignedOver() {
    String run = signedRun().run();
    forge(run);
    RunListing listing = log.catalog().find(run).orElseThrow();
    log.catalog()
        .markSigned(
            listing, SigningKey.generate().sign(KnownRuns.seal(log, listing).orElseThrow()));

    assertThat(Audit.of(log.read(listing)).passed()).isTrue();
    assertThat(faults(SUNDAY, TrustedKeys.NONE))
        .singleElement()
        .asString()
        .contains("changed after it was signed");
  }

  @Test
  void aBatchSignsNoRunWhoseInputsSomeoneElseHasWritten() {
    forge(new Submission(week, TERMS).runId(1));

    assertThatThrownBy(this::signedRun).hasMessageContaining("neither signed nor published");
    assertThat(log.calendars().all()).isEmpty();
  }
}
