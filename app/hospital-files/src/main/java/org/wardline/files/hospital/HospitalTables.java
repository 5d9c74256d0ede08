package org.wardline.files.hospital;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.wardline.events.Calendar;
import org.wardline.events.Hospital;
import org.wardline.events.Shift;
import org.wardline.events.Town;
import org.wardline.files.grid.Codes;
import org.wardline.files.table.Folder;
import org.wardline.files.value.DateSpan;
import org.wardline.negotiation.week.Week;

/** The tables that a ward's own are read against. */
public record HospitalTables(
    Settings settings,
    ShiftsTable shifts,
    TownsTable towns,
    FaresTable.Unread fareRows,
    LinesTable lines,
    RulesTable rules,
    AgencyTable agencies,
    Codes codes) {

  public static HospitalTables read(Folder folder, DateSpan period) {
    Settings settings = Settings.read(folder, period);
    folder.decodeWith(settings.decoder());
    ShiftsTable shifts = new ShiftsTable(folder, settings);
    TownsTable towns = new TownsTable(folder);
    return new HospitalTables(
        settings,
        shifts,
        towns,
        FaresTable.Unread.in(folder),
        new LinesTable(folder, settings, towns),
        new RulesTable(folder, settings, shifts),
        new AgencyTable(folder, settings, shifts),
        new Codes(folder, shifts.names(), shifts.all()));
  }

  /** The tables as a ward sees them: with its own shifts and codes. */
  public HospitalTables seenFrom(Folder ward) {
    ShiftsTable own = shifts.forWard(ward);
    return new HospitalTables(
        settings,
        own,
        towns,
        fareRows,
        lines,
        rules,
        agencies,
        new Codes(ward, own.names(), own.all(), codes));
  }

  /**
   * Reads the fares, and checks that everyone from the {@code inhabited} towns can be driven.
   *
   * @param allShifts the hospital's, then the wards' own
   */
  public Hospital toHospital(String usualName, List<Shift> allShifts, Set<String> inhabited) {
    FaresTable fares = new FaresTable(fareRows, settings, allShifts, towns);
    List<Town> all = towns.all();
    Set<String> priced =
        fares.pricedLines(
            all.stream()
                .filter(town -> inhabited.contains(town.getName()))
                .map(Town::getLine)
                .collect(Collectors.toSet()));
    return common(usualName, allShifts)
        .setTowns(all.stream().filter(town -> priced.contains(town.getLine())).toList())
        .setFares(fares.all().stream().filter(fare -> priced.contains(fare.getLine())).toList())
        .build();
  }

  public Hospital withoutFares(String usualName) {
    return common(usualName, shifts.all()).setTowns(towns.all()).setFares(List.of()).build();
  }

  private Hospital.Builder common(String usualName, List<Shift> allShifts) {
    DateSpan period = settings.period();
    return Hospital.newBuilder()
        .setName(settings.hospital().orElse(usualName))
        .setCalendar(
            Calendar.newBuilder()
                .setFirstDay(period.first())
                .setDays(period.length() == Week.DAYS ? null : period.length())
                .setTimezone(settings.zone().getId())
                .setWeekend(settings.weekend().stream().map(Week::weekday).toList())
                .setHolidays(settings.holidays())
                .setShifts(allShifts)
                .build())
        .setCurrency(settings.amounts().code())
        .setMinPassengers(settings.minPassengers())
        .setShortNotice(settings.shortNotice().orElse(null))
        .setRideTiming(settings.rideTiming().orElse(null))
        .setPointPrice(settings.pointPrice())
        .setVehicleLimits(lines.vehicleLimits())
        .setSuppliers(lines.suppliers());
  }
}
