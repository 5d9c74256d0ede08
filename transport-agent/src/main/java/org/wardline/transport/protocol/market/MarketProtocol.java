package org.wardline.transport.protocol.market;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.wardline.events.BidPlaced;
import org.wardline.events.BidWithheld;
import org.wardline.events.Event;
import org.wardline.events.TariffPosted;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.negotiation.Engine;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.transport.plan.PlanTracker;
import org.wardline.transport.protocol.Protocol;
import org.wardline.transport.protocol.ProtocolContext;
import org.wardline.transport.protocol.TableUpdates;
import org.wardline.transport.protocol.market.MarketRounds.Round;

/**
 * Wards take turns to bid against the tariffs of a {@link MarketRounds}. Each ward goes
 *
 * <pre>
 * waiting  -> Called    TariffPosted, when it is next and the window has room
 * Called   -> Answered  BidPlaced or BidWithheld
 * Answered -> waiting   BidAwarded or BidRefused, once all who were called before it are decided
 * Answered -> gone      the same, in the last round
 * Called   -> gone      it timed out
 * </pre>
 *
 * Deciding in the order of calling is what makes the result independent of timing.
 */
public final class MarketProtocol implements Protocol {
  private final PlanTracker tracker;
  private final Outbox outbox;
  private final MarketRounds rounds;
  private final Queue<Bidder> waiting = new ArrayDeque<>();
  private final Map<String, Turn> turns = new LinkedHashMap<>();

  private sealed interface Turn {
    Bidder bidder();
  }

  private record Called(Bidder bidder) implements Turn {}

  private record Answered(Bidder bidder, Event answer) implements Turn {}

  private static final class Bidder {
    final String ward;
    final TableUpdates tableUpdates;
    final Quoter quoter;
    int round;

    Bidder(String ward, TableUpdates tableUpdates, Quoter quoter) {
      this.ward = ward;
      this.tableUpdates = tableUpdates;
      this.quoter = quoter;
    }
  }

  public MarketProtocol(ProtocolContext context) {
    tracker = context.tracker();
    outbox = context.outbox();
    rounds =
        new MarketRounds(
            context.hospital(),
            context.linesByWard().size(),
            context.terms().getEffort(),
            Engine.weighsRosters(context.engine()));
    SeatsTable table = tracker.table();
    List<LineForecast> forecasts =
        table.network().lines().stream()
            .map(line -> new LineForecast(table, line, rounds.forecasting()))
            .toList();
    context
        .linesByWard()
        .forEach(
            (ward, lines) -> {
              Quoter quoter = new Quoter(ward, table.network(), forecasts);
              quoter.hold(tracker.agreement(ward).changes());
              waiting.add(new Bidder(ward, new TableUpdates(table, lines), quoter));
            });
  }

  @Override
  public void start(Event cause) {
    fillWindow(cause);
  }

  @Override
  public void receive(Event answer) {
    String ward = Address.wardName(answer.getSender());
    Turn turn = turns.get(ward);
    if (turn != null) {
      turns.put(ward, new Answered(turn.bidder(), answer));
      decideInOrder();
    }
  }

  @Override
  public Set<String> awaited() {
    return turns.values().stream()
        .filter(turn -> turn instanceof Called)
        .map(turn -> turn.bidder().ward)
        .collect(toCollection(LinkedHashSet::new));
  }

  @Override
  public void giveUpOn(Set<String> wards, Event deadline) {
    turns.keySet().removeAll(wards);
    fillWindow(deadline);
    decideInOrder();
  }

  private void decideInOrder() {
    while (!turns.isEmpty() && turns.values().iterator().next() instanceof Answered first) {
      Bidder bidder = first.bidder;
      Event answer = first.answer;
      turns.remove(bidder.ward);
      if (answer.getBody() instanceof BidPlaced bid) {
        bidder.quoter.takeValues(bid.getValues());
        decide(bidder, bid, answer);
      } else if (answer.getBody() instanceof BidWithheld withheld) {
        bidder.quoter.takeValues(withheld.getValues());
      }
      if (bidder.round < rounds.count()) {
        waiting.add(bidder);
      }
      fillWindow(answer);
    }
  }

  /** Prices the bid again, since other bids were awarded while the ward was searching. */
  private void decide(Bidder bidder, BidPlaced bid, Event cause) {
    Round round = rounds.round(bidder.round);
    double price = tracker.price(bid.getChange(), bid.getPoints(), round.slope());
    if (round.isQuoted()) {
      double quoted = bidder.quoter.price(bid.getChange()) + tracker.price(bid.getPoints());
      price = round.weightedPrice(price, quoted);
    }
    BidAnswers answers = new BidAnswers(tracker, outbox);
    if (price + requireNonNullElse(bid.getLaterCost(), 0L) > round.tolerance()) {
      answers.refuse(bidder.ward, bid, cause);
    } else {
      bidder.quoter.hold(bid.getChange());
      answers.award(bidder.ward, bid, cause);
    }
  }

  private void fillWindow(Event cause) {
    while (turns.size() < rounds.window() && !waiting.isEmpty()) {
      Bidder bidder = waiting.remove();
      turns.put(bidder.ward, new Called(bidder));
      Round round = rounds.round(++bidder.round);
      outbox.send(
          Address.ward(bidder.ward),
          cause,
          TariffPosted.newBuilder()
              .setRound(round.number())
              .setRounds(rounds.count())
              .setSlope(round.slope())
              .setTemperature(round.temperature())
              .setWork(round.work())
              .setTable(bidder.tableUpdates.changedRows())
              .setTableShare(round.tableShare())
              .setQuotes(
                  round.isQuoted() ? bidder.quoter.quote(round.quotingTemperature()) : List.of())
              .setWeighing(round.weighing())
              .build());
    }
  }
}
