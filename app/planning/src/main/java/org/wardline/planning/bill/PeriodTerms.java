package org.wardline.planning.bill;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.billing.BillingTerms;
import org.wardline.billing.ChargeKind;
import org.wardline.billing.CostKind;
import org.wardline.billing.CostShare;
import org.wardline.billing.RideCharge;
import org.wardline.billing.RideCost;
import org.wardline.events.CancellationFee;
import org.wardline.events.CostCentre;
import org.wardline.events.TransportSupplier;
import org.wardline.negotiation.fares.FareTable;

/**
 * Who is paid for a period's rides and on what terms, and who pays.
 *
 * @param stated null if the hospital has only runs of earlier releases
 */
record PeriodTerms(@Nullable BillingTerms stated) {
  /** What a record charges or reverses, as a positive cost. */
  RideCost costOf(RideCharge charge) {
    int sign = charge.getKind() == ChargeKind.CHARGE ? 1 : -1;
    return ride(charge.getRide(), RideCosts.time(charge), charge.getLine(), charge.getVehicle())
        .setKind(CostKind.PLANNED)
        .setDirection(charge.getDirection())
        .setCurrency(charge.getCurrency())
        .setAmount(sign * charge.getAmount())
        .setShares(
            charge.getShares().stream()
                .map(it -> share(it.getWard(), sign * it.getAmount()))
                .toList())
        .build();
  }

  RideCost costOf(ExtraRide extra, String id, String currency) {
    List<String> wards = extra.wards();
    RideCost equalParts =
        ride(id, extra.at(), extra.line(), extra.fallback() ? FareTable.FALLBACK : "")
            .setKind(CostKind.EXTRA)
            .setDirection(extra.direction())
            .setCurrency(currency)
            .setAmount(wards.size())
            .setShares(
                wards.stream()
                    .distinct()
                    .sorted()
                    .map(ward -> share(ward, Collections.frequency(wards, ward)))
                    .toList())
            .build();
    return RideCosts.repriced(equalParts, CostKind.EXTRA, extra.amount());
  }

  /** Empty if the ride's supplier has no terms for cancellations. */
  Optional<Long> cancellationFee(RideCost planned, LocalDateTime told) {
    List<CancellationFee> fees =
        fees(planned).filter(fee -> fee.getNoticeMinutes() != null).toList();
    if (stated == null || fees.isEmpty()) {
      return Optional.empty();
    }
    ZoneId zone = ZoneId.of(stated.getTimezone());
    long notice =
        Duration.between(told.atZone(zone), RideCosts.time(planned).atZone(zone)).toMinutes();
    return Optional.of(
        fees.stream()
            .filter(fee -> notice < noticeOf(fee))
            .min(Comparator.comparingInt(PeriodTerms::noticeOf))
            .map(fee -> due(fee, planned))
            .orElse(0L));
  }

  /** The whole fare, unless the contract says otherwise. */
  long noShowFee(RideCost planned) {
    return fees(planned)
        .filter(fee -> fee.getNoticeMinutes() == null)
        .findFirst()
        .map(fee -> due(fee, planned))
        .orElse(planned.getAmount());
  }

  private static int noticeOf(CancellationFee fee) {
    return requireNonNull(fee.getNoticeMinutes());
  }

  /** Half a minor unit is rounded up. */
  private static long due(CancellationFee fee, RideCost planned) {
    return (planned.getAmount() * fee.getPercent() + 50) / 100 + fee.getAmount();
  }

  private Stream<CancellationFee> fees(RideCost ride) {
    return supplier(ride.getLine(), ride.getVehicle()).stream()
        .flatMap(it -> it.getFees().stream());
  }

  private RideCost.Builder ride(String id, LocalDateTime at, String line, String vehicle) {
    return RideCost.newBuilder()
        .setRide(id)
        .setDay(at.toLocalDate())
        .setTime(at.toLocalTime())
        .setLine(line)
        .setVehicle(vehicle)
        .setSupplier(supplier(line, vehicle).map(TransportSupplier::getName).orElse(null));
  }

  private Optional<TransportSupplier> supplier(String line, String vehicle) {
    return stated == null || vehicle.equals(FareTable.FALLBACK)
        ? Optional.empty()
        : stated.getSuppliers().stream().filter(it -> it.getLines().contains(line)).findFirst();
  }

  private CostShare share(String ward, long amount) {
    String costCentre =
        Stream.ofNullable(stated)
            .flatMap(terms -> terms.getCostCentres().stream())
            .filter(it -> it.getWard().equals(ward))
            .map(CostCentre::getCode)
            .findFirst()
            .orElse(ward);
    return CostShare.newBuilder().setWard(ward).setCostCentre(costCentre).setAmount(amount).build();
  }
}
