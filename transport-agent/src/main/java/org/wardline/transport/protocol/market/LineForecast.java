package org.wardline.transport.protocol.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.SeatCurve;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork.AlikeTrips;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Trip;
import org.wardline.transport.protocol.market.TripForecast.SeatValue;

/** The wards' latest values for the seats of one line, and the quotes that follow from them. */
final class LineForecast {

  /** How many more vehicles than a trip has now are worth thinking of. */
  private static final int MORE_VEHICLES = 2;

  /** In temperatures. A seat that is worth less than this is too unlikely to count. */
  private static final double LOWEST_VALUE = -5.5;

  private record Source(String ward, int stop) {}

  private final SeatsTable table;
  private final Line line;
  private final Forecasting forecasting;
  private final Map<Source, SeatCurve> values = new LinkedHashMap<>();
  private final Map<FareTable, TripCostEstimates> costs = new HashMap<>();
  private List<TripForecast> trips = List.of();
  private int mostSeats;
  private int replaced;

  LineForecast(SeatsTable table, Line line, Forecasting forecasting) {
    this.forecasting = forecasting;
    this.table = table;
    this.line = line;
  }

  void takeValues(String ward, SeatCurve curve) {
    values.put(new Source(ward, curve.town().stop()), curve);
    replaced++;
    if (curve.seats() > mostSeats) {
      mostSeats = curve.seats();
      trips = List.of();
    }
  }

  /** A price for each seat that the ward has put a value on. */
  SeatCurve quote(String ward, SeatCurve valued, double temperature) {
    List<AlikeTrips> kinds = table.network().alikeTrips();
    if (trips.isEmpty() || replaced >= forecasting.staleShare() * values.size()) {
      trips = kinds.stream().map(alike -> forecast(alike.all().get(0), temperature)).toList();
      replaced = 0;
    }
    SeatCurve quote = new SeatCurve(table.network(), valued.town(), valued.seats());
    for (int kind = 0; kind < kinds.size(); kind++) {
      List<Trip> alike = kinds.get(kind).all();
      long[] prices = trips.get(kind).prices(ward, valued.town().stop(), valued.seats());
      for (Slot slot : alike.get(0).slots()) {
        for (int seat = 0; seat < prices.length; seat++) {
          quote.add(slot.index(), seat, prices[seat] * alike.size());
        }
      }
    }
    return quote;
  }

  private TripForecast forecast(Trip trip, double temperature) {
    double lowest = LOWEST_VALUE * temperature;
    List<List<SeatValue>> seatValues = new ArrayList<>();
    line.towns().forEach(town -> seatValues.add(new ArrayList<>()));
    values.forEach(
        (source, curve) -> {
          for (Slot slot : trip.slots()) {
            for (int seat = 0;
                seat < curve.seats() && curve.get(slot.index(), seat) > lowest;
                seat++) {
              // A seat's value is shared between the trips on which it rides.
              long value = curve.get(slot.index(), seat) / slot.trips();
              seatValues.get(source.stop()).add(new SeatValue(source.ward(), value));
            }
          }
        });
    TripCostEstimates estimates =
        costs.computeIfAbsent(
            line.fares(trip),
            fares -> new TripCostEstimates(fares, seatValues.size(), forecasting.caution()));
    int likely =
        Arrays.stream(table.riders(line, trip)).sum() + MORE_VEHICLES * estimates.largestVehicle();
    int valuedSeats = seatValues.stream().mapToInt(List::size).sum();
    return new TripForecast(
        seatValues,
        Math.min(valuedSeats, likely) + mostSeats,
        estimates,
        new SoftMax(temperature / trip.slots().get(0).trips()));
  }
}
