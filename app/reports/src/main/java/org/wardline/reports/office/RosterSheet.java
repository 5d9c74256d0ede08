package org.wardline.reports.office;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.HoursWorked;
import org.wardline.reports.view.Colour;
import org.wardline.reports.view.ShiftKind;
import org.wardline.reports.view.WardRoster;
import org.wardline.reports.view.WardRoster.Cover;
import org.wardline.reports.view.WardRoster.Day;
import org.wardline.reports.view.WardRoster.Headcount;
import org.wardline.reports.view.WardRoster.Row;
import org.wardline.reports.view.WeekView;
import org.wardline.reports.view.WorkedShift;

/** The roster as a grid: staff down, days across, the cover of each shift and a key below. */
final class RosterSheet {
  private static final int FIRST_DAY = 2;
  private static final int FIGURE_WIDTH = 9;
  private static final int DAY_WIDTH = 19;
  private static final int NAME_WIDTH = 26;
  private static final String OTHER_PLAN_FILL = "C9CED4";
  private static final String COVER_FILL = "EEF1F4";

  private final Worksheet sheet;
  private final WeekView week;
  private final WardRoster ward;
  private final int firstFigure;
  private int row = Sheets.FIRST_ROW;

  private RosterSheet(Worksheet sheet, WeekView week, WardRoster ward) {
    this.week = week;
    this.sheet = sheet;
    this.ward = ward;
    this.firstFigure = FIRST_DAY + week.days().size();
  }

  static void fill(Worksheet sheet, WeekView week, WardRoster ward) {
    RosterSheet grid = new RosterSheet(sheet, week, ward);
    grid.headings(week.days());
    ward.rows().forEach(grid::person);
    ward.agencies().forEach(grid::agency);
    ward.cover().forEach(grid::cover);
    grid.key();
    week.daysLeftOut().ifPresent(grid::warning);
  }

  private void headings(List<LocalDate> days) {
    Sheets.heading(sheet, 0, "Name", NAME_WIDTH);
    Sheets.heading(sheet, 1, "Id", 12);
    for (int day = 0; day < days.size(); day++) {
      Sheets.heading(sheet, FIRST_DAY + day, Words.day(days.get(day)), DAY_WIDTH);
    }
    List<String> figures =
        ward.hasTargets()
            ? List.of("Shifts", "Hours", "Leave hours", "Target", "Balance before", "Balance after")
            : List.of("Shifts", "Hours");
    for (int figure = 0; figure < figures.size(); figure++) {
      String heading = figures.get(figure);
      Sheets.heading(
          sheet, firstFigure + figure, heading, Math.max(FIGURE_WIDTH, heading.length() + 2));
    }
    // A page's width for each week, and the names on every page.
    sheet.fitToWidth((short) week.weeks().size());
    sheet.repeatCols(0);
  }

  private void person(Row person) {
    Sheets.text(sheet, row, 0, person.name()).bold().set();
    Sheets.text(sheet, row, 1, person.person().getId()).set();
    int height = Math.max(2, Sheets.textRows(person.name(), NAME_WIDTH));
    for (int index = 0; index < person.days().size(); index++) {
      Day day = person.days().get(index);
      String text = String.join("\n", texts(day));
      StyleSetter style = Sheets.text(sheet, row, FIRST_DAY + index, text);
      if (!week.covers(day.date()) || !day.employed()) {
        style.fillColor(OTHER_PLAN_FILL);
      }
      colour(day)
          .ifPresentOrElse(colour -> paint(style, colour), style.fontColor(Sheets.QUIET_INK)::set);
      height = Math.max(height, Sheets.textRows(text, DAY_WIDTH));
    }
    StyleSetter total = figure(0, person.shifts());
    (ward.isUnderMinimum(person) ? total.format("\"⚠ \"0").bold() : total).set();
    hours(person.hours());
    Sheets.fit(sheet, row++, height);
  }

  private void hours(HoursWorked hours) {
    List<Integer> minutes =
        hours
            .balance()
            .map(it -> List.of(hours.paid(), hours.leave(), it.target(), it.before(), it.after()))
            .orElse(List.of(hours.paid()));
    for (int index = 0; index < minutes.size(); index++) {
      figure(1 + index, Words.inHours(minutes.get(index))).set();
    }
  }

  private StyleSetter figure(int index, Number value) {
    sheet.value(row, firstFigure + index, value);
    return Sheets.cell(sheet, row, firstFigure + index).horizontalAlignment("center");
  }

  /** {@code files.roster.DutyGrid} knows the row by the start of its name, and passes over it. */
  private void agency(WardRoster.Agency agency) {
    String name = "Agency: " + agency.name();
    Sheets.text(sheet, row, 0, name).bold().set();
    Sheets.text(sheet, row, 1, "").set();
    int height = Sheets.textRows(name, NAME_WIDTH);
    for (int day = 0; day < agency.days().size(); day++) {
      String text =
          agency.days().get(day).stream()
              .map(it -> it.people() + " × " + it.shift() + "\n" + it.task())
              .collect(joining("\n"));
      Sheets.text(sheet, row, FIRST_DAY + day, text).set();
      height = Math.max(height, Sheets.textRows(text, DAY_WIDTH));
    }
    Sheets.fit(sheet, row++, height);
  }

  /** {@code files.roster.DayCells} reads these back, and must know every mark. */
  private static List<String> texts(Day day) {
    List<String> texts = new ArrayList<>();
    for (WorkedShift duty : day.workedShifts()) {
      texts.add(duty.colour().symbol + " " + duty.label() + (duty.moved() ? " ⇄" : ""));
      texts.add(duty.task());
    }
    day.dropped().forEach(shift -> texts.add("was " + shift));
    day.unmet().forEach(shift -> texts.add("not given: " + shift));
    if (day.elsewhere()) {
      texts.add("in another ward");
    }
    if (!day.employed()) {
      texts.add("not employed");
    }
    if (day.leave()) {
      texts.add("Leave");
    } else if (day.workedShifts().isEmpty() && !day.refused().isEmpty()) {
      texts.add(Colour.REFUSE.symbol + " " + String.join(", ", day.refused()));
    }
    return texts;
  }

  private static Optional<Colour> colour(Day day) {
    Optional<Colour> worked = day.workedShifts().stream().map(WorkedShift::colour).findFirst();
    boolean refused = !day.leave() && !day.refused().isEmpty();
    return worked.or(() -> refused ? Optional.of(Colour.REFUSE) : Optional.empty());
  }

  private void cover(Cover cover) {
    String name = "On %s (%s)".formatted(cover.label(), ShiftKind.hoursAndNote(cover.shift()));
    Sheets.text(sheet, row, 0, name).fillColor(COVER_FILL).set();
    Sheets.text(sheet, row, 1, "").fillColor(COVER_FILL).set();
    for (int day = 0; day < cover.days().size(); day++) {
      if (!week.covers(week.days().get(day))) {
        Sheets.text(sheet, row, FIRST_DAY + day, "").fillColor(OTHER_PLAN_FILL).set();
        continue;
      }
      Headcount count = cover.days().get(day);
      sheet.value(row, FIRST_DAY + day, count.working());
      StyleSetter style = Sheets.cell(sheet, row, FIRST_DAY + day).fillColor(COVER_FILL);
      if (count.isShort()) {
        style.format("\"⚠ \"0\" of " + count.needed() + "\"").bold().fontColor(Colour.REFUSE.fill);
      }
      style.set();
    }
    Sheets.fit(sheet, row++, Sheets.textRows(name, NAME_WIDTH));
  }

  private void key() {
    row++;
    for (Colour colour : Colour.values()) {
      int column = FIRST_DAY + List.of(Colour.values()).indexOf(colour);
      paint(Sheets.text(sheet, row, column, colour.symbol + " " + colour.label), colour);
    }
    Sheets.text(sheet, row, FIRST_DAY + Colour.values().length, "⇄ Moved").set();
    Sheets.text(sheet, row, FIRST_DAY + Colour.values().length + 1, "⚠ Gap").set();
  }

  /** In the first column, where the reader of an edited workbook takes it for a remark. */
  private void warning(String text) {
    row += 2;
    sheet.value(row, 0, "⚠ " + text);
    Sheets.plain(sheet.style(row, 0)).bold().set();
  }

  /** A refusal is a day off, so it takes the colour in its letters and leaves the cell calm. */
  private static void paint(StyleSetter style, Colour colour) {
    if (colour == Colour.REFUSE) {
      style.fontColor(colour.fill).fillColor("FBE9E7").set();
    } else {
      style.fontColor(colour.ink).fillColor(colour.fill).set();
    }
  }
}
