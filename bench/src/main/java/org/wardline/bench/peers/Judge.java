package org.wardline.bench.peers;

import static org.wardline.replay.audit.basis.Violation.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wardline.events.Duty;
import org.wardline.negotiation.fares.Exactness;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.TripPricer;
import org.wardline.negotiation.fares.TripPricers;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Trip;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.Seat;
import org.wardline.replay.audit.roster.CheckedRoster;
import org.wardline.replay.audit.roster.WardRules;
import org.wardline.ward.roster.WardProblem;

/** Judges a peer's rosters by the audit's rules, and prices them as booked rides are priced. */
public final class Judge {
  private final CentralWeek week;
  private final TransportNetwork network;
  private final AuditCalendar calendar;
  private final Map<FareTable, TripPricer> pricers = new HashMap<>();

  public Judge(CentralWeek week) {
    this.week = week;
    network = new TransportNetwork(week.hospital());
    calendar = new AuditCalendar(week.hospital().getCalendar());
  }

  /** Throws the audit's Violation if a roster is illegal, has a gap or is out of its range. */
  public long total(List<Long> weeks) {
    SeatsTable seats = new SeatsTable(network);
    long points = 0;
    for (CentralWard ward : week.wards()) {
      WardRules rules = new WardRules(calendar, ward.ward());
      CheckedRoster roster = rules.roster(duties(ward, weeks));
      roster.requireGaps(List.of());
      long givenUp = rules.roster(ward.ownBest().duties()).score() - roster.score();
      require(givenUp <= ward.range(), "%s gives up %s points", ward.ward().getName(), givenUp);
      for (Nurse nurse : ward.staff()) {
        long[] schedule = nurse.schedule(weeks.get(nurse.index()));
        require(
            ward.permitted().loadLimits(nurse.person()).stream()
                .allMatch(limit -> limit.allows(schedule)),
            "%s moves too much load",
            ward.ward().getName());
      }
      points += givenUp;
      roster.seats().forEach((seat, count) -> add(seats, seat, count));
    }
    return cost(seats) * CentralWeek.PER_MINOR_UNIT + points * week.hospital().getPointPrice();
  }

  /** With the tasks dealt by the product. */
  private List<Duty> duties(CentralWard ward, List<Long> weeks) {
    List<Duty> undealt = new ArrayList<>();
    for (Nurse nurse : ward.staff()) {
      String id = ward.ward().getStaff().get(nurse.person()).getId();
      for (Slot slot : network.week().slots()) {
        if (Nurse.works(weeks.get(nurse.index()), slot.index())) {
          undealt.add(new Duty(id, slot.day(), slot.shift(), ""));
        }
      }
    }
    List<Duty> dealt = WardProblem.of(week.hospital(), ward.ward()).roster(undealt).duties();
    require(dealt.size() == undealt.size(), "someone in %s has no task", ward.ward().getName());
    return dealt;
  }

  private void add(SeatsTable seats, Seat seat, int count) {
    Slot slot = network.week().slot(seat.slot().day(), seat.slot().shift());
    seats.add(network.town(seat.town()), slot, count);
  }

  private long cost(SeatsTable seats) {
    long cost = 0;
    for (Line line : network.lines()) {
      for (Trip trip : network.trips()) {
        int[] riders = seats.riders(line, trip);
        if (Arrays.stream(riders).sum() > 0) {
          cost +=
              pricers
                  .computeIfAbsent(
                      line.fares(trip), it -> TripPricers.create(it, 0, Exactness.FINAL))
                  .price(riders);
        }
      }
    }
    return cost;
  }
}
