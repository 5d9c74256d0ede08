package org.wardline.planning.bill;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Optional;
import org.wardline.billing.CostKind;
import org.wardline.billing.RideCost;
import org.wardline.negotiation.Money;
import org.wardline.planning.BadInputException;
import org.wardline.planning.text.Words;

/**
 * What to record when a ride did not go as planned. A fee that is given replaces the contract's.
 */
public record Adjustments(Ledger ledger) {
  /** {@code told} is when the supplier was told, in the hospital's zone. */
  public RideCost cancellation(String id, LocalDateTime told, Optional<BigDecimal> fee) {
    PlannedRide ride = planned(id);
    RideCost cost = ride.cost();
    if (told.isAfter(RideCosts.time(cost))) {
      throw new BadInputException(
          "--at: that is after the ride. Check the time, or record a no-show.");
    }
    long due =
        given(fee, cost)
            .or(() -> ride.terms().cancellationFee(cost, told))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "This ride was planned with no fee for cancellations. Give --fee AMOUNT. For later plans, fill in the tables lines and cancellation_fees."));
    return RideCosts.repriced(cost, CostKind.CANCELLED, due);
  }

  public RideCost noShow(String id, Optional<BigDecimal> fee) {
    PlannedRide ride = planned(id);
    return RideCosts.repriced(
        ride.cost(),
        CostKind.NO_SHOW,
        given(fee, ride.cost()).orElseGet(() -> ride.terms().noShowFee(ride.cost())));
  }

  public RideCost notDriven(String id) {
    return RideCosts.repriced(planned(id).cost(), CostKind.NOT_DRIVEN, 0);
  }

  /** It never replaces another, since a second ride on the same trip would then erase the first. */
  public RideCost extra(ExtraRide ride, int number) {
    RideCost cost = ledger.extra(ride, number);
    if (ledger.adjusted(cost.getRide()).filter(earlier -> !earlier.equals(cost)).isPresent()) {
      throw new BadInputException(
          Words.printable(
              "%s is recorded already, with other details. For one more ride, give --number %d. To correct that one, undo it first."
                  .formatted(cost.getRide(), number + 1)));
    }
    return cost;
  }

  /** Takes back all that was recorded of a ride. Empty if nothing is. */
  public Optional<RideCost> undoing(String id) {
    if (ledger.planned(id).isEmpty() && !ledger.wasEverAdjusted(id)) {
      throw unknown(id);
    }
    return ledger.adjusted(id).map(cost -> RideCosts.repriced(cost, CostKind.PLANNED, 0));
  }

  /** An amount that was typed as the value of an option, in minor units. */
  public static long minorUnits(String option, BigDecimal amount, String currency) {
    int decimals = Money.decimal(0, currency).scale();
    BigDecimal most = Money.decimal(Money.MOST_MINOR_UNITS, currency);
    if (amount.signum() < 0
        || amount.compareTo(most) > 0
        || amount.stripTrailingZeros().scale() > decimals) {
      throw new BadInputException(
          "%s: give an amount of %s from 0 to %s, with at most %s."
              .formatted(option, currency, most.toBigInteger(), Words.count(decimals, "decimal")));
    }
    return amount.movePointRight(decimals).longValueExact();
  }

  private static Optional<Long> given(Optional<BigDecimal> fee, RideCost ride) {
    return fee.map(amount -> minorUnits("--fee", amount, ride.getCurrency()));
  }

  private PlannedRide planned(String id) {
    return ledger.planned(id).orElseThrow(() -> unknown(id));
  }

  private BadInputException unknown(String id) {
    return new BadInputException(
        Words.printable(
            "No plan of %s has had the ride %s. Copy its id from rides.csv or costs.csv."
                .formatted(ledger.hospital(), id)));
  }
}
