package org.wardline.cli.calendar;

import org.wardline.cli.options.LogOptions;
import org.wardline.cli.options.PublishOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.planning.calendar.WithdrawRun;
import org.wardline.planning.calendar.WithdrawRun.Withdrawal;
import org.wardline.replay.revisions.LogAuditor;
import org.wardline.reports.text.CalendarText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Takes a mistaken run back. */
@Command(
    name = "withdraw",
    description =
        "Takes a published run back, in the calendar and in billing. What it replaced stands again.",
    sortOptions = false)
public final class WithdrawCommand extends Subcommand {
  @Parameters(paramLabel = "RUN", description = LogOptions.LOG)
  private String name;

  @Mixin private PublishOptions where;

  @Override
  public Integer call() {
    String run = LogOptions.runId(name);
    Withdrawal done =
        where.change(log -> new WithdrawRun(log, new LogAuditor(), errors()::print).withdraw(run));
    screen().print(CalendarText.of(done));
    return Exit.DONE;
  }
}
