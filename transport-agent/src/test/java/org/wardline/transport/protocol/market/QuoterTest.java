package org.wardline.transport.protocol.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.transport.protocol.OneLine.seats;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wardline.events.SeatAmounts;
import org.wardline.negotiation.seats.SeatCurve;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.transport.protocol.OneLine;

/** Amounts are there and back, so a taxi costs 200 and a fallback ride 120. */
class QuoterTest {
  private final TransportNetwork network = OneLine.network();
  private final List<LineForecast> forecasts =
      List.of(
          new LineForecast(
              new SeatsTable(network), network.lines().get(0), Forecasting.FOR_SEARCHES));
  private final Quoter ward = new Quoter("A", network, forecasts);
  private final Quoter other = new Quoter("B", network, forecasts);

  @Test
  void quotesFollowTheOtherWardsValuesDayByDayAndNeverTheWardsOwn() {
    ward.takeValues(onMonday(500, 500));
    other.takeValues(onMonday(60, 50, 40));

    assertThat(ward.quote(0).get(0).getAmounts()).startsWith(50L, 40L, 120L, 120L);

    other.takeValues(onMonday(110, 100, 90));

    assertThat(ward.quote(0).get(0).getAmounts()).startsWith(0L, 90L, 120L, 120L);
  }

  @Test
  void aChangeIsPricedFromTheSeatsThatTheWardHolds() {
    ward.takeValues(onMonday(0, 0));
    other.takeValues(onMonday(60, 50, 40));
    ward.quote(0);

    assertThat(ward.price(List.of(seats(0, 2), seats(1, 1)))).isEqualTo(50 + 40 + 120);
    ward.hold(List.of(seats(0, 2)));
    assertThat(ward.price(List.of(seats(0, -1)))).isEqualTo(-40);
  }

  private List<SeatAmounts> onMonday(long... values) {
    SeatCurve curve = new SeatCurve(network, network.town("Town"), values.length);
    for (int seat = 0; seat < values.length; seat++) {
      curve.add(0, seat, values[seat]);
    }
    return List.of(curve.write());
  }
}
