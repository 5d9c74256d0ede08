package org.wardline.reports.tables;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static org.wardline.reports.folder.Csv.key;

import java.util.List;
import java.util.Map;
import org.wardline.events.Duty;
import org.wardline.events.Person;
import org.wardline.events.Ward;
import org.wardline.negotiation.week.Week;
import org.wardline.reports.folder.Csv;

/** The table of who works what, which can be read back as a ward's history. */
public final class RosterCsv {
  private final Csv csv = new Csv("ward", "id", "name", "date", "shift", "task");

  public RosterCsv add(Week week, Ward ward, List<Duty> duties) {
    Map<String, String> names =
        ward.getStaff().stream().collect(toMap(Person::getId, Person::getName));
    for (Duty duty : duties) {
      csv.row(
          key(ward.getName()),
          key(duty.getPerson()),
          requireNonNull(names.get(duty.getPerson())),
          duty.getDay(),
          key(week.label(duty.getShift())),
          key(duty.getTask()));
    }
    return this;
  }

  public Csv table() {
    return csv;
  }
}
