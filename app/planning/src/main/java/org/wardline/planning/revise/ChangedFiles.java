package org.wardline.planning.revise;

import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.Town;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.BadInputException;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/** Refuses the changes to a hospital's files that would rewrite the past. */
public final class ChangedFiles {
  private ChangedFiles() {}

  public static void requireRepairable(WeekInput files, SettledWeek week) {
    Hospital was = week.hospital();
    Hospital now = files.hospital();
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
          files.wards().stream().anyMatch(it -> it.getName().equals(ward.name())),
          "the ward " + ward.name());
    }
  }

  private static void require(boolean kept, String what) {
    if (!kept) {
      throw new BadInputException(
          Words.printable(
              "--hospital: a repair must keep %s. Put that back, or plan the whole week anew with `wardline run`."
                  .formatted(what)));
    }
  }
}
