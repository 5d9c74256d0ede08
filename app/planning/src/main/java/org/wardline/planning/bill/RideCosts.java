package org.wardline.planning.bill;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.wardline.billing.CostKind;
import org.wardline.billing.CostShare;
import org.wardline.billing.RideCharge;
import org.wardline.billing.RideCost;
import org.wardline.log.LogException;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.week.RideIds;
import org.wardline.planning.text.Words;

/** What can be said of a ride's cost, and made from it. */
public final class RideCosts {
  static final Comparator<RideCost> BY_TIME =
      Comparator.comparing((RideCost cost) -> time(cost)).thenComparing(RideCost::getRide);

  private RideCosts() {}

  public static LocalDateTime time(RideCost cost) {
    return cost.getDay().atTime(cost.getTime());
  }

  static LocalDateTime time(RideCharge charge) {
    return RideIds.timeIn(charge.getRide())
        .orElseThrow(
            () ->
                new LogException(
                    Words.printable(
                        "The charge %s is for no ride of Wardline's. Check what else writes to the billing topics."
                            .formatted(charge.getId()))));
  }

  public static boolean isFallback(RideCost cost) {
    return cost.getVehicle().equals(FareTable.FALLBACK);
  }

  /** The same ride at another cost, which its wards share as they share this one. */
  public static RideCost repriced(RideCost cost, CostKind kind, long amount) {
    List<CostShare> shares = cost.getShares();
    long[] weights =
        shares.stream().mapToLong(it -> cost.getAmount() == 0 ? 1 : it.getAmount()).toArray();
    return RideCost.newBuilder(cost)
        .setKind(kind)
        .setAmount(amount)
        .setShares(divided(amount, shares, weights))
        .build();
  }

  /** What takes a cost back. */
  public static RideCost negated(RideCost cost) {
    return RideCost.newBuilder(cost)
        .setAmount(-cost.getAmount())
        .setShares(cost.getShares().stream().map(it -> withAmount(it, -it.getAmount())).toList())
        .build();
  }

  /** It rounds the running sum, so that the parts add up exactly. */
  private static List<CostShare> divided(long amount, List<CostShare> shares, long[] weights) {
    long whole = Arrays.stream(weights).sum();
    List<CostShare> parts = new ArrayList<>();
    long weighed = 0;
    long given = 0;
    for (int i = 0; i < weights.length; i++) {
      weighed += weights[i];
      long due =
          BigDecimal.valueOf(amount)
              .multiply(BigDecimal.valueOf(weighed))
              .divide(BigDecimal.valueOf(whole), RoundingMode.UP)
              .longValueExact();
      parts.add(withAmount(shares.get(i), due - given));
      given = due;
    }
    return parts;
  }

  private static CostShare withAmount(CostShare share, long amount) {
    return CostShare.newBuilder(share).setAmount(amount).build();
  }
}
