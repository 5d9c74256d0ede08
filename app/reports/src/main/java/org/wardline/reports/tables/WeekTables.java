package org.wardline.reports.tables;

import static java.util.stream.Collectors.joining;
import static org.wardline.reports.folder.Csv.key;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wardline.events.AgencyShift;
import org.wardline.events.BookedSeat;
import org.wardline.events.Gap;
import org.wardline.events.Proof;
import org.wardline.events.Ride;
import org.wardline.events.Stop;
import org.wardline.events.TripBooked;
import org.wardline.negotiation.Money;
import org.wardline.planning.carry.GivenUp;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.HoursWorked;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.NamedRide.Passenger;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import org.wardline.reports.folder.Csv;
import org.wardline.reports.folder.NewFolder;
import org.wardline.reports.view.Fairness;
import org.wardline.reports.view.Load;
import org.wardline.reports.view.WardRoster;
import org.wardline.reports.view.WeekView;

/** The period as CSV, for other programs. */
public final class WeekTables {
  private WeekTables() {}

  public static void addTo(NewFolder files, WeekView view) {
    SettledWeek week = view.run();
    files.add("roster.csv", () -> roster(week).bytes());
    files.add("rides.csv", () -> rides(week).bytes());
    files.add("passengers.csv", () -> passengers(week).bytes());
    files.add("gaps.csv", () -> gaps(week).bytes());
    files.add("fairness.csv", () -> fairness(view.fairness()).bytes());
    files.add("hours.csv", () -> hours(view).bytes());
    if (view.hasAgency()) {
      files.add("agency.csv", () -> agency(week).bytes());
    }
  }

  private static Csv roster(SettledWeek week) {
    RosterCsv roster = new RosterCsv();
    week.wards().forEach(ward -> roster.add(week.week(), ward.ward(), ward.duties()));
    return roster.table();
  }

  private static Csv rides(SettledWeek week) {
    Csv csv = Csv.withHeadings("ride,date,time,shift,direction,line,vehicle,stops,passengers,cost");
    for (NamedRide named : week.rides()) {
      TripBooked trip = named.trip();
      Ride ride = named.ride();
      LocalDateTime at = LocalDateTime.ofInstant(trip.getAt(), week.week().zone());
      csv.row(
          ride.getId(),
          at.toLocalDate(),
          at.toLocalTime(),
          key(week.week().label(trip.getShift())),
          trip.getDirection().name().toLowerCase(Locale.ROOT),
          key(trip.getLine()),
          key(ride.getVehicle()),
          ride.getStops().stream().map(Stop::getTown).collect(joining("|")),
          ride.getSeats().size(),
          Money.decimal(ride.getCost(), week.hospital().getCurrency()));
    }
    return csv;
  }

  private static Csv passengers(SettledWeek week) {
    Csv csv = new Csv("ride", "date", "shift", "ward", "id", "name", "town", "share");
    for (NamedRide named : week.rides()) {
      for (Passenger passenger : named.passengers()) {
        BookedSeat seat = passenger.seat();
        csv.row(
            named.ride().getId(),
            seat.getDay(),
            key(week.week().label(seat.getShift())),
            key(seat.getWard()),
            key(passenger.person().getId()),
            passenger.person().getName(),
            key(seat.getTown()),
            Money.decimal(seat.getShare(), week.hospital().getCurrency()));
      }
    }
    return csv;
  }

  private static Csv gaps(SettledWeek week) {
    Csv csv = new Csv("ward", "date", "shift", "task", "id", "missing", "reason", "unavoidable");
    for (WardWeek ward : week.wards()) {
      for (Gap gap : ward.gaps()) {
        csv.row(
            key(ward.name()),
            gap.getDay(),
            key(gap.getShift() == null ? null : week.week().label(gap.getShift())),
            key(gap.getTask()),
            key(gap.getPerson()),
            gap.getMissing(),
            gap.getReason(),
            unavoidable(gap.getProof()));
      }
    }
    return csv;
  }

  private static String unavoidable(@Nullable Proof proof) {
    return proof == null ? "not proven" : proof == Proof.THIS_GAP ? "proven" : "proven in total";
  }

  private static Csv fairness(Fairness fairness) {
    Csv csv =
        Csv.withHeadings(
            "ward,id,name,commutes,given_up,in_4_weeks,in_13_weeks,nights_alone,nights,evenings_alone,evenings,"
                + "weekend_shifts_alone,weekend_shifts,shifts_alone,shifts,hours_alone,hours,load_balance");
    for (Fairness.Row row : fairness.rows()) {
      GivenUp givenUp = row.givenUp();
      Load alone = row.load().alone();
      Load settled = row.load().settled();
      csv.row(
          key(row.ward()),
          key(givenUp.person().getId()),
          givenUp.person().getName(),
          givenUp.commutes() ? "yes" : "no",
          givenUp.points(),
          givenUp.inWeeks(Fairness.MONTH),
          givenUp.inWeeks(Fairness.QUARTER),
          alone.nights(),
          settled.nights(),
          alone.evenings(),
          settled.evenings(),
          alone.weekendShifts(),
          settled.weekendShifts(),
          alone.shifts(),
          settled.shifts(),
          Words.inHours(alone.minutes()),
          Words.inHours(settled.minutes()),
          row.balance());
    }
    return csv;
  }

  /** A shared person has one row, so that nobody is paid twice. */
  private static Csv hours(WeekView view) {
    Csv csv =
        Csv.withHeadings(
            "ward,id,name,hours,leave_hours,target,balance_before,balance_after,other_wards");
    for (WardRoster ward : view.wards()) {
      for (WardRoster.Row row : ward.rows()) {
        List<String> wards = WardWeek.wardsOf(ward.name(), row.person());
        Optional<HoursWorked.Balance> balance = row.hours().balance();
        if (wards.get(0).equals(ward.name())) {
          csv.row(
              key(ward.name()),
              key(row.person().getId()),
              row.person().getName(),
              Words.inHours(row.hours().paid()),
              Words.inHours(row.hours().leave()),
              balance.map(it -> Words.inHours(it.target())).orElse(null),
              balance.map(it -> Words.inHours(it.before())).orElse(null),
              balance.map(it -> Words.inHours(it.after())).orElse(null),
              key(String.join("|", wards.subList(1, wards.size()))));
        }
      }
    }
    return csv;
  }

  private static Csv agency(SettledWeek week) {
    Csv csv = new Csv("ward", "date", "shift", "task", "agency", "people", "cost");
    for (WardWeek ward : week.wards()) {
      for (AgencyShift hired : ward.agencyShifts()) {
        csv.row(
            key(ward.name()),
            hired.getDay(),
            key(week.week().label(hired.getShift())),
            key(hired.getTask()),
            key(hired.getAgency()),
            hired.getPeople(),
            Money.decimal(hired.getCost(), week.hospital().getCurrency()));
      }
    }
    return csv;
  }
}
