package org.wardline.reports;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.OptionalInt;
import org.wardline.files.HospitalFolder;
import org.wardline.planning.UseCases;
import org.wardline.planning.week.SettledWeek;

/**
 * A hospital with one of everything, whose tasks leave only one roster. In Acute, Ann works the
 * ward's own Morning on Mondays and Tuesdays, Lee a duty in two parts on Wednesdays until she
 * leaves on 10 March, and Calla is on call on Fridays. Samira works Acute's Night on Thursdays,
 * with no ride home, and the hospital's Morning in Births on Saturdays. An agency takes Lee's
 * place. No ward uses Twilight.
 */
public final class VariedHospital {
  public static final LocalDate MARCH = LocalDate.of(2027, 3, 1);
  private static final String STAFF = "id,name,town,tasks,last_day,target_hours,hours_balance";
  private static final String DEMAND = "shift,task,Mon,Tue,Wed,Thu,Fri,Sat,Sun";
  private static final String SAM = "sam,Samira,Hill,care|watch,,8,";

  private final Path folder;
  public final UseCases useCases = UseCases.unaudited();

  public VariedHospital(Path folder) {
    this.folder = folder;
    add(
        "settings.csv",
        "setting,value",
        "hospital,Test",
        "timezone,Europe/Berlin",
        "currency,EUR",
        "min_passengers,1");
    add(
        "shifts.csv",
        "shift,start,end,transport,return,paid_minutes,on_call,second_part_of",
        "Morning,07:00,15:00,always,,,,",
        "Night,23:00,07:00,always,never,,,",
        "Standby,20:00,08:00,never,,120,yes,",
        "Split,07:00,11:00,never,,,,",
        "Split late,16:00,20:00,never,,,,Split",
        "Twilight,18:00,22:00,never,,,,");
    add("towns.csv", "town,line,minutes", "Hill,East,30");
    add(
        "fares.csv",
        "line,vehicle,shifts,seats,base_fare,included_stops,extra_stop_fare,max_stops",
        "East,taxi,,4,20,1,0,1",
        "East,fallback,,1,30,1,0,1");
    add("agency.csv", "name,tasks,price", "Staff bank,meals,100");
    add("wards/Acute/shifts.csv", "shift,start,end,transport", "Morning,06:00,14:00,always");
    add(
        "wards/Acute/staff.csv",
        STAFF,
        "ann,Ann,Hill,lead,,16,-2",
        "lee,Lee,,meals,2027-03-10,,",
        "cal,Calla,,phone,,,",
        SAM);
    add(
        "wards/Acute/demand.csv",
        DEMAND,
        "Morning,lead,1,1,0,0,0,0,0",
        "Split,meals,0,0,1,0,0,0,0",
        "Night,watch,0,0,0,1,0,0,0",
        "Standby,phone,0,0,0,0,1,0,0");
    add("wards/Births/staff.csv", STAFF, SAM);
    add("wards/Births/demand.csv", DEMAND, "Morning,care,0,0,0,0,0,1,0");
  }

  public void add(String file, String... rows) {
    SmallWeek.add(folder, file, rows);
  }

  /** Each plan is published, so it takes days over from those before it. */
  public SettledWeek plan(LocalDate firstDay, int days) {
    return useCases.run(HospitalFolder.read(folder, firstDay, days, OptionalInt.of(0)).input());
  }
}
