package org.wardline.reports.view;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wardline.events.Duty;
import org.wardline.events.Town;
import org.wardline.negotiation.week.Slot;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/**
 * The Global Seats Table by line: for each week a row for each line, and a column for each shift
 * with transport.
 */
public final class SeatsGrid {
  /** The table of one week. Its cells start at {@code firstCell}, and go row after row. */
  public record Part(List<LocalDate> days, List<Slot> columns, int firstCell) {
    public int cell(int row, int column) {
      return firstCell + row * columns.size() + column;
    }
  }

  private final SettledWeek run;
  private final List<String> lines;
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, Integer> rowOfTown = new HashMap<>();
  private final Map<Slot, IntUnaryOperator> cellOfRow = new HashMap<>();
  private final int cells;

  SeatsGrid(SettledWeek run, List<List<LocalDate>> weeks, List<String> lines) {
    this.run = run;
    this.lines = lines;
    int firstCell = 0;
    for (List<LocalDate> days : weeks) {
      List<Slot> columns =
          run.week().slots().stream()
              .filter(slot -> slot.served() && days.contains(slot.day()))
              .toList();
      Part part = new Part(days, columns, firstCell);
      parts.add(part);
      IntStream.range(0, columns.size())
          .forEach(column -> cellOfRow.put(columns.get(column), row -> part.cell(row, column)));
      firstCell += lines.size() * columns.size();
    }
    this.cells = firstCell;
    for (Town town : run.hospital().getTowns()) {
      rowOfTown.put(town.getName(), lines.indexOf(town.getLine()));
    }
  }

  public List<String> lines() {
    return lines;
  }

  public List<Part> parts() {
    return parts;
  }

  /**
   * What a column's label leaves open: which of several shifts it is, and that rides go one way
   * only.
   */
  public String remark(Slot slot) {
    String label = run.week().label(slot.shift());
    long alike =
        run.hospital().getCalendar().getShifts().stream()
            .map(Words::label)
            .filter(label::equals)
            .count();
    String start = alike == 1 ? "" : Words.time(slot.start(), run.week().zone());
    return (start + (!slot.hasReturn() ? " there" : !slot.hasPickup() ? " home" : "")).strip();
  }

  /** The seats of every ward's own best roster, by cell. */
  public int[] before() {
    return seats(WardWeek::ownBestDuties);
  }

  public int[] after() {
    return seats(WardWeek::duties);
  }

  /** Counts seats into a table like {@link #before()}, unless the shift has no transport. */
  public void add(int[] table, String town, LocalDate day, String shift, int count) {
    IntUnaryOperator column = cellOfRow.get(run.week().slot(day, shift));
    if (column != null) {
      table[column.applyAsInt(requireNonNull(rowOfTown.get(town)))] += count;
    }
  }

  private int[] seats(Function<WardWeek, List<Duty>> roster) {
    int[] table = new int[cells];
    for (WardWeek ward : run.wards()) {
      Map<String, String> towns = new HashMap<>();
      ward.ward().getStaff().forEach(person -> towns.put(person.getId(), person.getTown()));
      for (Duty duty : roster.apply(ward)) {
        String town = towns.get(duty.getPerson());
        if (town != null) {
          add(table, town, duty.getDay(), duty.getShift(), 1);
        }
      }
    }
    return table;
  }
}
