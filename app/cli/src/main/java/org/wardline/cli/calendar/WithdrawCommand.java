package org.wardline.cli.calendar;

import java.util.concurrent.Callable;
import org.wardline.cli.options.LogOptions;
import org.wardline.cli.options.PublishOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Screen;
import org.wardline.planning.calendar.WithdrawRun;
import org.wardline.planning.calendar.WithdrawRun.Withdrawal;
import org.wardline.replay.revisions.LogAuditor;
import org.wardline.reports.text.CalendarText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Takes a mistaken run back. */
@Command(
    name = "withdraw",
    description =
        "Takes a published run back, in the calendar and in billing. What it replaced stands again.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class WithdrawCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "RUN", description = LogOptions.LOG)
  private String name;

  @Mixin private PublishOptions where;

  @Override
  public Integer call() {
    String run = LogOptions.runId(name);
    Withdrawal done =
        where.change(
            command,
            log ->
                new WithdrawRun(log, new LogAuditor(), Screen.errors(command)::print)
                    .withdraw(run));
    Screen.of(command).print(CalendarText.of(done));
    return Exit.DONE;
  }
}
