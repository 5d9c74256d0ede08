package org.wardline.transport.protocol.market;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wardline.events.SeatAmounts;
import org.wardline.events.Seats;
import org.wardline.negotiation.seats.SeatCurve;
import org.wardline.negotiation.seats.TransportNetwork;

/** The quotes of one ward, and what they charge for a change to its seats. */
final class Quoter {
  private final String ward;
  private final TransportNetwork network;
  private final List<LineForecast> forecasts;
  private final Map<String, int[]> held = new HashMap<>();
  private final Map<String, SeatCurve> quotes = new LinkedHashMap<>();
  private List<SeatCurve> values = List.of();

  /** The forecasts are those of all lines, in the network's order. */
  Quoter(String ward, TransportNetwork network, List<LineForecast> forecasts) {
    this.ward = ward;
    this.network = network;
    this.forecasts = forecasts;
  }

  void takeValues(List<SeatAmounts> reported) {
    if (!reported.isEmpty()) {
      values = reported.stream().map(sent -> SeatCurve.read(network, sent)).toList();
      values.forEach(curve -> forecastOf(curve).takeValues(ward, curve));
    }
  }

  /** Quotes anew for every seat that the ward has put a value on. */
  List<SeatAmounts> quote(double temperature) {
    values.forEach(
        curve ->
            quotes.put(curve.town().name(), forecastOf(curve).quote(ward, curve, temperature)));
    return quotes.values().stream().map(SeatCurve::write).toList();
  }

  void hold(List<Seats> change) {
    change.forEach(seats -> heldFrom(seats.getTown())[slotOf(seats)] += seats.getCount());
  }

  /** At the last quotes. */
  long price(List<Seats> change) {
    long price = 0;
    for (Seats seats : change) {
      SeatCurve quote = requireNonNull(quotes.get(seats.getTown()), "The ward valued no such seat");
      int slot = slotOf(seats);
      int before = heldFrom(seats.getTown())[slot];
      int after = before + seats.getCount();
      for (int seat = Math.min(before, after); seat < Math.max(before, after); seat++) {
        price += Integer.signum(seats.getCount()) * quote.get(slot, seat);
      }
    }
    return price;
  }

  private LineForecast forecastOf(SeatCurve curve) {
    return forecasts.get(curve.town().line().index());
  }

  private int[] heldFrom(String town) {
    return held.computeIfAbsent(town, unused -> new int[network.week().slots().size()]);
  }

  private int slotOf(Seats seats) {
    return network.week().slot(seats.getDay(), seats.getShift()).index();
  }
}
