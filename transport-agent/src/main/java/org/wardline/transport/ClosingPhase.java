package org.wardline.transport;

import java.util.Optional;
import org.wardline.events.Event;
import org.wardline.events.Hospital;
import org.wardline.events.WardClosed;
import org.wardline.events.WardOutcome;
import org.wardline.events.WeekSettled;
import org.wardline.log.agent.Address;
import org.wardline.transport.plan.TransportPlan;
import org.wardline.transport.plan.WardAgreement;

/** Waits for each ward to publish its roster, and then sends the trips and the sums to billing. */
final class ClosingPhase extends AnswerPhase {
  private final TransportPlan plan;
  private final long initialTransportCost;

  ClosingPhase(RunContext run, TransportPlan plan, long initialTransportCost) {
    super(run);
    this.plan = plan;
    this.initialTransportCost = initialTransportCost;
  }

  @Override
  public void receive(Event event) {
    if (event.getBody() instanceof WardClosed) {
      awaited.remove(Address.wardName(event.getSender()));
    }
  }

  @Override
  public Optional<Phase> end(Event cause) {
    plan.trips().forEach(trip -> run.outbox().send(Address.BILLING, cause, trip));
    Hospital hospital = run.opening().getHospital();
    WeekSettled week =
        new WeekSettled(
            hospital.getName(),
            hospital.getCalendar().getFirstDay(),
            run.opening().getRevision(),
            hospital.getCurrency(),
            initialTransportCost,
            plan.transportCost(),
            run.opening().getWards().stream().map(this::outcome).toList());
    run.outbox().send(Address.BILLING, cause, week);
    return Optional.empty();
  }

  private WardOutcome outcome(String ward) {
    Optional<WardAgreement> holding = plan.holding(ward);
    return new WardOutcome(
        ward,
        holding.map(WardAgreement::draft).orElse(null),
        holding.map(WardAgreement::points).orElse(0L),
        !run.present().contains(ward));
  }
}
