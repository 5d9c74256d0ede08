package org.wardline.files.hospital;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.wardline.events.Calendar;
import org.wardline.events.Hospital;
import org.wardline.events.Town;
import org.wardline.events.VehicleLimit;
import org.wardline.files.grid.Codes;
import org.wardline.files.table.Folder;
import org.wardline.files.value.DateSpan;
import org.wardline.negotiation.week.Week;

/** The tables that a ward's own are read against. */
public record HospitalTables(
    Settings settings,
    ShiftsTable shifts,
    TownsTable towns,
    FaresTable fares,
    List<VehicleLimit> vehicleLimits,
    RulesTable rules,
    Codes codes) {

  public static HospitalTables read(Folder folder, DateSpan period) {
    Settings settings = Settings.read(folder, period);
    folder.decodeWith(settings.decoder());
    ShiftsTable shifts = new ShiftsTable(folder);
    TownsTable towns = new TownsTable(folder);
    return new HospitalTables(
        settings,
        shifts,
        towns,
        new FaresTable(folder, settings, shifts, towns),
        LinesTable.read(folder, towns),
        new RulesTable(folder, settings, shifts),
        new Codes(folder, shifts.names()));
  }

  /** Checks that everyone from the {@code inhabited} towns can be driven. */
  public Hospital toHospital(String usualName, Set<String> inhabited) {
    DateSpan period = settings.period();
    List<Town> all = towns.all();
    Set<String> lines =
        fares.pricedLines(
            all.stream()
                .filter(town -> inhabited.contains(town.getName()))
                .map(Town::getLine)
                .collect(Collectors.toSet()));
    return Hospital.newBuilder()
        .setName(settings.hospital().orElse(usualName))
        .setCalendar(
            Calendar.newBuilder()
                .setFirstDay(period.first())
                .setDays(period.length() == Week.DAYS ? null : period.length())
                .setTimezone(settings.zone().getId())
                .setWeekend(settings.weekend().stream().map(Week::weekday).toList())
                .setHolidays(settings.holidays())
                .setShifts(shifts.all())
                .build())
        .setCurrency(settings.amounts().code())
        .setMinPassengers(settings.minPassengers())
        .setShortNotice(settings.shortNotice().orElse(null))
        .setPointPrice(settings.pointPrice())
        .setTowns(all.stream().filter(town -> lines.contains(town.getLine())).toList())
        .setFares(fares.all().stream().filter(fare -> lines.contains(fare.getLine())).toList())
        .setVehicleLimits(vehicleLimits)
        .build();
  }
}
