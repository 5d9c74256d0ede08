package org.wardline.files.ward;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.files.grid.Codes;
import org.wardline.files.hospital.HospitalTables;
import org.wardline.files.hospital.RulesTable;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Table;

/** One ward, with the tables that are still to be checked against other wards. */
public record WardFolder(Ward ward, StaffTable staff, RulesTable rules) {
  public static WardFolder read(String name, Folder folder, HospitalTables hospital) {
    folder.decodeWith(hospital.settings().decoder());
    Optional<Table> demandRows = DemandTable.in(folder);
    Optional<Table> staffRows = folder.required(StaffTable.LAYOUT);
    Tasks tasks = new Tasks(demandRows, staffRows);
    DemandTable demand = new DemandTable(demandRows, hospital, tasks);
    StaffTable staff = new StaffTable(staffRows, hospital.towns().names(), tasks);
    if (demandRows.isPresent() && staff.ids().isComplete()) {
      tasks.reportUnmatched();
    }
    RulesTable ownRules = new RulesTable(folder, hospital.settings(), hospital.shifts());
    List<Rule> rules =
        Stream.of(hospital.rules(), ownRules)
            .flatMap(table -> table.forWard(staff.groupsAndIds()).stream())
            .toList();
    DayTables entries = new DayTables(folder, hospital, staff, new Codes(folder, hospital.codes()));
    RequestsTable requests = new RequestsTable(entries);
    HistoryTable history = new HistoryTable(name, entries);
    Ward ward =
        hospital
            .settings()
            .scoring()
            .forWard(folder)
            .setOn(Ward.newBuilder())
            .setName(name)
            .setStaff(staff.people())
            .setDemand(demand.all())
            .setRequests(requests.all())
            .setLeave(requests.leave())
            .setRules(rules)
            .setHistory(history.all())
            .setDaysOff(history.daysOff())
            .setPins(new PinsTable(entries, requests, demand).all())
            .setGira(SolverTable.read(folder).orElse(null))
            .build();
    folder.reportUnread();
    return new WardFolder(ward, staff, ownRules);
  }
}
