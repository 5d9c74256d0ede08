package org.wardline.bench.micro;

import java.time.LocalDate;
import org.wardline.events.Ward;
import org.wardline.files.example.SyntheticHospital;
import org.wardline.log.avro.Schemas;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.ward.roster.Commutes;
import org.wardline.ward.roster.Roster;
import org.wardline.ward.roster.WardProblem;

/** The example hospital of 54 wards, as a market finds it when it opens. */
final class ExampleWeek {
  /** From the middle of the market's cycle. */
  static final double SLOPE = 0.1;

  private ExampleWeek() {}

  static WeekInput input() {
    Schemas.prepareAvro();
    return SyntheticHospital.generate(54, LocalDate.of(2027, 1, 3));
  }

  static Roster ownBest(WardProblem problem) {
    return problem.ownBest(1, 1);
  }

  /** The seats of every ward's own best roster. */
  static SeatsTable openingSeats(WeekInput week) {
    TransportNetwork network = new TransportNetwork(week.hospital());
    SeatsTable table = new SeatsTable(network);
    for (Ward ward : week.wards()) {
      Roster roster = ownBest(WardProblem.of(week.hospital(), ward));
      SeatsTable seats = new Commutes(network, ward.getStaff()).seats(roster);
      table.add(seats.changeFrom(new SeatsTable(network)));
    }
    return table;
  }
}
