package org.wardline.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardline.log.LogException;
import org.wardline.negotiation.Money;
import org.wardline.planning.BadInputException;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import org.wardline.reports.folder.WholeFile;

/**
 * How one command ended, in Prometheus' text format. A collector never sees half of it. Make it
 * when the command begins.
 */
public final class MetricsFile {
  private static final String SUFFIX = ".prom";
  private static final String PREFIX = "wardline_";
  private static final String LAST_SUCCESS = "last_success_timestamp_seconds";
  private static final Pattern LAST_SUCCESS_ROW =
      Pattern.compile("^" + PREFIX + LAST_SUCCESS + "\\{.*} (\\d{1,18})$", Pattern.MULTILINE);

  private final Path path;
  private final WholeFile file;
  private final Clock clock;
  private final Instant start;
  private final String batchLabel;
  private final StringBuilder text = new StringBuilder();

  public MetricsFile(Path path, Clock clock) {
    String name = String.valueOf(path.getFileName());
    if (!name.endsWith(SUFFIX)) {
      throw new BadInputException(
          "--metrics: a collector reads only files that end in %s. Name such a file, not %s."
              .formatted(SUFFIX, path));
    }
    this.path = path;
    this.file = WholeFile.at(path);
    this.clock = clock;
    this.start = clock.instant();
    // A collector joins its files, so their series must differ, even if no input could be read.
    this.batchLabel = label("batch", name.substring(0, name.length() - SUFFIX.length()));
  }

  public void write(int exitCode, SettledWeek week) {
    addEnding(exitCode, Optional.of(clock.instant().getEpochSecond()));
    addPlan(week);
    addWards(week);
    try {
      file.write(text.toString().getBytes(UTF_8));
    } catch (BadInputException e) {
      // That would tell the caller that nothing was published.
      throw new LogException("The run is done, but " + e.getMessage(), e);
    }
  }

  /** It keeps the time of the last success, and throws nothing that could hide the failure. */
  public void writeFailure(int exitCode, Throwable failure) {
    addEnding(exitCode, lastSuccess());
    try {
      file.write(text.toString().getBytes(UTF_8));
    } catch (BadInputException e) {
      failure.addSuppressed(e);
    }
  }

  private void addEnding(int exitCode, Optional<Long> lastSuccess) {
    Instant now = clock.instant();
    gauge("exit_code", "0 is done, 1 failed, 2 bad input, 3 done with gaps.", exitCode);
    gauge(
        "duration_seconds",
        "How long the command took.",
        BigDecimal.valueOf(Duration.between(start, now).toMillis(), 3));
    gauge("last_run_timestamp_seconds", "When the command ended.", now.getEpochSecond());
    lastSuccess.ifPresent(at -> gauge(LAST_SUCCESS, "When a command last ended with a plan.", at));
  }

  private void addPlan(SettledWeek week) {
    String currency = week.hospital().getCurrency();
    heading("run_info", "The run that the figures are of.");
    sample(
        "run_info",
        1,
        label("hospital", week.hospital().getName()),
        label("run", week.run()),
        label("currency", currency));
    gauge("revision", "The plan's revision. 0 is a draft.", week.opening().getRevision());
    LocalDate end = week.settlement().getWeek().plusDays(week.week().length());
    gauge(
        "period_end_timestamp_seconds",
        "When the plan's last day ends.",
        end.atStartOfDay(week.week().zone()).toEpochSecond());
    gauge(
        "transport_cost",
        "What the rides cost.",
        Money.decimal(week.settlement().getTransportCost(), currency));
    gauge(
        "initial_transport_cost",
        "What they would cost with every ward alone.",
        Money.decimal(week.settlement().getInitialTransportCost(), currency));
    gauge("rides", "Rides, including fallback rides.", week.rides().size());
    gauge(
        "fallback_rides",
        "Fallback rides.",
        week.rides().stream().filter(NamedRide::isFallback).count());
    gauge("events", "Events in the run's log.", week.events().size());
  }

  private void addWards(SettledWeek week) {
    byWard("gaps", "The ward's rows in gaps.csv.", week, ward -> ward.gaps().size());
    byWard(
        "points_given_up",
        "Points that the ward gave up from its own best roster.",
        week,
        ward -> ward.ownBestScore() - ward.score());
    byWard(
        "ward_timed_out",
        "1 if the ward did not answer in time.",
        week,
        ward -> ward.outcome().getTimedOut() ? 1 : 0);
  }

  private Optional<Long> lastSuccess() {
    try {
      return LAST_SUCCESS_ROW
          .matcher(Files.readString(path))
          .results()
          .map(row -> Long.valueOf(row.group(1)))
          .findFirst();
    } catch (IOException noEarlierFile) {
      return Optional.empty();
    }
  }

  private void byWard(String name, String help, SettledWeek week, ToLongFunction<WardWeek> figure) {
    heading(name, help);
    week.wards()
        .forEach(ward -> sample(name, figure.applyAsLong(ward), label("ward", ward.name())));
  }

  private void gauge(String name, String help, Number value) {
    heading(name, help);
    sample(name, value);
  }

  private void heading(String name, String help) {
    text.append("# HELP " + PREFIX + name + " " + help + "\n# TYPE " + PREFIX + name + " gauge\n");
  }

  private void sample(String name, Number value, String... labels) {
    String all = Stream.concat(Stream.of(batchLabel), Stream.of(labels)).collect(joining(","));
    text.append(PREFIX + name + "{" + all + "} " + value + "\n");
  }

  private static String label(String name, String value) {
    return name
        + "=\""
        + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
        + "\"";
  }
}
