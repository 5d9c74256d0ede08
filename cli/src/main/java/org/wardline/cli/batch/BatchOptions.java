package org.wardline.cli.batch;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.BiFunction;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.BadInputException;
import org.wardline.cli.cluster.ClusterOptions;
import org.wardline.cli.cluster.Connection;
import org.wardline.cli.output.OutputFolder;
import org.wardline.events.Hospital;
import org.wardline.log.kafka.Catalog;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.Topics;
import org.wardline.negotiation.RunTerms;
import org.wardline.replay.Submission;
import org.wardline.replay.week.SettledWeek;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that publishes a run, and the steps that those commands share. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class BatchOptions {
  // An agent that is rebuilt repeats its searches in silence, so the wait grows with the work.
  private static final int USUAL_TIMEOUT_SECONDS = 120;
  private static final double USUAL_WARDS = 50;

  enum Hosting {
    EMBEDDED,
    EXTERNAL
  }

  @Mixin private ClusterOptions where;

  @Option(names = "--draft", description = "Plan the week, but bill nothing.")
  private boolean draft;

  @Option(
      names = "--agents",
      paramLabel = "WHERE",
      description = "embedded (the default), or external to leave the work to `wardline agent`.")
  private Hosting hosting = Hosting.EMBEDDED;

  @Option(
      names = "--ward-timeout",
      paramLabel = "SECONDS",
      description =
          "Go on without a ward that is silent this long (default: 120, and more for more work).")
  private @Nullable Integer timeout;

  public boolean isDraft() {
    return draft;
  }

  /**
   * Negotiates, writes the results, and returns the exit code. No result appears before its run is
   * on disk.
   *
   * @param submit makes the submission, and may read earlier runs to do so
   */
  public int run(
      CommandLine command, OutputFolder folder, BiFunction<Cluster, Catalog, Submission> submit) {
    PrintWriter err = command.getErr();
    if (hosting == Hosting.EXTERNAL && !where.isExternal()) {
      throw new BadInputException("--agents external needs a cluster. Name one with --bootstrap.");
    }
    if (timeout != null && timeout < 1) {
      throw new BadInputException("--ward-timeout: give a number of seconds, at least 1.");
    }
    try (Connection connection = where.connect()) {
      Cluster cluster = connection.cluster();
      Topics.prepare(cluster).forEach(err::println);
      SettledWeek week;
      try (Catalog catalog = new Catalog(cluster)) {
        week = negotiate(cluster, catalog, submit.apply(cluster, catalog), err);
      }
      return folder.writeAndReport(week, command.getOut(), connection::close);
    }
  }

  private void warnOfLostRepairs(Catalog catalog, Hospital hospital, PrintWriter err) {
    if (!draft && hospital.getRepair() == null) {
      catalog
          .latest(hospital.getName(), hospital.getCalendar().getFirstDay())
          .filter(run -> run.getProtocol().equals(RunTerms.REPAIR))
          .ifPresent(
              run ->
                  err.println(
                      "This plans the whole week anew, without the sick calls of run "
                          + run.getRun()
                          + "."));
    }
  }

  private SettledWeek negotiate(
      Cluster cluster, Catalog catalog, Submission submission, PrintWriter err) {
    warnOfLostRepairs(catalog, submission.input().hospital(), err);
    double work =
        Math.max(1, submission.terms().getEffort())
            * Math.max(1, submission.input().wards().size() / USUAL_WARDS);
    Duration patience =
        Duration.ofSeconds(timeout != null ? timeout : Math.round(USUAL_TIMEOUT_SECONDS * work));
    String currency = submission.input().hospital().getCurrency();
    try (Progress progress = new Progress(err, Boolean.getBoolean("wardline.terminal"), currency)) {
      return new Batch(cluster, catalog, hosting == Hosting.EMBEDDED, patience, progress)
          .run(submission, draft);
    } catch (KafkaException e) {
      throw cluster.explain(e);
    }
  }
}
