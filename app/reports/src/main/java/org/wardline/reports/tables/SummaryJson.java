package org.wardline.reports.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.wardline.negotiation.Money;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import org.wardline.reports.folder.Json;
import org.wardline.reports.view.AgencyTotal;
import org.wardline.reports.view.Fairness;
import org.wardline.reports.view.Figures;
import org.wardline.reports.view.SavingParts;
import org.wardline.reports.view.WardRoster;
import org.wardline.reports.view.WeekView;

/** The period's figures, for scripts. */
public final class SummaryJson {
  private SummaryJson() {}

  public static byte[] of(WeekView view) {
    return (Json.indented(json -> write(json, view)) + "\n").getBytes(UTF_8);
  }

  private static void write(JsonGenerator json, WeekView view) throws IOException {
    SettledWeek week = view.run();
    Figures figures = view.figures();
    Fairness fairness = view.fairness();
    String currency = week.hospital().getCurrency();
    json.writeStringField("run", week.run());
    json.writeStringField("hospital", week.hospital().getName());
    json.writeStringField("week", week.settlement().getWeek().toString());
    json.writeNumberField("revision", week.opening().getRevision());
    json.writeStringField("protocol", week.opening().getTerms().getProtocol());
    json.writeStringField("currency", currency);
    json.writeNumberField("initial_transport_cost", Money.decimal(figures.costBefore(), currency));
    json.writeNumberField("transport_cost", Money.decimal(figures.cost(), currency));
    json.writeNumberField("points_given_up", week.pointsGivenUp());
    json.writeNumberField("total", Money.decimal(week.total(), currency));
    json.writeNumberField("vehicles", figures.vehicles());
    json.writeNumberField("fallback_rides", figures.fallbackRides());
    json.writeNumberField("missing", figures.missing());
    json.writeBooleanField("proven_cheapest", figures.unproven().isEmpty());
    json.writeStringField("seal", week.seal());
    json.writeObjectFieldStart("fairness");
    for (boolean commuters : List.of(true, false)) {
      json.writeObjectFieldStart(commuters ? "commuters" : "others");
      write(json, "this_week", fairness.thisWeek(commuters));
      write(json, "in_13_weeks", fairness.thisQuarter(commuters));
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeArrayFieldStart("wards");
    for (WardRoster roster : view.wards()) {
      WardWeek ward = roster.result();
      json.writeStartObject();
      json.writeStringField("ward", ward.name());
      json.writeNumberField("own_best_score", ward.ownBestScore());
      json.writeNumberField("score", ward.score());
      json.writeNumberField("missing", roster.missing());
      json.writeBooleanField("timed_out", ward.outcome().getTimedOut());
      write(json, roster.hired(), currency);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeNumberField("days", week.week().length());
    write(json, view.hired(), currency);
    SavingParts saving = SavingParts.of(week);
    json.writeNumberField(
        "saved_by_fuller_vehicles", Money.decimal(saving.fullerVehicles(), currency));
    json.writeNumberField("saved_by_fewer_riders", Money.decimal(saving.fewerRiders(), currency));
  }

  private static void write(JsonGenerator json, AgencyTotal hired, String currency)
      throws IOException {
    json.writeNumberField("agency_shifts", hired.shifts());
    json.writeNumberField("agency_cost", Money.decimal(hired.cost(), currency));
  }

  private static void write(JsonGenerator json, String name, Fairness.Spread spread)
      throws IOException {
    json.writeObjectFieldStart(name);
    json.writeNumberField("people", spread.people());
    json.writeNumberField("gave_up_any", spread.losers());
    json.writeNumberField("mean", spread.mean());
    json.writeNumberField("median", spread.median());
    json.writeNumberField("percentile_90", spread.ninetieth());
    json.writeNumberField("most", spread.most());
    json.writeEndObject();
  }
}
