package org.wardline.files.forms;

import static org.wardline.files.forms.FormSheet.expect;
import static org.wardline.files.forms.FormSheet.offer;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Range;
import org.wardline.files.grid.Codes;
import org.wardline.files.grid.Grid;
import org.wardline.files.hospital.RulesTable;
import org.wardline.files.hospital.WardSettings;
import org.wardline.files.table.Layout;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Keywords;
import org.wardline.files.ward.DemandTable;
import org.wardline.files.ward.HistoryTable;
import org.wardline.files.ward.PinsTable;
import org.wardline.files.ward.RequestsTable;
import org.wardline.files.ward.RotationTable;
import org.wardline.files.ward.StaffTable;
import org.wardline.files.write.TableText;
import org.wardline.files.write.WardTables;
import org.wardline.negotiation.week.Week;

/** A ward's workbook, with the hospital's towns and shifts in its drop-downs. */
final class WardForm {

  /** For the words of {@link Codes#WORDS}, pale enough for black text. */
  private static final List<String> COLOURS =
      List.of("5FB878", "C9EBC4", "C5DCF5", "FFEB9C", "F4A6A0", "D9D9D9");

  private final Form form = new Form();
  private final String ward;
  private final DateSpan week;
  private final HospitalChoices choices;
  private final WardTables tables;

  WardForm(String ward, DateSpan week, HospitalChoices choices, WardTables tables) {
    this.ward = ward;
    this.week = week;
    this.choices = choices;
    this.tables = tables;
  }

  /** {@link HospitalChoices#inPlaceOf} relies on the order in which the first choices are added. */
  byte[] toBytes() {
    Range shiftNames = form.choices(choices.shifts());
    FormSheet staff = form.add(ward + ": staff", tables.staff());
    expect(staff.column(StaffTable.TOWN.name()), form.choices(choices.towns()));
    Range staffNames = staff.column(StaffTable.NAME.name());
    addDemand(shiftNames);
    addRequests(staffNames);
    addPins(staffNames, shiftNames);
    addHistory(staffNames);
    HospitalForm.addRules(
        form, ward + ": its own rules", new TableText(RulesTable.LAYOUT), shiftNames);
    addCodes();
    addSettings();
    HospitalForm.addShifts(
        form, ward + ": shifts that differ from the hospital's", tables.shifts());
    form.add(ward + ": patterns that repeat", new TableText(RotationTable.LAYOUT));
    expect(staff.column(StaffTable.EVEN_LOAD.name()), form.choices(Keywords.YES_OR_NO.words()));
    return form.toBytes();
  }

  private void addDemand(Range shiftNames) {
    FormSheet demand = form.add(ward + ": people needed", tables.demand());
    demand.explainDays(
        "How many people the task needs: 3, or a range such as 2 to 4. An empty cell under holidays leaves the weekday's number. For a day that differs, add a column with its date.");
    expect(demand.column(DemandTable.SHIFT.name()), shiftNames);
  }

  private void addRequests(Range staffNames) {
    TableText table = grid(RequestsTable.LAYOUT, week);
    List<String> samples = tables.requests();
    for (int i = 0; i < samples.size(); i++) {
      table.rows().get(i).set(1 + i, samples.get(i));
    }
    FormSheet requests = form.add(ward + ": requests", table);
    requests.explainDays(
        "A word alone is for the whole day: ask, like, neutral, dislike, refuse or leave. After a"
            + " shift's name it is for that shift. Put commas between several. Change the dates"
            + " below for each new plan.");
    List<String> words = Codes.WORDS.words();
    offer(requests.days(), form.choices(choices.requests()));
    offer(requests.column(Grid.NAME.name()), staffNames);
    for (int i = 0; i < words.size(); i++) {
      requests.colourDays(words.get(i), COLOURS.get(i));
    }
  }

  private void addPins(Range staffNames, Range shiftNames) {
    FormSheet pins = form.add(ward + ": shifts that are fixed", new TableText(PinsTable.LAYOUT));
    offer(pins.column(Grid.ID.name()), staffNames);
    expect(pins.column(PinsTable.SHIFT.name()), shiftNames);
  }

  private void addSettings() {
    String title = ward + ": settings that differ from the hospital's";
    HospitalForm.addSettings(form, title, WardSettings.SETTINGS, Map.of());
  }

  private void addHistory(Range staffNames) {
    FormSheet history =
        form.add(
            ward + ": shifts worked before", grid(HistoryTable.LAYOUT, week.before(Week.DAYS)));
    history.explainDays(
        "The shift that each person worked, so that rest carries over. This is optional.");
    offer(history.days(), form.choices(choices.shifts()));
    offer(history.column(Grid.NAME.name()), staffNames);
  }

  private void addCodes() {
    FormSheet codes = form.add(ward + ": its own codes", tables.codes());
    offer(codes.column(Codes.MEANING.name()), form.choices(choices.meaningsOfCodes()));
  }

  private TableText grid(Layout list, DateSpan days) {
    TableText table = new TableText(new Layout(list.name(), Grid.NAME));
    days.days().stream().map(LocalDate::toString).forEach(table.headings()::add);
    tables.names().forEach(table::add);
    return table;
  }
}
