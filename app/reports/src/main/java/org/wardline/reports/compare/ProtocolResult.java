package org.wardline.reports.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.wardline.events.Event;
import org.wardline.events.SolutionKept;
import org.wardline.events.TariffPosted;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Events;
import org.wardline.negotiation.Money;
import org.wardline.planning.week.Agreement;
import org.wardline.planning.week.SettledWeek;

/**
 * How one run went, read from its log alone. Time starts when the wards have their own best
 * rosters, and is in units of work along the critical path.
 *
 * @param messages the events that agents sent to agents
 * @param wardWork of all wards together
 * @param progress the best total so far, from the start to the settlement
 */
public record ProtocolResult(
    String protocol,
    long transportCost,
    long pointsGivenUp,
    int iterations,
    long messages,
    long time,
    long wardWork,
    int wards,
    List<Step> progress) {

  public record Step(int iteration, long time, long total) {}

  public static ProtocolResult of(SettledWeek week) {
    List<Event> events = week.events();
    WorkClock clock = new WorkClock(events);
    int iterations = events.stream().mapToInt(ProtocolResult::iteration).max().orElse(0);
    List<Step> progress = progress(week, clock);
    progress.add(new Step(iterations, clock.end(), week.total()));
    Predicate<Event> betweenAgents =
        event -> Address.isAgent(event.getRecipient()) && !event.getSender().equals(Address.BATCH);
    return new ProtocolResult(
        week.opening().getTerms().getProtocol(),
        week.settlement().getTransportCost(),
        week.pointsGivenUp(),
        iterations,
        events.stream().filter(betweenAgents).count(),
        clock.end(),
        events.stream().filter(it -> Address.isWard(it.getSender())).mapToLong(Events::work).sum(),
        week.wards().size(),
        progress);
  }

  /** With every ward on its own best roster. */
  public long initialTotal() {
    return progress.get(0).total();
  }

  public long total() {
    return progress.get(progress.size() - 1).total();
  }

  /** The share of the time that the average ward spends searching. */
  public double busy() {
    return time == 0 ? 0 : (double) wardWork / ((double) time * wards);
  }

  private static int iteration(Event event) {
    return event.getBody() instanceof TariffPosted tariff
        ? tariff.getRounds()
        : Events.iteration(event);
  }

  private static List<Step> progress(SettledWeek week, WorkClock clock) {
    double pointPrice = Money.pointPrice(week.hospital());
    long best = week.settlement().getInitialTransportCost();
    List<Step> steps = new ArrayList<>(List.of(new Step(0, 0, best)));
    for (Agreement agreed : Agreement.in(week.events())) {
      long total =
          agreed.transportCost() + Math.round(pointPrice * (double) agreed.pointsGivenUp());
      boolean partial =
          agreed.event().getBody() instanceof SolutionKept kept && kept.getToFollow() > 0;
      if (total < best && !partial) {
        best = total;
        steps.add(new Step(agreed.round(), clock.sentAt(agreed.event()), total));
      }
    }
    return steps;
  }
}
