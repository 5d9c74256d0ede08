package org.wardline.replay.audit.protocol;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.BidAwarded;
import org.wardline.events.BidPlaced;
import org.wardline.events.BidRefused;
import org.wardline.events.BidWithheld;
import org.wardline.events.Event;
import org.wardline.events.SeatAmounts;
import org.wardline.events.TariffPosted;
import org.wardline.log.agent.Address;
import org.wardline.replay.audit.basis.AddressCheck;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.wards.HospitalProgress;

/**
 * A ward is called by a tariff, and answers once. A bid is decided once, and in the order of
 * calling. The amounts in tariffs and values, and which bids are awarded, are the search's affair.
 */
public final class MarketProtocolCheck implements ProtocolCheck {
  private sealed interface Turn {}

  private record Called(Event tariff, int round) implements Turn {}

  private record Bidding(Event bid, int round) implements Turn {}

  private final HospitalProgress progress;
  private final Map<String, Turn> turns = new LinkedHashMap<>();
  private final Map<String, Integer> lastRounds = new HashMap<>();
  private final Map<String, TableCopy> copies = new HashMap<>();
  private @Nullable Integer rounds;

  public MarketProtocolCheck(HospitalProgress progress) {
    this.progress = progress;
  }

  @Override
  public boolean check(Event event) {
    Object body = event.getBody();
    if (body instanceof TariffPosted tariff) {
      call(event, tariff);
    } else if (body instanceof BidPlaced bid) {
      String ward = answer(event, bid.getRound(), bid.getValues());
      progress.activeWard(ward).requireOffer(bid.getDraft(), bid.getChange(), bid.getPoints());
      progress.activeWard(ward).requireLaterCost(bid.getLaterCost());
      turns.put(ward, new Bidding(event, bid.getRound()));
    } else if (body instanceof BidWithheld withheld) {
      turns.remove(answer(event, withheld.getRound(), withheld.getValues()));
    } else if (body instanceof BidRefused refusal) {
      decide(event, refusal.getRound(), refusal.getDraft());
    } else if (body instanceof BidAwarded award) {
      progress.agree(
          decide(event, award.getRound(), award.getDraft()),
          award.getDraft(),
          award.getSaving(),
          award.getTransportCost(),
          award.getPointsGivenUp());
    } else {
      return false;
    }
    return true;
  }

  @Override
  public boolean awaits(String ward) {
    return turns.get(ward) instanceof Called;
  }

  @Override
  public void giveUpOn(String ward) {
    turns.remove(ward);
  }

  @Override
  public void end() {
    require(turns.isEmpty(), "it is too early: the bids of %s are undecided", turns.keySet());
  }

  private void call(Event event, TariffPosted tariff) {
    String ward = progress.activeWard(AddressCheck.toWard(event, Address.TRANSPORT)).name();
    int round = tariff.getRound();
    require(turns.put(ward, new Called(event, round)) == null, "the ward's turn is not over");
    rounds = Objects.requireNonNullElse(rounds, tariff.getRounds());
    requireEqual("its number of rounds", tariff.getRounds(), rounds);
    require(
        round > lastRounds.getOrDefault(ward, 0) && round <= tariff.getRounds(),
        "round %s is not one of the ward's remaining rounds",
        round);
    lastRounds.put(ward, round);
    require(
        Stream.of(tariff.getSlope(), tariff.getTemperature(), tariff.getWork())
            .allMatch(number -> number >= 0 && Double.isFinite(number)),
        "its slope, temperature and work must be numbers from 0 up");
    double share = Objects.requireNonNullElse(tariff.getTableShare(), 1.0);
    require(share >= 0 && share <= 1, "its table's share must be from 0 to 1");
    if (share < 1) {
      progress.activeWard(ward).requireAmounts("quotes", tariff.getQuotes());
    } else {
      require(tariff.getQuotes().isEmpty(), "it has quotes that count for nothing");
    }
    copies
        .computeIfAbsent(ward, name -> new TableCopy(progress, progress.activeWard(name).lines()))
        .update(tariff.getTable());
  }

  /** Returns the ward that answers. */
  private String answer(Event event, int round, List<SeatAmounts> values) {
    String ward = AddressCheck.fromWard(event, Address.TRANSPORT);
    if (!(turns.get(ward) instanceof Called call)) {
      throw new Violation("no tariff awaits the ward's answer");
    }
    AddressCheck.requireCause(event, call.tariff());
    requireEqual("its round", round, call.round());
    if (((TariffPosted) call.tariff().getBody()).getTableShare() == null) {
      require(values.isEmpty(), "it reports values that the tariff did not ask for");
    } else {
      progress.activeWard(ward).requireAmounts("values", values);
    }
    return ward;
  }

  /** Returns the ward whose bid is decided. */
  private String decide(Event event, int round, int draft) {
    String ward = AddressCheck.toWard(event, Address.TRANSPORT);
    if (!(turns.get(ward) instanceof Bidding open)) {
      throw new Violation("the ward has no open bid");
    }
    AddressCheck.requireCause(event, open.bid());
    requireEqual("the ward to be decided next", ward, turns.keySet().iterator().next());
    requireEqual("its round", round, open.round());
    requireEqual("its draft", draft, ((BidPlaced) open.bid().getBody()).getDraft());
    turns.remove(ward);
    return ward;
  }
}
