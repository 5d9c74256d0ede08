package org.wardline.transport.protocol;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Hospital;
import org.wardline.events.Terms;
import org.wardline.log.agent.Outbox;
import org.wardline.negotiation.RunTerms;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.transport.plan.PlanTracker;

/**
 * What a protocol has to work with.
 *
 * @param engine the version that opened the run
 * @param linesByWard the wards that have commuters, in the run's order, with their lines
 */
public record ProtocolContext(
    Hospital hospital,
    Terms terms,
    String engine,
    Map<String, List<String>> linesByWard,
    PlanTracker tracker,
    Outbox outbox) {
  public TransportNetwork network() {
    return tracker.table().network();
  }

  /** What remains of the hospital's permitted range. Null if it has none. */
  public @Nullable Long pointsLeft() {
    Long range = new RunTerms(terms).options().getHospitalRange();
    return range == null ? null : range - tracker.pointsGivenUp();
  }

  /** So many for each week of the period. */
  public int forEachWeek(int count) {
    return (int) Math.round(count * network().week().weeks());
  }
}
