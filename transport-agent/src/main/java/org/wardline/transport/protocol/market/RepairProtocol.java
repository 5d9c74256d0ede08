package org.wardline.transport.protocol.market;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.wardline.events.BidPlaced;
import org.wardline.events.Event;
import org.wardline.events.TariffPosted;
import org.wardline.events.TownSeats;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.transport.plan.PlanTracker;
import org.wardline.transport.protocol.Protocol;
import org.wardline.transport.protocol.ProtocolContext;
import org.wardline.transport.protocol.TableUpdates;

/**
 * The negotiation of a repair: a market at the true fares, with one ward at a time, that awards
 * only what lowers the total. It ends after a round with no award.
 *
 * <p>Wards do not know the booked vehicles, so they bid at the fares of a new booking. Each bid is
 * judged by the rides that would really be booked.
 */
public final class RepairProtocol implements Protocol {
  private static final int MOST_ROUNDS = 5;

  private final PlanTracker tracker;
  private final Outbox outbox;
  private final Map<String, TableUpdates> tableUpdates = new LinkedHashMap<>();
  private final Queue<String> turns = new ArrayDeque<>();
  private int round;
  private int lastRoundWithAward;

  public RepairProtocol(ProtocolContext context) {
    tracker = context.tracker();
    outbox = context.outbox();
    context
        .linesByWard()
        .forEach((ward, lines) -> tableUpdates.put(ward, new TableUpdates(tracker.table(), lines)));
  }

  @Override
  public void start(Event cause) {
    callNext(cause);
  }

  @Override
  public void receive(Event answer) {
    String ward = Address.wardName(answer.getSender());
    if (ward.equals(turns.peek())) {
      if (answer.getBody() instanceof BidPlaced bid) {
        decide(ward, bid, answer);
      }
      turns.remove();
      callNext(answer);
    }
  }

  @Override
  public Set<String> awaited() {
    return turns.isEmpty() ? Set.of() : Set.of(turns.element());
  }

  @Override
  public void giveUpOn(Set<String> wards, Event deadline) {
    tableUpdates.keySet().removeAll(wards);
    turns.removeAll(wards);
    callNext(deadline);
  }

  private void decide(String ward, BidPlaced bid, Event cause) {
    BidAnswers answers = new BidAnswers(tracker, outbox);
    if (tracker.isWorthwhile(ward, bid.getChange(), bid.getPoints())) {
      lastRoundWithAward = round;
      answers.award(ward, bid, cause);
    } else {
      answers.refuse(ward, bid, cause);
    }
  }

  private void callNext(Event cause) {
    if (turns.isEmpty() && lastRoundWithAward == round && round < MOST_ROUNDS) {
      round++;

      turns.addAll(tableUpdates.keySet());
    }
    if (!turns.isEmpty()) {
      List<TownSeats> changedRows = requireNonNull(tableUpdates.get(turns.element())).changedRows();
      outbox.send(Address.ward(turns.element()), cause, tariffAtTrueFares(changedRows));
    }
  }

  /** It has no slope, temperature or quotes, and asks for no values. */
  private TariffPosted tariffAtTrueFares(List<TownSeats> changedRows) {
    return TariffPosted.newBuilder()
        .setRound(round)
        .setRounds(MOST_ROUNDS)
        .setSlope(0)
        .setTemperature(0)
        .setWork(0)
        .setTable(changedRows)
        .setTableShare(null)
        .setQuotes(List.of())
        .build();
  }
}
