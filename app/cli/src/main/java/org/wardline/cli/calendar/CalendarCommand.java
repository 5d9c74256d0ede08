package org.wardline.cli.calendar;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.options.PublishOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Screen;
import org.wardline.files.TypedDates;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.planning.BadInputException;
import org.wardline.planning.calendar.DoubleCharges;
import org.wardline.planning.calendar.KnownRuns;
import org.wardline.planning.calendar.StandingSpan;
import org.wardline.planning.log.PlanningLog;
import org.wardline.reports.CalendarFolder;
import org.wardline.reports.text.CalendarText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Lists the plans that stand, or writes them as calendar files. */
@Command(
    name = "calendar",
    description =
        "Lists which published plan stands on which dates, or writes people's calendar files.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class CalendarCommand implements Callable<Integer> {
  private static final int USUAL_WEEKS_BACK = 4;

  @Spec private CommandSpec command;

  @Option(
      names = "--hospital",
      paramLabel = "NAME",
      description = "Only this hospital (default: all).")
  private @Nullable String hospital;

  @Option(
      names = "--reverse-double-charges",
      description =
          "Where runs of an earlier release overlap, reverse the earlier run's charges for those days.")
  private boolean reverse;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Write each person's calendar file, with all the plans that stand, to this folder.")
  private @Nullable Path out;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The first day in those files (default: four weeks ago).")
  private @Nullable String from;

  @Mixin private PublishOptions where;

  @Override
  public Integer call() {
    if (out == null && from != null) {
      throw new BadInputException("--from is for calendar files. Add --out DIR, or leave it out.");
    }
    Screen screen = Screen.of(command);
    if (reverse) {
      screen.print(where.change(command, this::reverse));
    }
    if (out != null) {
      screen.print(writeFiles(new CalendarFolder(out)));
    } else if (!reverse) {
      screen.print(where.read(this::list));
    }
    return Exit.DONE;
  }

  private String writeFiles(CalendarFolder folder) {
    Clock clock = Clock.systemUTC();
    LocalDate first =
        from == null
            ? LocalDate.now(clock).minusWeeks(USUAL_WEEKS_BACK)
            : TypedDates.date("--from", from, clock);
    return folder.write(
        where.read(
            log ->
                StandingSpan.read(
                    log, Optional.ofNullable(hospital), first, Screen.errors(command)::print)));
  }

  private List<String> list(PlanningLog log) {
    List<HospitalCalendar> calendars = KnownRuns.calendars(log, Optional.ofNullable(hospital));
    List<String> rows = new ArrayList<>(CalendarText.table(calendars, log.catalog().expiredRuns()));
    calendars.forEach(calendar -> rows.addAll(DoubleCharges.in(calendar)));
    rows.addAll(new DoubleCharges(log).underTwoNames(calendars));
    return rows;
  }

  private List<String> reverse(PlanningLog log) {
    Map<Publication, List<LocalDate>> reversed = new LinkedHashMap<>();
    for (HospitalCalendar calendar : KnownRuns.calendars(log, Optional.ofNullable(hospital))) {
      reversed.putAll(new DoubleCharges(log).reverse(calendar.hospital()));
    }
    return CalendarText.ofReversed(reversed);
  }
}
