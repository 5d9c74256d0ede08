package org.wardline.transport.protocol.managers;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wardline.events.Event;
import org.wardline.events.FinalSeatsRequested;
import org.wardline.events.IterationOpened;
import org.wardline.events.ManagerAppointed;
import org.wardline.events.ManagerTimedOut;
import org.wardline.events.Seats;
import org.wardline.events.SeatsAgreed;
import org.wardline.events.TurnCalled;
import org.wardline.events.WardProposal;
import org.wardline.events.WardSeats;
import org.wardline.events.WardsAsked;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.AwaitedAnswers;
import org.wardline.log.agent.Outbox;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.transport.protocol.AgreementRecorder;
import org.wardline.transport.protocol.PeerProtocol;
import org.wardline.transport.protocol.ProtocolContext;

/**
 * Each line's heaviest user launches its manager. Until every manager has sent its final request,
 * an iteration goes
 *
 * <pre>
 * Asking   IterationOpened has gone out; each manager asks wards, and says whom in WardsAsked
 * Agreeing TurnCalled has told each ward whose questions to answer; each manager sends SeatsAgreed
 * then     line by line, agreements are recorded within the hospital's range, as SolutionKept
 * </pre>
 *
 * Without TurnCalled a ward could not know when it has heard from all, and so in what order to
 * answer.
 */
public final class ManagersProtocol extends PeerProtocol {
  private final ProtocolContext context;
  private final Outbox outbox;
  private final AgreementRecorder recorder;
  private final Map<String, Manager> managers = new LinkedHashMap<>();
  private int iteration;
  private State state = new NotStarted();

  private sealed interface State {}

  private record NotStarted() implements State {}

  private record Asking(AwaitedAnswers reports) implements State {}

  private record Agreeing(AwaitedAnswers reports) implements State {}

  /** A line, and the seats on it that its manager has yet to hear of. */
  private record Manager(String line, List<WardSeats> untoldSeats) {}

  public ManagersProtocol(ProtocolContext context) {
    super(context.outbox());
    this.context = context;
    this.outbox = context.outbox();
    this.recorder = new AgreementRecorder(context);
  }

  @Override
  public void start(Event cause) {
    for (Line line : context.network().lines()) {
      List<WardSeats> users = usersOf(line);
      if (!users.isEmpty()) {
        managers.put(Address.manager(line.name()), new Manager(line.name(), users));
        String heaviest = Collections.max(users, comparingInt(ManagersProtocol::count)).getWard();
        outbox.send(Address.ward(heaviest), cause, new ManagerAppointed(1, line.name()));
      }
    }
    openIteration(cause);
  }

  private List<WardSeats> usersOf(Line line) {
    TransportNetwork network = context.network();
    List<WardSeats> users = new ArrayList<>();
    for (String ward : context.linesByWard().keySet()) {
      List<Seats> seats =
          context.tracker().agreement(ward).changes().stream()
              .filter(each -> network.town(each.getTown()).line().equals(line))
              .toList();
      if (!seats.isEmpty()) {
        users.add(new WardSeats(ward, seats));
      }
    }
    return users;
  }

  private static int count(WardSeats user) {
    return user.getSeats().stream().mapToInt(Seats::getCount).sum();
  }

  private void openIteration(Event cause) {
    iteration++;
    state = new Asking(new AwaitedAnswers(managers.keySet(), cause));
    List<String> absent = recorder.seatHolders().absent();
    managers.forEach(
        (address, manager) -> {
          List<WardSeats> granted = List.copyOf(manager.untoldSeats);
          manager.untoldSeats.clear();
          outbox.send(
              address,
              cause,
              IterationOpened.newBuilder()
                  .setIteration(iteration)
                  .setGranted(granted)
                  .setAbsent(absent)
                  .setPointsLeft(context.pointsLeft())
                  .build());
        });
  }

  @Override
  protected void receiveInIteration(Event event) {
    if (state instanceof Asking asking) {
      take(event, asking.reports);
      if (asking.reports.isComplete()) {
        callTurns(asking.reports);
      }
    } else if (state instanceof Agreeing agreeing) {
      take(event, agreeing.reports);
      if (agreeing.reports.isComplete()) {
        recordAgreements(agreeing.reports);
        openIteration(agreeing.reports.latest());
      }
    } else {
      throw new IllegalStateException("No iteration is open");
    }
  }

  private void take(Event report, AwaitedAnswers reports) {
    reports.take(report);
    if (report.getBody() instanceof FinalSeatsRequested) {
      managers.remove(report.getSender());
    }
  }

  private void callTurns(AwaitedAnswers asked) {
    Map<String, List<String>> linesByWard = new LinkedHashMap<>();
    asked
        .ofKind(WardsAsked.class)
        .forEach(
            (address, report) -> {
              for (String ward : report.getWards()) {
                linesByWard
                    .computeIfAbsent(ward, unused -> new ArrayList<>())
                    .add(manager(address).line);
              }
            });
    linesByWard.forEach(
        (ward, lines) ->
            outbox.send(Address.ward(ward), asked.latest(), new TurnCalled(iteration, lines)));
    state = new Agreeing(new AwaitedAnswers(managers.keySet(), asked.latest()));
  }

  /** In the order in which wards answered, since only so can they combine their proposals. */
  private void recordAgreements(AwaitedAnswers agreed) {
    agreed
        .ofKind(SeatsAgreed.class)
        .forEach(
            (address, request) -> {
              List<WardProposal> granted =
                  recorder.proposalPricer(context.pointsLeft()).allOrNone(request.getProposals());
              recorder.keep(iteration, granted, agreed.latest());
              for (WardProposal each : granted) {
                manager(address)
                    .untoldSeats
                    .add(new WardSeats(each.getWard(), each.getProposal().getChange()));
              }
            });
  }

  private Manager manager(String address) {
    return requireNonNull(managers.get(address));
  }

  @Override
  protected Set<String> parties() {
    Set<String> parties = new LinkedHashSet<>(managers.keySet());
    if (!managers.isEmpty()) {
      context.linesByWard().keySet().forEach(ward -> parties.add(Address.ward(ward)));
      recorder.seatHolders().absent().forEach(ward -> parties.remove(Address.ward(ward)));
    }
    return parties;
  }

  @Override
  protected int iteration() {
    return iteration;
  }

  @Override
  protected void resume(Set<String> wards, List<String> silentManagers, Event cause) {
    recorder.seatHolders().markAbsent(wards);
    for (String manager : silentManagers) {
      managers.remove(manager);
      outbox.send(manager, cause, new ManagerTimedOut(iteration));
    }
    openIteration(cause);
  }

  @Override
  public boolean isManagerAtWork(String manager) {
    return managers.containsKey(manager);
  }
}
