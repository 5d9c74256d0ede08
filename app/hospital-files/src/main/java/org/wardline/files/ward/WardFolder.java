package org.wardline.files.ward;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.wardline.events.CostCentre;
import org.wardline.events.Pin;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.files.hospital.AgencyTable;
import org.wardline.files.hospital.CalendarShifts;
import org.wardline.files.hospital.HospitalTables;
import org.wardline.files.hospital.RulesTable;
import org.wardline.files.hospital.WardSettings;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Table;
import org.wardline.files.table.UnreadTables;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Horizon;
import org.wardline.files.value.Names;

/** One ward's tables. They become a {@link Ward} once all the wards have been read. */
public final class WardFolder {
  private final String name;
  private final StaffTable staff;
  private final Tasks tasks;
  private final RulesTable ownRules;
  private final CalendarShifts shifts;
  private final DemandTable demand;
  private final DayTables tables;
  private final PinsTable pins;
  private final Optional<Table> rotationRows;
  private final WardDraft draft;
  private final int records;
  private final Optional<String> costCentre;

  /** With no {@code lookAhead}, the ward's rules decide how far its tables are read. */
  public WardFolder(String name, Folder folder, HospitalTables common, OptionalInt lookAhead) {
    this.name = name;
    folder.decodeWith(common.settings().decoder());
    HospitalTables hospital = common.seenFrom(folder);
    shifts = new CalendarShifts(common.shifts(), hospital.shifts());
    DemandSheets demandRows = DemandSheets.in(folder, hospital);
    Optional<Table> staffRows = StaffTable.in(folder, hospital);
    tasks = new Tasks(demandRows.table(), staffRows);
    staff = new StaffTable(staffRows, hospital, tasks);
    ownRules = new RulesTable(folder, hospital.settings(), hospital.shifts());
    List<Rule> rules =
        Stream.of(hospital.rules(), ownRules)
            .flatMap(table -> table.forWard(staff.groupsAndIds()).stream())
            .toList();

    DateSpan period = hospital.settings().period();
    Horizon wanted =
        new Horizon(period, lookAhead.orElse(RulesTable.usualLookAhead(rules, period)));
    demand = new DemandTable(demandRows, hospital, tasks, wanted, folder.diagnostics());
    AgencyTable ownAgencies = new AgencyTable(folder, hospital.settings(), hospital.shifts());
    if (demandRows.isPresent() && staff.ids().isComplete()) {
      tasks.reportUnmatched();
      ownAgencies.unknownTasks(tasks.names()).forEach(cell -> cell.optional(tasks.names()::parse));
    }

    WardSettings settings = hospital.settings().ofWards().forWard(folder);
    costCentre = settings.costCentre();
    StaffWishes wishes =
        new StaffWishes(
            hospital.shifts().names().all(), demand.usedShifts(), settings.leaveTakesWholeDay());
    tables = new DayTables(folder, hospital, settings, staff, demand.horizon(), wishes);
    RequestsTable.read(tables);
    HistoryTable history = new HistoryTable(name, tables);
    pins = new PinsTable(tables, demand);
    rotationRows = folder.recognised(RotationTable.LAYOUT);
    Ward.Builder ward =
        settings
            .setOn(Ward.newBuilder())
            .setName(name)
            .setStaff(staff.people(demand.usualMinutes()))
            .setDemand(demand.all())
            .setRules(rules)
            .setHistory(history.all())
            .setDaysOff(history.daysOff())
            .setHistoryFrom(history.from().orElse(null))
            .setAgencies(hospital.agencies().forWard(ownAgencies, tasks.names()))
            .setGira(SolverTable.read(folder).orElse(null));
    draft = new WardDraft(ward, shifts, demand.horizon(), wishes);
    records =
        wishes.requests(demand.horizon().planned()).size() + history.all().size() + rules.size();
    folder.reportUnread(UnreadTables.OF_WARD);
  }

  /**
   * Completes the wards. Pins come after what shared people bring, since they give way to leave.
   */
  public static List<Ward> complete(List<WardFolder> wards) {
    SharedStaff shared = new SharedStaff(wards);
    shared.forEachPair(WardDraft::takeDays);
    wards.forEach(WardFolder::readPins);
    shared.forEachPair(WardDraft::takeRules);
    return wards.stream().map(ward -> ward.draft.build()).toList();
  }

  private void readPins() {
    List<Pin> typed = pins.check();
    RotationTable rotation = new RotationTable(rotationRows, tables, demand, typed);
    draft.add(Stream.concat(typed.stream(), rotation.pins().stream()).toList(), rotation.rules());
  }

  String name() {
    return name;
  }

  WardDraft draft() {
    return draft;
  }

  public StaffTable staff() {
    return staff;
  }

  public Names tasks() {
    return tasks.names();
  }

  public RulesTable rules() {
    return ownRules;
  }

  public CalendarShifts shifts() {
    return shifts;
  }

  public Optional<CostCentre> costCentre() {
    return costCentre.map(code -> CostCentre.newBuilder().setWard(name).setCode(code).build());
  }

  /** The number of requests, earlier shifts and rules. */
  public int records() {
    return records;
  }
}
