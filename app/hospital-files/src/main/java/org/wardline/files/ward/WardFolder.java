package org.wardline.files.ward;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardline.events.ComingDays;
import org.wardline.events.Demand;
import org.wardline.events.Pin;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.files.grid.Codes;
import org.wardline.files.hospital.HospitalTables;
import org.wardline.files.hospital.RulesTable;
import org.wardline.files.hospital.WardSettings;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Table;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Horizon;

/** One ward, with the tables that are still to be checked against other wards. */
public record WardFolder(Ward ward, StaffTable staff, RulesTable rules) {
  public static WardFolder read(
      String name, Folder folder, HospitalTables hospital, OptionalInt lookAhead) {
    folder.decodeWith(hospital.settings().decoder());
    Optional<Table> demandRows = DemandTable.in(folder);
    Optional<Table> staffRows = folder.required(StaffTable.LAYOUT);
    Tasks tasks = new Tasks(demandRows, staffRows);
    StaffTable staff = new StaffTable(staffRows, hospital.towns().names(), tasks);
    RulesTable ownRules = new RulesTable(folder, hospital.settings(), hospital.shifts());
    List<Rule> rules =
        Stream.of(hospital.rules(), ownRules)
            .flatMap(table -> table.forWard(staff.groupsAndIds()).stream())
            .toList();
    DateSpan period = hospital.settings().period();
    Horizon wanted =
        new Horizon(period, lookAhead.orElse(RulesTable.usualLookAhead(rules, period)));
    DemandTable demandTable =
        new DemandTable(demandRows, hospital, tasks, wanted, folder.diagnostics());
    if (demandRows.isPresent() && staff.ids().isComplete()) {
      tasks.reportUnmatched();
    }
    Horizon horizon = demandTable.horizon();
    List<Demand> demand = demandTable.all();
    WardSettings settings = hospital.settings().ofWards().forWard(folder);
    Wishes wishes =
        new Wishes(
            hospital.shifts().names().all(),
            demand.stream().map(Demand::getShift).collect(Collectors.toSet()),
            settings.leaveTakesWholeDay());
    DayTables entries =
        new DayTables(
            folder, hospital, staff, new Codes(folder, hospital.codes()), horizon, wishes);
    RequestsTable.read(entries);
    HistoryTable history = new HistoryTable(name, entries);
    List<Pin> pins = new PinsTable(entries, demand).all();
    DateSpan coming = horizon.coming();
    Ward ward =
        settings
            .setOn(Ward.newBuilder())
            .setName(name)
            .setStaff(staff.people())
            .setDemand(period.select(demand, Demand::getDay))
            .setRequests(wishes.requests(period))
            .setLeave(wishes.leave(period))
            .setRules(rules)
            .setHistory(history.all())
            .setDaysOff(history.daysOff())
            .setHistoryFrom(history.from().orElse(null))
            .setPastLeave(wishes.leave(horizon.past()))
            .setPins(period.select(pins, Pin::getDay))
            .setComing(
                new ComingDays(
                    horizon.lookAhead(),
                    coming.select(demand, Demand::getDay),
                    wishes.requests(coming),
                    wishes.leave(horizon.comingLeave()),
                    coming.select(pins, Pin::getDay)))
            .setGira(SolverTable.read(folder).orElse(null))
            .build();
    folder.reportUnread();
    return new WardFolder(ward, staff, ownRules);
  }
}
