package org.wardline.transport.protocol.market;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.events.BidPlaced;
import org.wardline.events.BidWithheld;
import org.wardline.events.Event;
import org.wardline.events.TariffPosted;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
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
 * WAITING  -> CALLED    TariffPosted, when it is next and the window has room
 * CALLED   -> ANSWERED  BidPlaced or BidWithheld
 * ANSWERED -> WAITING   BidAwarded or BidRefused, once all who were called before it are decided
 * ANSWERED -> gone      the same, in the last round
 * CALLED   -> gone      it timed out
 * </pre>
 *
 * Deciding in the order of calling is what makes the result independent of timing.
 */
public final class MarketProtocol implements Protocol {
  private final PlanTracker ledger;
  private final Outbox outbox;
  private final MarketRounds schedule;
  private final Queue<Bidder> waiting = new ArrayDeque<>();
  private final Map<String, Bidder> called = new LinkedHashMap<>();

  private static final class Bidder {
    final String ward;
    final TableUpdates feed;
    final Quoter quoter;
    int round;
    @Nullable Event answer;

    Bidder(String ward, TableUpdates feed, Quoter quoter) {
      this.ward = ward;
      this.feed = feed;
      this.quoter = quoter;
    }
  }

  public MarketProtocol(ProtocolContext floor) {
    ledger = floor.ledger();
    outbox = floor.outbox();
    SeatsTable table = ledger.table();
    List<LineForecast> forecasts =
        table.network().lines().stream().map(line -> new LineForecast(table, line)).toList();
    floor
        .linesByWard()
        .forEach(
            (ward, lines) -> {
              Quoter quoter = new Quoter(ward, table.network(), forecasts);
              quoter.hold(ledger.holding(ward).changes());
              waiting.add(new Bidder(ward, new TableUpdates(table, lines), quoter));
            });
    schedule = new MarketRounds(floor.hospital(), waiting.size(), floor.terms().getEffort());
  }

  @Override
  public void start(Event cause) {
    fillWindow(cause);
  }

  @Override
  public void receive(Event answer) {
    Bidder bidder = called.get(Address.wardName(answer.getSender()));
    if (bidder != null) {
      bidder.answer = answer;
      decideInOrder();
    }
  }

  @Override
  public Set<String> awaited() {
    return called.values().stream()
        .filter(bidder -> bidder.answer == null)
        .map(bidder -> bidder.ward)
        .collect(toCollection(LinkedHashSet::new));
  }

  @Override
  public void giveUpOn(Set<String> wards, Event deadline) {
    called.keySet().removeAll(wards);
    fillWindow(deadline);
    decideInOrder();
  }

  private void decideInOrder() {
    while (!called.isEmpty()) {
      Bidder bidder = called.values().iterator().next();
      Event answer = bidder.answer;
      if (answer == null) {
        return;
      }
      called.remove(bidder.ward);
      if (answer.getBody() instanceof BidPlaced bid) {
        bidder.quoter.hear(bid.getValues());
        decide(bidder, bid, answer);
      } else if (answer.getBody() instanceof BidWithheld withheld) {
        bidder.quoter.hear(withheld.getValues());
      }
      if (bidder.round < schedule.rounds()) {
        waiting.add(bidder);
      }
      fillWindow(answer);
    }
  }

  /** Prices the bid again, since other bids were awarded while the ward was searching. */
  private void decide(Bidder bidder, BidPlaced bid, Event cause) {
    Round round = schedule.round(bidder.round);
    double price = ledger.price(bid.getChange(), bid.getPoints(), round.slope());
    if (round.isQuoted()) {
      double quoted = bidder.quoter.price(bid.getChange()) + ledger.price(bid.getPoints());
      price = round.blend(price, quoted);
    }
    BidAnswers verdicts = new BidAnswers(ledger, outbox);
    if (price > round.tolerance()) {
      verdicts.refuse(bidder.ward, bid, cause);
    } else {
      bidder.quoter.hold(bid.getChange());
      verdicts.award(bidder.ward, bid, cause);
    }
  }

  private void fillWindow(Event cause) {
    while (called.size() < schedule.window() && !waiting.isEmpty()) {
      Bidder bidder = waiting.remove();
      bidder.answer = null;
      called.put(bidder.ward, bidder);
      Round round = schedule.round(++bidder.round);
      outbox.send(
          Address.ward(bidder.ward),
          cause,
          new TariffPosted(
              round.number(),
              schedule.rounds(),
              round.slope(),
              round.temperature(),
              round.work(),
              bidder.feed.news(),
              round.tableShare(),
              round.isQuoted() ? bidder.quoter.quote() : List.of()));
    }
  }
}
