package org.wardline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import org.wardline.cli.billing.BillingCommand;
import org.wardline.cli.calendar.CalendarCommand;
import org.wardline.cli.calendar.WithdrawCommand;
import org.wardline.cli.files.CheckCommand;
import org.wardline.cli.files.ExampleCommand;
import org.wardline.cli.files.InitCommand;
import org.wardline.cli.files.PreferencesCommand;
import org.wardline.cli.jvm.OptimisingCompiler;
import org.wardline.cli.operate.CopyCommand;
import org.wardline.cli.operate.ExpireCommand;
import org.wardline.cli.operate.KeygenCommand;
import org.wardline.cli.replan.CoverCommand;
import org.wardline.cli.replan.ReplanCommand;
import org.wardline.cli.replay.ReplayCommand;
import org.wardline.cli.run.AgentCommand;
import org.wardline.cli.run.CompareCommand;
import org.wardline.cli.run.RunCommand;
import org.wardline.cli.run.TradeoffCommand;
import org.wardline.cli.solve.SolveCommand;
import org.wardline.cli.terminal.Exit;
import org.wardline.log.LogException;
import org.wardline.log.avro.Schemas;
import org.wardline.planning.BadInputException;
import org.wardline.reports.folder.WriteException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The command line. Each subcommand is a class of its own. */
@Command(
    name = "wardline",
    description = "Negotiates a hospital's rosters and transport for a week, or for up to 42 days.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Wardline.Version.class,
    subcommands = {
      RunCommand.class,
      ReplanCommand.class,
      CoverCommand.class,
      CalendarCommand.class,
      WithdrawCommand.class,
      ReplayCommand.class,
      CompareCommand.class,
      TradeoffCommand.class,
      AgentCommand.class,
      ExpireCommand.class,
      KeygenCommand.class,
      CopyCommand.class,
      InitCommand.class,
      ExampleCommand.class,
      CheckCommand.class,
      SolveCommand.class,
      PreferencesCommand.class,
      BillingCommand.class
    })
public final class Wardline {
  private Wardline() {}

  public static void main(String[] args) {
    OptimisingCompiler.holdBack();
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    System.exit(execute(out, err, args));
  }

  /** Runs one command and returns its exit code. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    Schemas.prepareAvro();
    return new CommandLine(new Wardline())
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(Wardline::report)
        .execute(args);
  }

  private static int report(Exception failure, CommandLine command, ParseResult parsed) {
    PrintWriter err = command.getErr();
    if (failure instanceof BadInputException
        || failure instanceof LogException
        || failure instanceof WriteException) {
      err.println(failure.getMessage());
    } else {
      err.println("Wardline failed through a fault of its own. Please report this:");
      failure.printStackTrace(err);
    }
    return Exit.after(failure);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"wardline " + Wardline.class.getPackage().getImplementationVersion()};
    }
  }
}
