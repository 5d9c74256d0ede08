package org.wardline.files.hospital;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.RideTiming;
import org.wardline.events.ShortNotice;
import org.wardline.files.sheet.Decoder;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Folder;
import org.wardline.files.value.Amounts;
import org.wardline.files.value.DateOrder;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Numbers;
import org.wardline.files.value.Text;
import org.wardline.files.value.Times;

/** The hospital's settings, with their defaults. */
public record Settings(
    DateSpan period,
    Optional<String> hospital,
    ZoneId zone,
    Amounts amounts,
    List<DayOfWeek> weekend,
    List<LocalDate> holidays,
    int minPassengers,
    Optional<ShortNotice> shortNotice,
    Optional<RideTiming> rideTiming,
    long pointPrice,
    WardSettings ofWards,
    @Nullable DateOrder dateOrder,
    Decoder decoder) {

  private static final int MOST_NOTICE_HOURS = 10_000;
  private static final int MOST_WAITING_MINUTES = 120;
  private static final int MOST_SAVING_PERCENT = 1_000;
  private static final Days USUAL_WEEKEND =
      new Days(List.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY), List.of(), false);

  public static Settings read(Folder folder, DateSpan period) {
    SettingsTable table =
        new SettingsTable(folder.required(SettingsTable.LAYOUT), folder.diagnostics());
    DateOrder order = table.optional(Setting.DATE_ORDER, DateOrder.WORDS::parse).orElse(null);
    Amounts amounts =
        table
            .required(Setting.CURRENCY, Amounts::currency)
            .map(Amounts::new)
            .orElseGet(Amounts::unknown);
    Days weekend =
        table.cell(Setting.WEEKEND).map(cell -> weekend(cell, period, order)).orElse(USUAL_WEEKEND);
    List<LocalDate> holidays =
        table.cell(Setting.HOLIDAYS).map(cell -> holidays(cell, period, order)).orElse(List.of());
    return new Settings(
        period,
        table.optional(Setting.HOSPITAL, Text::name),
        table.required(Setting.TIMEZONE, Times::zone).orElse(ZoneOffset.UTC),
        amounts,
        weekend.weekdays(),
        Stream.concat(holidays.stream(), weekend.dates().stream()).distinct().sorted().toList(),
        Math.max(1, table.whole(Setting.MIN_PASSENGERS, 0, FaresTable.MOST_SEATS).orElse(3)),
        shortNotice(table),
        rideTiming(table),
        table
            .number(Setting.POINT_PRICE, amounts::thousandthsOfMinorUnits)
            .orElseGet(() -> amounts.thousandthsOfMinorUnits("1", Numbers.DECIMAL_POINT)),
        WardSettings.USUAL.changedBy(table),
        order,
        new Decoder(table.optional(Setting.ENCODING, Decoder::charset), amounts.code()));
  }

  /** A reader for dates that have no reason to lie in the period, so that it settles nothing. */
  public Dates datesOfAnyTime(Collection<String> texts) {
    return new Dates(texts, List.of(DateSpan.of(period.first(), 0)), dateOrder);
  }

  /** A reader for the dates of a table that is about this period. */
  public Dates dates(Collection<String> texts) {
    return new Dates(texts, List.of(period), dateOrder);
  }

  /** Empty if neither setting is made, so that the input of such a hospital stays as it was. */
  private static Optional<ShortNotice> shortNotice(SettingsTable table) {
    Optional<Integer> hours = table.whole(Setting.SHORT_NOTICE_HOURS, 0, MOST_NOTICE_HOURS);
    Optional<Integer> percent = table.whole(Setting.LEAST_SAVING_PERCENT, 0, MOST_SAVING_PERCENT);
    return hours.isEmpty() && percent.isEmpty()
        ? Optional.empty()
        : Optional.of(new ShortNotice(hours.orElse(48), percent.orElse(50)));
  }

  private static Optional<RideTiming> rideTiming(SettingsTable table) {
    int before = table.whole(Setting.MINUTES_BEFORE_SHIFT, 0, MOST_WAITING_MINUTES).orElse(0);
    int after = table.whole(Setting.MINUTES_AFTER_SHIFT, 0, MOST_WAITING_MINUTES).orElse(0);
    int perStop = table.whole(Setting.MINUTES_PER_STOP, 0, MOST_WAITING_MINUTES).orElse(0);
    return before + after + perStop == 0
        ? Optional.empty()
        : Optional.of(
            RideTiming.newBuilder()
                .setMinutesBefore(before)
                .setMinutesAfter(after)
                .setMinutesPerStop(perStop)
                .build());
  }

  private static Days weekend(Cell cell, DateSpan period, @Nullable DateOrder order) {
    Days days =
        Text.keyword(cell.text()).equals("none")
            ? Days.NONE
            : Days.read(cell, new Dates(Days.texts(cell), List.of(period), order), List.of());
    if (days.holidays()) {
      cell.error("Holidays are no weekdays. List their dates in the setting holidays.");
    }
    return days;
  }

  private static List<LocalDate> holidays(Cell cell, DateSpan period, @Nullable DateOrder order) {
    Dates dates = new Dates(Days.texts(cell), List.of(period), order);
    List<LocalDate> holidays = new ArrayList<>();
    for (Cell item : cell.items(dates::isDate)) {
      Optional<LocalDate> day = item.optional(dates::parse);
      day.ifPresent(holidays::add);
      // Unlike a request, a holiday has no reason to be in this period, so say how it was read.
      if (order == null && dates.meanings(item.text()).size() > 1) {
        day.filter(date -> period.contains(date) || dates.candidates(item.text()).size() > 1)
            .ifPresent(item::noticeReadAs);
      }
    }
    return holidays;
  }
}
