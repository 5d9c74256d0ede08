package org.wardline.files.hospital;

import java.util.List;
import org.wardline.events.Calendar;
import org.wardline.events.Hospital;
import org.wardline.events.Shift;
import org.wardline.events.Ward;
import org.wardline.files.grid.Codes;
import org.wardline.files.table.Folder;
import org.wardline.files.value.DateSpan;
import org.wardline.negotiation.week.Week;

/** The tables that a ward's own are read against. */
public record HospitalTables(
    Settings settings,
    ShiftsTable shifts,
    TownsTable towns,
    FaresTable.Pending fareRows,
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
        FaresTable.Pending.in(folder),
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
   * Reads the fares, and checks that everyone in the wards can be driven.
   *
   * @param allShifts the hospital's, then the wards' own
   */
  public Hospital.Builder toHospital(String usualName, List<Shift> allShifts, List<Ward> wards) {
    DateSpan period = settings.period();
    return new FaresTable(fareRows, settings.amounts(), settings.minPassengers(), allShifts, towns)
        .setOn(Hospital.newBuilder(), wards)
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
