package org.wardline.cli.input.ward;

import java.util.List;
import java.util.stream.Stream;
import org.wardline.cli.input.hospital.HospitalTables;
import org.wardline.cli.input.hospital.RulesTable;
import org.wardline.cli.input.table.Folder;
import org.wardline.events.Rule;
import org.wardline.events.Ward;

/** One ward, with the tables that are still to be checked against other wards. */
public record WardFolder(Ward ward, StaffTable staff, RulesTable rules) {
  public static WardFolder read(String name, Folder folder, HospitalTables hospital) {
    Tasks tasks = new Tasks();
    // Demand comes first, so that its spelling of a task is the one on the roster.
    DemandTable demand = new DemandTable(folder, hospital, tasks);
    StaffTable staff = new StaffTable(folder, hospital.towns().names(), tasks);
    if (demand.wasRead() && staff.ids().isComplete()) {
      tasks.reportUnmatched();
    }
    RulesTable ownRules = new RulesTable(folder, hospital.settings(), hospital.shifts());
    List<Rule> rules =
        Stream.of(hospital.rules(), ownRules)
            .flatMap(table -> table.forWard(staff.groupsAndIds()).stream())
            .toList();
    Ward ward =
        Ward.newBuilder()
            .setName(name)
            .setStaff(staff.people())
            .setDemand(demand.all())
            .setRequests(RequestsTable.read(folder, hospital, staff))
            .setLeave(List.of())
            .setRules(rules)
            .setHistory(HistoryTable.read(folder, hospital, staff))
            .setMaxQualityLoss(hospital.settings().maxQualityLoss())
            .build();
    return new WardFolder(ward, staff, ownRules);
  }
}
