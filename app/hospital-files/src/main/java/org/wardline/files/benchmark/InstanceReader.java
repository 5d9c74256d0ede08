package org.wardline.files.benchmark;

import static org.wardline.files.benchmark.Sections.Name.SECTION_COVER;
import static org.wardline.files.benchmark.Sections.Name.SECTION_DAYS_OFF;
import static org.wardline.files.benchmark.Sections.Name.SECTION_HORIZON;
import static org.wardline.files.benchmark.Sections.Name.SECTION_SHIFTS;
import static org.wardline.files.benchmark.Sections.Name.SECTION_SHIFT_OFF_REQUESTS;
import static org.wardline.files.benchmark.Sections.Name.SECTION_SHIFT_ON_REQUESTS;
import static org.wardline.files.benchmark.Sections.Name.SECTION_STAFF;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.wardline.files.benchmark.Sections.FieldRow;
import org.wardline.planning.BadInputException;
import org.wardline.rostering.benchmark.Instance;
import org.wardline.rostering.benchmark.Instance.Cover;
import org.wardline.rostering.benchmark.Instance.Employee;
import org.wardline.rostering.benchmark.Instance.Request;
import org.wardline.rostering.benchmark.Instance.ShiftType;
import org.wardline.rostering.model.Model;

/** Reads the benchmark's text format. */
public final class InstanceReader {
  private static final int MOST_DAYS = 1100;
  private static final int MOST_STAFF = 2000;
  private static final long MOST_ASSIGNMENTS = 20_000_000;
  private static final int MOST_WEIGHT = 1_000_000;
  private static final int MOST_MINUTES = 24 * 60;

  private final Path file;
  private final Sections sections;
  private final List<String> shiftIds = new ArrayList<>();
  private final List<String> staffIds = new ArrayList<>();
  private final List<Set<Integer>> daysOff = new ArrayList<>();
  private final Set<List<Integer>> covered = new HashSet<>();
  private int days;

  /** Throws BadInputException with every error and its position. */
  public static Instance read(Path file) {
    return new InstanceReader(file).read();
  }

  private InstanceReader(Path file) {
    this.file = file;
    sections = new Sections(file);
  }

  private Instance read() {
    readSizes();
    sections.forEach(SECTION_DAYS_OFF, this::readDaysOff);
    List<ShiftType> shifts = new ArrayList<>();
    List<Employee> staff = new ArrayList<>();
    List<Request> on = new ArrayList<>();
    List<Request> off = new ArrayList<>();
    List<Cover> cover = new ArrayList<>();
    sections.forEach(SECTION_SHIFTS, row -> shifts.add(shiftType(row)));
    sections.forEach(SECTION_STAFF, row -> staff.add(employee(row)));
    sections.forEach(SECTION_SHIFT_ON_REQUESTS, row -> on.add(request(row)));
    sections.forEach(SECTION_SHIFT_OFF_REQUESTS, row -> off.add(request(row)));
    sections.forEach(SECTION_COVER, row -> cover.add(cover(row)));
    sections.throwAnyErrors();
    return new Instance(days, shifts, staff, on, off, cover);
  }

  /** The horizon and the ids, which all other rows refer to. */
  private void readSizes() {
    sections.require(SECTION_HORIZON, 1);
    sections.require(SECTION_SHIFTS, Model.MAX_SHIFTS_OR_TASKS);
    sections.require(SECTION_STAFF, MOST_STAFF);
    sections.throwAnyErrors();
    sections.forEach(SECTION_HORIZON, row -> days = number(row.text(0), 1, MOST_DAYS));
    sections.forEach(SECTION_SHIFTS, row -> define(row.text(0), shiftIds));
    sections.forEach(SECTION_STAFF, row -> define(row.text(0), staffIds));
    sections.throwAnyErrors();
    if ((long) days * shiftIds.size() * staffIds.size() > MOST_ASSIGNMENTS) {
      throw new BadInputException(
          "%s: days times shifts times staff is over %d. Split the horizon or the staff."
              .formatted(file, MOST_ASSIGNMENTS));
    }
    staffIds.forEach(id -> daysOff.add(new TreeSet<>()));
  }

  private void readDaysOff(FieldRow row) {
    Set<Integer> off = daysOff.get(employeeNamed(row.text(0)));
    row.fields().stream().skip(1).filter(text -> !text.isEmpty()).forEach(t -> off.add(day(t)));
  }

  private ShiftType shiftType(FieldRow row) {
    row.expect("ShiftID, Minutes, Shifts that cannot follow");
    Set<Integer> notBefore = new TreeSet<>(row.items(2).stream().map(this::shift).toList());
    return new ShiftType(row.text(0), number(row.text(1), 0, MOST_MINUTES), notBefore);
  }

  private Employee employee(FieldRow row) {
    row.expect(
        "ID, MaxShifts, MaxTotalMinutes, MinTotalMinutes, MaxConsecutiveShifts,"
            + " MinConsecutiveShifts, MinConsecutiveDaysOff, MaxWeekends");
    List<Integer> maxOfShift = new ArrayList<>(Collections.nCopies(shiftIds.size(), days));
    for (String item : row.items(1)) {
      List<String> pair = Sections.split(item, "=");
      if (pair.size() != 2) {
        throw new BadInputException("\"" + item + "\" is no limit. Write one such as N=4.");
      }
      maxOfShift.set(shift(pair.get(0)), limit(pair.get(1)));
    }
    return new Employee(
        row.text(0),
        maxOfShift,
        limit(row.text(2)),
        limit(row.text(3)),
        limit(row.text(4)),
        limit(row.text(5)),
        limit(row.text(6)),
        limit(row.text(7)),
        daysOff.get(employeeNamed(row.text(0))));
  }

  private Request request(FieldRow row) {
    row.expect("EmployeeID, Day, ShiftID, Weight");
    return new Request(
        employeeNamed(row.text(0)), day(row.text(1)), shift(row.text(2)), weight(row.text(3)));
  }

  private Cover cover(FieldRow row) {
    row.expect("Day, ShiftID, Requirement, Weight for under, Weight for over");
    int day = day(row.text(0));
    int shift = shift(row.text(1));
    if (!covered.add(List.of(day, shift))) {
      throw new BadInputException("this day and shift have a requirement already. Keep one.");
    }
    int people = number(row.text(2), 0, MOST_STAFF);
    return new Cover(day, shift, people, weight(row.text(3)), weight(row.text(4)));
  }

  private static void define(String id, List<String> ids) {
    if (id.isEmpty() || ids.contains(id)) {
      throw new BadInputException("the id \"" + id + "\" is empty or taken. Give a new one.");
    }
    ids.add(id);
  }

  private int shift(String id) {
    return position(id, shiftIds, SECTION_SHIFTS);
  }

  private int employeeNamed(String id) {
    return position(id, staffIds, SECTION_STAFF);
  }

  private static int position(String id, List<String> ids, Sections.Name section) {
    int position = ids.indexOf(id);
    if (position < 0) {
      throw new BadInputException(
          "\"%s\" is not in %s. Correct it, or add it there.".formatted(id, section));
    }
    return position;
  }

  private int day(String text) {
    return number(text, 0, days - 1);
  }

  private static int weight(String text) {
    return number(text, 0, MOST_WEIGHT);
  }

  private static int limit(String text) {
    return number(text, 0, MOST_DAYS * MOST_MINUTES);
  }

  private static int number(String text, int least, int most) {
    long value = text.matches("[-+]?[0-9]{1,18}") ? Long.parseLong(text) : -1;
    if (value < least || value > most) {
      throw new BadInputException(
          "\"%s\" does not fit here. Write a whole number from %d to %d."
              .formatted(text, least, most));
    }
    return (int) value;
  }
}
