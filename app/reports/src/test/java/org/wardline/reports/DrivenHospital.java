package org.wardline.reports;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.wardline.files.HospitalFolder;
import org.wardline.planning.UseCases;
import org.wardline.planning.revise.RepairRequest;
import org.wardline.planning.week.SettledWeek;

/**
 * A hospital with two suppliers, margins and contact details, whose tasks leave only one roster. On
 * Monday's Day, City Cabs brings Ann and Bea on the line East and Cleo on West, and Vans brings
 * Dora. Ann also works Sunday's Night. Eve, on North, can stand in for Cleo.
 */
public final class DrivenHospital {
  public static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);

  private final Path folder;
  private final UseCases useCases = UseCases.unaudited();

  public DrivenHospital(Path folder) {
    this.folder = folder;
    add(
        "settings.csv",
        "setting,value",
        "hospital,Test",
        "timezone,Europe/Berlin",
        "currency,EUR",
        "min_passengers,1",
        "minutes_before_shift,10",
        "minutes_after_shift,15",
        "minutes_per_stop,3");
    add(
        "shifts.csv",
        "shift,start,end,transport",
        "Day,07:00,15:00,always",
        "Night,00:15,07:00,always");
    add(
        "towns.csv",
        "town,line,minutes,pickup_point",
        "Hill,East,30,",
        "Dale,East,20,Bus station",
        "Bay,West,25,",
        "Moor,South,40,",
        "Fen,North,15,");
    add(
        "lines.csv",
        "line,supplier",
        "East,City Cabs",
        "West,City Cabs",
        "North,City Cabs",
        "South,Vans");
    add(
        "fares.csv",
        "line,vehicle,shifts,seats,base_fare,included_stops,extra_stop_fare,max_stops");
    for (String line : List.of("East", "West", "North", "South")) {
      add("fares.csv", line + ",taxi,,4,20,2,0,2", line + ",fallback,,1,30,1,0,1");
    }
    add(
        "wards/ICU/staff.csv",
        "id,name,town,tasks,address,phone",
        "ann,Ann,Hill,lead,1 <b>High</b> Street,+49 555 0101",
        "bea,Bea,Dale,meals,2 Low Road,0555 0102",
        "cleo,Cleo,Bay,care,3 Quay,#N/A",
        "dora,Dora,Moor,watch,4 Peat Lane,",
        "eve,Eve,Fen,care,5 Reed Walk,",
        "fay,Fay,,care,6 Near Street,0555 0106");
    add(
        "wards/ICU/demand.csv",
        "shift,task,Mon,Tue,Wed,Thu,Fri,Sat,Sun",
        "Day,lead,1,0,0,0,0,0,0",
        "Day,meals,1,0,0,0,0,0,0",
        "Day,care,1,0,0,0,0,0,0",
        "Day,watch,1,0,0,0,0,0,0",
        "Night,lead,0,0,0,0,0,0,1");
    add(
        "wards/ICU/requests.csv",
        "id,date,shift,preference",
        "cleo,2027-03-01,Day,ask",
        "fay,2027-03-01,,refuse",
        "ann,2027-03-07,,dislike");
  }

  public void add(String file, String... rows) {
    SmallWeek.add(folder, file, rows);
  }

  public SettledWeek plan() {
    return useCases.run(HospitalFolder.read(folder, MONDAY).input());
  }

  /** Bea and Cleo are absent on Monday. */
  public SettledWeek repair(SettledWeek plan) {
    return useCases.replan(
        plan,
        new RepairRequest(
            Optional.empty(),
            List.of(
                new RepairRequest.Absence("ICU", "bea", MONDAY),
                new RepairRequest.Absence("ICU", "cleo", MONDAY)),
            List.of()));
  }

  public SettledWeek repairFromTheFiles(SettledWeek plan) {
    return useCases.replan(
        plan,
        new RepairRequest(
            Optional.of(HospitalFolder.read(folder, MONDAY).input()), List.of(), List.of()));
  }
}
