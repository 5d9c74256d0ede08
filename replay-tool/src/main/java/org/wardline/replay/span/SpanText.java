package org.wardline.replay.span;

import java.time.LocalDate;
import java.util.List;
import org.wardline.planning.text.Words;
import org.wardline.reports.text.TextReport;
import org.wardline.reports.text.TextTable;

/** The audit of a span, as plain text. */
public final class SpanText {
  private SpanText() {}

  /** The verdict, the plans, the dates without one, and the overrides. */
  public static List<String> findings(SpanAudit audit) {
    TextReport report = new TextReport();
    report.add(
        "%s %s its audit for %s."
            .formatted(
                audit.hospital(), audit.faults().isEmpty() ? "passes" : "fails", audit.span()));
    TextTable plans = new TextTable();
    audit
        .plans()
        .forEach(
            (plan, days) ->
                plans.row(
                    Words.dates(days),
                    plan.run(),
                    audit.expired().contains(plan.run())
                        ? "expired: only its seal and its totals are checked"
                        : ""));
    report.section("Plans", plans.rows());
    List<LocalDate> free = audit.daysWithoutPlan();
    report.section("Dates with no plan", free.isEmpty() ? List.of() : List.of(Words.dates(free)));
    report.section("Overrides", audit.overrides());
    report.section("Plans near these dates that could not be checked", audit.unchecked());
    return report.rows();
  }

  /** Empty if the audit passed. */
  public static List<String> faults(SpanAudit audit) {
    TextReport report = new TextReport();
    report.section("Faults of " + audit.hospital(), audit.faults());
    return report.rows();
  }
}
