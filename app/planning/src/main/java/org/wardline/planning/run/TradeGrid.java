package org.wardline.planning.run;

import java.util.List;
import java.util.OptionalInt;
import org.wardline.events.EvenLoad;
import org.wardline.events.Hospital;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;

/**
 * The settings at which a period is drafted, to show the trade between money and people.
 *
 * @param tolerances an empty one lets load move freely
 * @param pointPrices in thousandths of a minor unit
 */
public record TradeGrid(List<OptionalInt> tolerances, List<Long> pointPrices) {
  private static final int PRICE_FACTOR = 4;

  /** The hospital's own price of a point, a lower one and a higher one. */
  public static List<Long> pricesAround(Hospital hospital) {
    long price = hospital.getPointPrice();
    return List.of(price / PRICE_FACTOR, price, price * PRICE_FACTOR);
  }

  /** The input at each pair of settings. The tolerance takes the place of every ward's own. */
  public List<WeekInput> applyTo(WeekInput input) {
    return tolerances.stream()
        .distinct()
        .flatMap(
            tolerance -> pointPrices.stream().distinct().map(price -> at(input, tolerance, price)))
        .toList();
  }

  private static WeekInput at(WeekInput input, OptionalInt tolerance, long price) {
    EvenLoad load =
        tolerance.isEmpty()
            ? null
            : EvenLoad.newBuilder().setTolerance(tolerance.getAsInt()).build();
    return new WeekInput(
            Hospital.newBuilder(input.hospital()).setPointPrice(price).build(), input.wards())
        .withEachWard(ward -> Ward.newBuilder(ward).setEvenLoad(load).build());
  }
}
