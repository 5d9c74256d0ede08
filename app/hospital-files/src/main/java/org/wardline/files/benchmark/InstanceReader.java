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
import org.wardline.files.benchmark.Sections.Line;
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

  /** Throws BadInputException with every error and its place. */
  public static Instance read(Path file) {
    return new InstanceReader(file).read();
  }

  private InstanceReader(Path file) {
    this.file = file;
    sections = new Sections(file);
  }

  Instance read() {
    readSizes();
    sections.forEach(SECTION_DAYS_OFF, this::readDaysOff);
    List<ShiftType> shifts = new ArrayList<>();
    List<Employee> staff = new ArrayList<>();
    List<Request> on = new ArrayList<>();
    List<Request> off = new ArrayList<>();
    List<Cover> cover = new ArrayList<>();
    sections.forEach(SECTION_SHIFTS, line -> shifts.add(shiftType(line)));
    sections.forEach(SECTION_STAFF, line -> staff.add(employee(line)));
    sections.forEach(SECTION_SHIFT_ON_REQUESTS, line -> on.add(request(line)));
    sections.forEach(SECTION_SHIFT_OFF_REQUESTS, line -> off.add(request(line)));
    sections.forEach(SECTION_COVER, line -> cover.add(cover(line)));
    sections.throwAnyErrors();
    return new Instance(days, shifts, staff, on, off, cover);
  }

  /** The horizon and the ids, which all other lines refer to. */
  private void readSizes() {
    sections.require(SECTION_HORIZON, 1);
    sections.require(SECTION_SHIFTS, Model.MAX_SHIFTS_OR_TASKS);
    sections.require(SECTION_STAFF, MOST_STAFF);
    sections.throwAnyErrors();
    sections.forEach(SECTION_HORIZON, line -> days = number(line.text(0), 1, MOST_DAYS));
    sections.forEach(SECTION_SHIFTS, line -> define(line.text(0), shiftIds));
    sections.forEach(SECTION_STAFF, line -> define(line.text(0), staffIds));
    sections.throwAnyErrors();
    if ((long) days * shiftIds.size() * staffIds.size() > MOST_ASSIGNMENTS) {
      throw new BadInputException(
          "%s: days times shifts times staff is over %d. Split the horizon or the staff."
              .formatted(file, MOST_ASSIGNMENTS));
    }
    staffIds.forEach(id -> daysOff.add(new TreeSet<>()));
  }

  private void readDaysOff(Line line) {
    Set<Integer> off = daysOff.get(employeeNamed(line.text(0)));
    line.fields().stream().skip(1).filter(text -> !text.isEmpty()).forEach(t -> off.add(day(t)));
  }

  private ShiftType shiftType(Line line) {
    line.expect("ShiftID, Minutes, Shifts that cannot follow");
    Set<Integer> notBefore = new TreeSet<>(line.items(2).stream().map(this::shift).toList());
    return new ShiftType(line.text(0), number(line.text(1), 0, MOST_MINUTES), notBefore);
  }

  private Employee employee(Line line) {
    line.expect(
        "ID, MaxShifts, MaxTotalMinutes, MinTotalMinutes, MaxConsecutiveShifts,"
            + " MinConsecutiveShifts, MinConsecutiveDaysOff, MaxWeekends");
    List<Integer> maxOfShift = new ArrayList<>(Collections.nCopies(shiftIds.size(), days));
    for (String item : line.items(1)) {
      List<String> pair = Sections.split(item, "=");
      if (pair.size() != 2) {
        throw new BadInputException("\"" + item + "\" is no limit. Write one such as N=4.");
      }
      maxOfShift.set(shift(pair.get(0)), limit(pair.get(1)));
    }
    return new Employee(
        line.text(0),
        maxOfShift,
        limit(line.text(2)),
        limit(line.text(3)),
        limit(line.text(4)),
        limit(line.text(5)),
        limit(line.text(6)),
        limit(line.text(7)),
        daysOff.get(employeeNamed(line.text(0))));
  }

  private Request request(Line line) {
    line.expect("EmployeeID, Day, ShiftID, Weight");
    return new Request(
        employeeNamed(line.text(0)), day(line.text(1)), shift(line.text(2)), weight(line.text(3)));
  }

  private Cover cover(Line line) {
    line.expect("Day, ShiftID, Requirement, Weight for under, Weight for over");
    int day = day(line.text(0));
    int shift = shift(line.text(1));
    if (!covered.add(List.of(day, shift))) {
      throw new BadInputException("this day and shift have a requirement already. Keep one.");
    }
    int people = number(line.text(2), 0, MOST_STAFF);
    return new Cover(day, shift, people, weight(line.text(3)), weight(line.text(4)));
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
