package org.wardline.reports.pages;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.wardline.events.Seats;
import org.wardline.negotiation.Money;
import org.wardline.planning.week.Agreement;
import org.wardline.planning.week.SettledWeek;
import org.wardline.reports.folder.Json;
import org.wardline.reports.view.SeatsGrid;
import org.wardline.reports.view.WardRoster;
import org.wardline.reports.view.WeekView;

/** The negotiation as console.js reads it. It rests on agreements alone, so any protocol plays. */
public final class ConsoleData {
  private ConsoleData() {}

  public static String of(WeekView week) {
    return Json.compact(json -> write(json, week));
  }

  private static void write(JsonGenerator json, WeekView week) throws IOException {
    SettledWeek run = week.run();
    List<String> wards = week.wards().stream().map(WardRoster::name).toList();
    SeatsGrid grid = week.seats();
    int[] before = grid.before();
    json.writeStringField("currency", week.currency());
    json.writeNumberField("decimals", Money.decimal(0, week.currency()).scale());
    json.writeNumberField("pointPrice", Money.pointPrice(run.hospital()));
    json.writeNumberField("ownBest", week.sum(ward -> ward.result().ownBestScore()));
    json.writeFieldName("wards");
    json.writeArray(wards.toArray(String[]::new), 0, wards.size());
    plan(json, "start", week.figures().costBefore(), 0, before);
    plan(json, "settled", week.figures().cost(), run.pointsGivenUp(), grid.after());
    json.writeArrayFieldStart("agreements");
    for (Agreement agreement : Agreement.in(run.events())) {
      int[] change = new int[before.length];
      for (Seats seats : agreement.change()) {
        grid.add(change, seats.getTown(), seats.getDay(), seats.getShift(), seats.getCount());
      }
      agreement(json, agreement, wards.indexOf(agreement.ward()), change);
    }
    json.writeEndArray();
  }

  private static void plan(JsonGenerator json, String name, long cost, long points, int[] seats)
      throws IOException {
    json.writeObjectFieldStart(name);
    json.writeNumberField("cost", cost);
    json.writeNumberField("points", points);
    json.writeFieldName("seats");
    json.writeArray(seats, 0, seats.length);
    json.writeEndObject();
  }

  /** A flat list, since there are thousands: five figures, then pairs of a cell and its change. */
  private static void agreement(JsonGenerator json, Agreement agreement, int ward, int[] change)
      throws IOException {
    json.writeStartArray();
    json.writeNumber(agreement.round());
    json.writeNumber(ward);
    json.writeNumber(agreement.points());
    json.writeNumber(agreement.transportCost());
    json.writeNumber(agreement.pointsGivenUp());
    for (int cell = 0; cell < change.length; cell++) {
      if (change[cell] != 0) {
        json.writeNumber(cell);
        json.writeNumber(change[cell]);
      }
    }
    json.writeEndArray();
  }
}
