package org.wardline.cli.replan;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.wardline.cli.BadInputException;
import org.wardline.cli.input.HospitalFolder;
import org.wardline.cli.input.Reading;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.Town;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Week;
import org.wardline.replay.show.Prose;
import org.wardline.replay.week.SettledWeek;
import org.wardline.replay.week.WardWeek;

/** Reads a hospital's folder again, and refuses the changes that would rewrite the past. */
final class ChangedFiles {
  private ChangedFiles() {}

  static WeekInput read(Path folder, SettledWeek week, PrintWriter err) {
    Reading reading = HospitalFolder.read(folder, week.settlement().getWeek());
    Hospital was = week.hospital();
    Hospital now = reading.input().hospital();
    require(now.getName().equals(was.getName()), "the hospital's name, " + was.getName());
    require(now.getCurrency().equals(was.getCurrency()), "the currency");
    require(
        new Week(now.getCalendar()).slots().equals(week.week().slots()),
        "the shifts, their times, and the days on which they have transport");
    for (Town town : was.getTowns()) {
      require(
          now.getTowns().stream()
              .anyMatch(
                  it -> it.getName().equals(town.getName()) && it.getLine().equals(town.getLine())),
          "the town " + town.getName() + " on line " + town.getLine());
    }
    for (Fare fare : was.getFares()) {
      require(
          now.getFares().stream().anyMatch(it -> it.getLine().equals(fare.getLine())),
          "fares for line " + fare.getLine());
    }
    for (WardWeek ward : week.wards()) {
      require(
          reading.input().wards().stream().anyMatch(it -> it.getName().equals(ward.name())),
          "the ward " + ward.name());
    }
    reading.notices().forEach(err::println);
    return reading.input();
  }

  private static void require(boolean kept, String what) {
    if (!kept) {
      throw new BadInputException(
          Prose.printable(
              "--hospital: a repair must keep %s. Put that back, or plan the whole week anew with `wardline run`."
                  .formatted(what)));
    }
  }
}
