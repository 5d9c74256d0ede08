package org.wardline.cli.calendar;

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
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.planning.calendar.DoubleCharges;
import org.wardline.planning.calendar.KnownRuns;
import org.wardline.planning.log.PlanningLog;
import org.wardline.reports.text.CalendarText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Lists the plans that stand. */
@Command(
    name = "calendar",
    description = "Lists which published plan stands on which dates.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class CalendarCommand implements Callable<Integer> {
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

  @Mixin private PublishOptions where;

  @Override
  public Integer call() {
    Screen.of(command)
        .print(reverse ? where.change(command, this::reverse) : where.read(this::list));
    return Exit.DONE;
  }

  private List<String> list(PlanningLog log) {
    List<HospitalCalendar> calendars = KnownRuns.calendars(log, Optional.ofNullable(hospital));
    List<String> rows = new ArrayList<>(CalendarText.table(calendars));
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
