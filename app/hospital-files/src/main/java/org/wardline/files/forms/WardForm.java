package org.wardline.files.forms;

import static org.wardline.files.forms.FormSheet.expect;
import static org.wardline.files.forms.FormSheet.offer;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Range;
import org.wardline.events.Hospital;
import org.wardline.events.Shift;
import org.wardline.events.Town;
import org.wardline.files.example.SyntheticHospital;
import org.wardline.files.grid.Codes;
import org.wardline.files.grid.Grid;
import org.wardline.files.hospital.RulesTable;
import org.wardline.files.hospital.ShiftsTable;
import org.wardline.files.hospital.WardSettings;
import org.wardline.files.table.Layout;
import org.wardline.files.value.CalendarWords;
import org.wardline.files.value.DateSpan;
import org.wardline.files.ward.DemandTable;
import org.wardline.files.ward.HistoryTable;
import org.wardline.files.ward.PinsTable;
import org.wardline.files.ward.RequestsTable;
import org.wardline.files.ward.RotationTable;
import org.wardline.files.ward.StaffTable;
import org.wardline.files.write.TableText;
import org.wardline.negotiation.week.Week;

/** A ward's workbook, with the hospital's towns and shifts in its drop-downs and a few samples. */
final class WardForm {
  private static final int SAMPLE_STAFF = 6;
  private static final int SAMPLE_COMMUTERS = 4;
  private static final int SAMPLE_SHIFTS = 3;
  private static final String TASK = "general";

  /** For the words of {@link Codes#WORDS}, pale enough for black text. */
  private static final List<String> COLOURS =
      List.of("5FB878", "C9EBC4", "C5DCF5", "FFEB9C", "F4A6A0", "D9D9D9");

  private final Form form = new Form();
  private final String ward;
  private final DateSpan week;
  private final List<String> shifts;
  private final List<String> towns;
  private final List<String> ids;

  /** {@code number} keeps the sample ids of different wards apart. */
  WardForm(String ward, int number, Hospital hospital) {
    this.ward = ward;
    this.week = DateSpan.weekFrom(hospital.getCalendar().getFirstDay());
    this.shifts = hospital.getCalendar().getShifts().stream().map(Shift::getName).toList();
    this.towns = hospital.getTowns().stream().map(Town::getName).sorted().toList();
    this.ids =
        IntStream.rangeClosed(1, SAMPLE_STAFF).mapToObj(i -> "" + (100 * number + i)).toList();
  }

  byte[] toBytes() {
    Range shiftNames = form.choices(shifts);
    Range staffNames = addStaff();
    addDemand(shiftNames);
    addRequests(staffNames);
    addPins(staffNames, shiftNames);
    addHistory(staffNames);
    HospitalForm.addRules(
        form, ward + ": its own rules", new TableText(RulesTable.LAYOUT), shiftNames);
    addCodes();
    addSettings();
    HospitalForm.addShifts(
        form, ward + ": shifts that differ from the hospital's", new TableText(ShiftsTable.LAYOUT));
    form.add(ward + ": patterns that repeat", new TableText(RotationTable.LAYOUT));
    return form.toBytes();
  }

  private Range addStaff() {
    TableText table = new TableText(StaffTable.LAYOUT);
    for (int i = 0; i < ids.size(); i++) {
      String town = i < SAMPLE_COMMUTERS && !towns.isEmpty() ? towns.get(i % towns.size()) : null;
      String group = i == ids.size() - 1 ? SyntheticHospital.STUDENT : null;
      table.add(ids.get(i), SampleRows.nameOf(ids.get(i)), town, TASK, group, 2, 5);
    }
    FormSheet staff = form.add(ward + ": staff", table);
    expect(staff.column(StaffTable.TOWN.name()), form.choices(towns));
    return staff.column(StaffTable.NAME.name());
  }

  private void addDemand(Range shiftNames) {
    TableText table = new TableText(DemandTable.LAYOUT);
    week.days().forEach(day -> table.headings().add(CalendarWords.shortName(day.getDayOfWeek())));
    table.headings().add("holidays");
    for (int i = 0; i < shifts.size(); i++) {
      List<String> row = new ArrayList<>(List.of(shifts.get(i), TASK, "", ""));
      row.addAll(Collections.nCopies(Week.DAYS, i < SAMPLE_SHIFTS ? "1" : "0"));
      row.add("");
      table.rows().add(row);
    }
    FormSheet demand = form.add(ward + ": people needed", table);
    demand.explainDays(
        "How many people the task needs: 3, or a range such as 2 to 4. An empty cell under holidays leaves the weekday's number. For a day that differs, add a column with its date.");
    expect(demand.column(DemandTable.SHIFT.name()), shiftNames);
  }

  private void addRequests(Range staffNames) {
    TableText table = grid(RequestsTable.LAYOUT, week);
    List<String> samples =
        List.of(
            shifts.get(0) + " ask",
            "like",
            "dislike",
            shifts.get(shifts.size() - 1) + " refuse",
            "leave");
    for (int i = 0; i < samples.size(); i++) {
      table.rows().get(i).set(1 + i, samples.get(i));
    }
    FormSheet requests = form.add(ward + ": requests", table);
    requests.explainDays(
        "A word alone is for the whole day: ask, like, neutral, dislike, refuse or leave. After a"
            + " shift's name it is for that shift. Put commas between several. Change the dates"
            + " below for each new plan.");
    List<String> words = Codes.WORDS.words();
    offer(requests.days(), form.choices(new HospitalChoices(shifts, towns).requests()));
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
    offer(history.days(), form.choices(shifts));
    offer(history.column(Grid.NAME.name()), staffNames);
  }

  private void addCodes() {
    TableText table = new TableText(Codes.LAYOUT);
    table.add("AL", "leave");
    table.add("X", "refuse");
    FormSheet codes = form.add(ward + ": its own codes", table);
    offer(
        codes.column(Codes.MEANING.name()),
        form.choices(new HospitalChoices(shifts, towns).meaningsOfCodes()));
  }

  private TableText grid(Layout list, DateSpan days) {
    TableText table = new TableText(new Layout(list.name(), Grid.NAME));
    days.days().stream().map(LocalDate::toString).forEach(table.headings()::add);
    ids.forEach(id -> table.add(SampleRows.nameOf(id)));
    return table;
  }
}
