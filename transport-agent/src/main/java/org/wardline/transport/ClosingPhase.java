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
  public Phase end(Event cause) {
    plan.trips().forEach(trip -> run.outbox().send(Address.BILLING, cause, trip));
    Hospital hospital = run.opening().getHospital();
    WeekSettled week =
        WeekSettled.newBuilder()
            .setHospital(hospital.getName())
            .setWeek(hospital.getCalendar().getFirstDay())
            .setRevision(run.opening().getRevision())
            .setCurrency(hospital.getCurrency())
            .setInitialTransportCost(initialTransportCost)
            .setTransportCost(plan.transportCost())
            .setWards(run.opening().getWards().stream().map(this::outcome).toList())
            .build();
    run.outbox().send(Address.BILLING, cause, week);
    return new SettledPhase();
  }

  private WardOutcome outcome(String ward) {
    Optional<WardAgreement> agreement = plan.agreement(ward);
    return WardOutcome.newBuilder()
        .setWard(ward)
        .setDraft(agreement.map(WardAgreement::draft).orElse(null))
        .setPointsGivenUp(agreement.map(WardAgreement::points).orElse(0L))
        .setTimedOut(!run.present().contains(ward))
        .build();
  }
}
