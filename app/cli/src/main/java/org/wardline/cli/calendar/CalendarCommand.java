package org.wardline.cli.calendar;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.options.HospitalOption;
import org.wardline.cli.options.PublishOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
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
import picocli.CommandLine.Option;

/** Lists the plans that stand, or writes them as calendar files. */
@Command(
    name = "calendar",
    description =
        "Lists which published plan stands on which dates, or writes people's calendar files.",
    sortOptions = false)
public final class CalendarCommand extends Subcommand {
  private static final int USUAL_WEEKS_BACK = 4;

  @Mixin private HospitalOption hospital;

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
    if (reverse) {
      screen().print(where.change(this::reverse));
    }
    if (out != null) {
      screen().print(writeFiles(new CalendarFolder(out)));
    } else if (!reverse) {
      List<String> plans = where.read(log -> CalendarText.list(log, hospital.name()));
      screen().print(plans);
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
        where.read(log -> StandingSpan.read(log, hospital.name(), first, errors()::print)));
  }

  private List<String> reverse(PlanningLog log) {
    Map<Publication, List<LocalDate>> reversed = new LinkedHashMap<>();
    for (HospitalCalendar calendar : KnownRuns.calendars(log, hospital.name())) {
      reversed.putAll(new DoubleCharges(log).reverse(calendar.hospital()));
    }
    return CalendarText.ofReversed(reversed);
  }
}
