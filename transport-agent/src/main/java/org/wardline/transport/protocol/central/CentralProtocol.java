package org.wardline.transport.protocol.central;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.wardline.events.Event;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.AwaitedAnswers;
import org.wardline.negotiation.changes.EntryQueue;
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.changes.OptimizationLoop;
import org.wardline.transport.protocol.AgreementRecorder;
import org.wardline.transport.protocol.Protocol;
import org.wardline.transport.protocol.ProtocolContext;

/**
 * The transport agent works through the {@link EntryQueue} of all lines. Each loop goes
 *
 * <pre>
 * asking   ChangeRequested or ChangeSuggested has gone to the entry's wards, which are now busy
 * answered each has sent ChangeApproved, ChangeDeclined or SeatGivenUp, or has timed out
 * closed   once all earlier loops are; SolutionKept goes out if it succeeded, and its wards are free
 * </pre>
 *
 * Closing loops in the order of opening is what makes the result independent of timing.
 */
public final class CentralProtocol implements Protocol {
  private final ProtocolContext context;
  private final int mostLoops;
  private final AgreementRecorder recorder;
  private final EntryQueue entries;
  private final Queue<OpenLoop> open = new ArrayDeque<>();
  private final Map<String, OpenLoop> busy = new HashMap<>();
  private int lastClosed;

  private record OpenLoop(OptimizationLoop loop, int iteration, AwaitedAnswers answers) {}

  /** One loop at a time. */
  public static Protocol inTurn(ProtocolContext context) {
    return new CentralProtocol(context, 1);
  }

  /** As many loops at once as have no ward in common. */
  public static Protocol sideBySide(ProtocolContext context) {
    return new CentralProtocol(context, Integer.MAX_VALUE);
  }

  private CentralProtocol(ProtocolContext context, int mostLoops) {
    this.context = context;
    this.mostLoops = mostLoops;
    recorder = new AgreementRecorder(context);

    entries =
        new EntryQueue(
            recorder.seatHolders(),
            LineEntry.all(context.network()),
            context.hospital(),
            context.terms());
  }

  @Override
  public void start(Event cause) {
    openLoops(cause);
  }

  @Override
  public void receive(Event answer) {
    OpenLoop loop = busy.get(Address.wardName(answer.getSender()));
    if (loop != null) {
      loop.answers.take(answer);
      closeInOrder();
    }
  }

  @Override
  public Set<String> awaited() {
    Set<String> wards = new LinkedHashSet<>();
    open.forEach(loop -> wards.addAll(loop.answers.missingWards()));
    return wards;
  }

  @Override
  public void giveUpOn(Set<String> wards, Event deadline) {
    recorder.seatHolders().markAbsent(wards);
    open.forEach(loop -> loop.answers.excuse(wards, deadline));
    closeInOrder();
  }

  private void closeInOrder() {
    while (!open.isEmpty() && open.element().answers.isComplete()) {
      OpenLoop first = open.remove();
      first.loop.wards().forEach(busy::remove);

      Event cause = first.answers.latest();
      recorder.keep(
          first.iteration,
          entries.close(first.loop, first.answers.ofKind(Object.class), context.pointsLeft()),
          cause);
      lastClosed = first.iteration;
      openLoops(cause);
    }
  }

  private void openLoops(Event cause) {
    while (open.size() < mostLoops) {
      OptimizationLoop loop = entries.open(busy.keySet()).orElse(null);
      if (loop == null) {
        return;
      }
      OpenLoop opened =
          new OpenLoop(loop, lastClosed + 1, AwaitedAnswers.ofWards(loop.wards(), cause));
      open.add(opened);
      for (String ward : loop.wards()) {
        busy.put(ward, opened);
        context.outbox().send(Address.ward(ward), cause, loop.question(ward, opened.iteration));
      }
    }
  }
}
