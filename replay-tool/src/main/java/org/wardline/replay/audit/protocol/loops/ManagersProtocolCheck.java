package org.wardline.replay.audit.protocol.loops;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wardline.events.Event;
import org.wardline.events.FinalSeatsRequested;
import org.wardline.events.IterationOpened;
import org.wardline.events.ManagerAppointed;
import org.wardline.events.ManagerLaunched;
import org.wardline.events.ManagerTimedOut;
import org.wardline.events.Proposal;
import org.wardline.events.SeatsAgreed;
import org.wardline.events.SolutionKept;
import org.wardline.events.TurnCalled;
import org.wardline.events.WardProposal;
import org.wardline.events.WardsAsked;
import org.wardline.log.agent.Address;
import org.wardline.replay.audit.basis.AddressCheck;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.protocol.PeerProtocolCheck;
import org.wardline.replay.audit.protocol.SolutionKeptCheck;
import org.wardline.replay.audit.wards.HospitalProgress;
import org.wardline.replay.audit.wards.WardProgress;

/**
 * A line's heaviest user launches its manager, which runs one loop in an iteration, on that line
 * alone. Wards answer in their turn, and only what a manager agreed with them is kept.
 */
public final class ManagersProtocolCheck extends PeerProtocolCheck {
  private final Map<String, Manager> managers = new LinkedHashMap<>();
  private final Set<String> calledWards = new HashSet<>();
  // What managers have agreed in this iteration, by line and then by ward.
  private final Map<String, Map<String, Proposal>> agreed = new HashMap<>();

  private static final class Manager {
    final String line;
    final SeatsKnownToManager knownSeats;
    final Event appointment;
    // These three move apart, because a manager's launch and its time-out come from other senders.
    Launch launch = Launch.AWAITED;
    Activity activity = new NoLoopYet();
    boolean finished;

    Manager(String line, SeatsKnownToManager knownSeats, Event appointment) {
      this.knownSeats = knownSeats;
      this.line = line;
      this.appointment = appointment;
    }

    LoopCheck loop() {
      if (activity instanceof Asking asking) {
        return asking.loop;
      }
      throw new Violation("the manager has asked nobody");
    }

    void closeLoop() {
      if (activity instanceof Asking asking) {
        activity = new BetweenLoops(asking.loop);
      }
    }
  }

  private enum Launch {
    AWAITED,
    /** The manager is at work, but the log has not shown its launch. */
    MISSING,
    SEEN
  }

  private sealed interface Activity {}

  private record NoLoopYet() implements Activity {}

  private record Asking(LoopCheck loop) implements Activity {}

  private record BetweenLoops(LoopCheck last) implements Activity {}

  public ManagersProtocolCheck(HospitalProgress progress) {
    super(progress);
  }

  @Override
  protected boolean step(Event event) {
    Object body = event.getBody();
    if (body instanceof ManagerAppointed appointment) {
      appoint(event, appointment.getLine());
    } else if (body instanceof ManagerLaunched launch) {
      launch(event, launch);
    } else if (body instanceof IterationOpened opening) {
      open(event, opening);
    } else if (LoopCheck.isQuestion(event)) {
      ask(event);
    } else if (body instanceof WardsAsked report) {
      questions.close(event, IterationOpened.class);
      requireEqual("its list of wards", report.getWards(), author(event).loop().wards());
    } else if (body instanceof TurnCalled turn) {
      callTurn(AddressCheck.toWard(event, Address.TRANSPORT), turn);
    } else if (LoopCheck.isAnswer(event)) {
      String ward = AddressCheck.fromWard(event, event.getRecipient());
      questions.close(event, Object.class);
      require(calledWards.contains(ward), "the ward's turn has not been called");
      manager(event.getRecipient()).loop().answer(ward, event);
    } else if (body instanceof SeatsAgreed request) {
      agree(author(event), request);
    } else if (body instanceof SolutionKept kept) {
      keep(event, kept);
    } else if (body instanceof FinalSeatsRequested request) {
      questions.close(event, IterationOpened.class);
      Manager manager = author(event);
      requireEqual("its line", request.getLine(), manager.line);
      asks.requireRows(manager.line, request.getTable());
      manager.finished = true;
    } else if (body instanceof ManagerTimedOut) {
      addressee(event).finished = true;
      require(roll.isOwedBy(event.getRecipient()), "the manager owed no answer");
      roll.excuse(event.getRecipient());
    } else {
      return false;
    }
    return true;
  }

  private void open(Event event, IterationOpened opening) {
    for (Manager other : managers.values()) {
      require(
          !(other.activity instanceof Asking asking)
              || asking.loop.iteration() == opening.getIteration(),
          "it is too early: a loop is open on %s",
          other.line);
    }
    Manager manager = addressee(event);
    require(!manager.finished, "the manager has finished");
    manager.knownSeats.update(opening.getGranted());
    requireEqual(
        "its list of absent wards",
        opening.getAbsent(),
        progress.wards().stream()
            .filter(ward -> ward.hasTimedOut() && ward.hasRequested())
            .map(WardProgress::name)
            .sorted()
            .toList());
    solutionsKept.requirePointsLeft(opening.getPointsLeft());
    questions.ask(event);
    calledWards.clear();
    agreed.clear();
  }

  private void appoint(Event event, String line) {
    SeatsKnownToManager knownSeats = new SeatsKnownToManager(progress, line);
    knownSeats.requireHeaviestUser(AddressCheck.toWard(event, Address.TRANSPORT));
    Manager earlier = managers.put(Address.manager(line), new Manager(line, knownSeats, event));
    require(earlier == null, "the line has a manager");
  }

  private void launch(Event event, ManagerLaunched launch) {
    Manager manager = manager(event.getRecipient());
    AddressCheck.requireCause(event, manager.appointment);
    require(manager.launch != Launch.SEEN, "the manager was launched before");
    require(manager.launch != Launch.MISSING, "the manager is at work already");
    requireEqual("its line", launch.getLine(), manager.line);
    requireEqual("its terms", launch.getTerms(), progress.run().getTerms());
    WardProgress ward = progress.activeWard(AddressCheck.fromWard(event, event.getRecipient()));
    require(launch.getHospital().equals(ward.hospital()), "the ward was told of another hospital");
    manager.launch = Launch.SEEN;
  }

  private void ask(Event question) {
    Manager manager = manager(question.getSender());
    if (manager.launch == Launch.AWAITED) {
      manager.launch = Launch.MISSING;
    }
    require(questions.isOwedBy(question.getSender()), "no iteration is open for the manager");
    requireEqual("its line", LoopCheck.askOf(question).getEntry().getLine(), manager.line);
    if (manager.activity instanceof NoLoopYet) {
      manager.activity = new Asking(new LoopCheck(progress, question, null));
    } else if (manager.activity instanceof BetweenLoops between) {
      manager.activity = new Asking(new LoopCheck(progress, question, between.last));
    }
    String ward = AddressCheck.toWard(question, question.getSender());
    require(manager.loop().includes(question), "a manager runs one loop at a time");
    manager.loop().ask(ward, question);
    questions.ask(question);
  }

  private void callTurn(String ward, TurnCalled turn) {
    questions.requireNoneFrom(Address.TRANSPORT);
    require(calledWards.add(ward), "the ward's turn was called before");
    List<String> asking =
        managers.values().stream()
            .filter(
                manager ->
                    manager.activity instanceof Asking && manager.loop().wards().contains(ward))
            .map(manager -> manager.line)
            .toList();
    requireEqual("its list of lines", turn.getLines(), asking);
  }

  private void agree(Manager manager, SeatsAgreed request) {
    LoopCheck loop = manager.loop();
    require(loop.isAnswered(), "it is too early: not all wards have answered");
    Map<String, Proposal> proposals = new HashMap<>();
    for (WardProposal each : request.getProposals()) {
      require(
          Objects.equals(each.getProposal(), loop.takeApproval(each.getWard())),
          "%s approved no such change",
          each.getWard());
      proposals.put(each.getWard(), each.getProposal());
    }
    loop.requireEnough(proposals.keySet());
    agreed.put(manager.line, proposals);
    manager.closeLoop();
  }

  /** A proposal changes the seats of one line, which tells whose it is. */
  private void keep(Event event, SolutionKept kept) {
    require(!kept.getChange().isEmpty(), "it changes no seats");
    String line = progress.network().town(kept.getChange().get(0).getTown()).getLine();
    Map<String, Proposal> proposals = agreed.getOrDefault(line, Map.of());
    SolutionKeptCheck.requireProposed(
        kept, proposals.get(AddressCheck.toWard(event, Address.TRANSPORT)));
    solutionsKept
        .keep(event, kept)
        .ifPresent(
            wards ->
                require(wards.equals(proposals.keySet()), "the manager agreed on other wards"));
    solutionsKept.requireHospitalRange(kept);
  }

  private Manager manager(String address) {
    return Violation.present(managers.get(address), address + " is no appointed manager");
  }

  private Manager author(Event event) {
    requireEqual("its recipient", event.getRecipient(), Address.TRANSPORT);
    return manager(event.getSender());
  }

  private Manager addressee(Event event) {
    requireEqual("its sender", event.getSender(), Address.TRANSPORT);
    return manager(event.getRecipient());
  }

  @Override
  protected void checkDropped(Event event) {
    if (event.getBody() instanceof ManagerLaunched launch) {
      launch(event, launch);
    } else if (event.getBody() instanceof FinalSeatsRequested) {
      author(event).finished = true;
    }
  }

  @Override
  protected void drop() {
    managers.values().forEach(Manager::closeLoop);
    agreed.clear();
  }

  @Override
  public void end() {
    super.end();
    for (Manager manager : managers.values()) {
      require(manager.finished, "it is too early: %s has no final request", manager.line);
      // A ward may launch a manager just as it times out, too late for the seal.
      require(
          manager.launch != Launch.MISSING || launcherHasTimedOut(manager),
          "the manager of %s was never launched",
          manager.line);
    }
  }

  private boolean launcherHasTimedOut(Manager manager) {
    String launcher = Address.wardName(manager.appointment.getRecipient());
    return progress.wards().stream().anyMatch(it -> it.name().equals(launcher) && it.hasTimedOut());
  }
}
