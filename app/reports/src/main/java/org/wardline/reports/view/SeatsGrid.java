package org.wardline.reports.view;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.wardline.events.Duty;
import org.wardline.events.Town;
import org.wardline.negotiation.week.Slot;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/** The Global Seats Table by line: a row for each line, a column for each shift with transport. */
public final class SeatsGrid {
  private final SettledWeek run;
  private final List<String> lines;
  private final List<Slot> columns;
  private final Map<String, Integer> rowOfTown = new HashMap<>();
  private final int[] columnOfSlot;

  SeatsGrid(SettledWeek run, List<String> lines) {
    this.run = run;
    this.lines = lines;
    this.columns = run.week().slots().stream().filter(Slot::served).toList();
    this.columnOfSlot = run.week().slots().stream().mapToInt(columns::indexOf).toArray();
    for (Town town : run.hospital().getTowns()) {
      rowOfTown.put(town.getName(), lines.indexOf(town.getLine()));
    }
  }

  public List<String> lines() {
    return lines;
  }

  public List<Slot> columns() {
    return columns;
  }

  /** The seats of every ward's own best roster, row after row. */
  public int[] before() {
    return seats(RosterBuilder::ownBestDuties);
  }

  public int[] after() {
    return seats(WardWeek::duties);
  }

  /** Counts seats into a table like {@link #before()}, unless the shift has no transport. */
  public void add(int[] table, String town, LocalDate day, String shift, int count) {
    int column = columnOfSlot[run.week().slot(day, shift).index()];
    if (column >= 0) {
      table[requireNonNull(rowOfTown.get(town)) * columns.size() + column] += count;
    }
  }

  private int[] seats(Function<WardWeek, List<Duty>> roster) {
    int[] table = new int[lines.size() * columns.size()];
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
