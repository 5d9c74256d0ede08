package org.wardline.ward.protocol.token;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wardline.events.Ask;
import org.wardline.events.ChangeDeclined;
import org.wardline.events.ChangeRefused;
import org.wardline.events.Event;
import org.wardline.events.News;
import org.wardline.events.Proposal;
import org.wardline.events.SlotChangeRequested;
import org.wardline.events.TableEntry;
import org.wardline.events.TokenPassed;
import org.wardline.events.TokensBid;
import org.wardline.log.agent.Address;
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.negotiation.seats.LineTown;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.protocol.changes.ChangeSearch;
import org.wardline.ward.roster.Roster;

/**
 * Steps 6 and 9, for the ward that has the change token.
 *
 * <pre>
 * TokenPassed    it solves without its chosen entry, and sends SlotChangeRequested if that gains
 * ChangeRefused  it sends TokensBid
 * </pre>
 */
final class TokenHolder {
  private static final int TRIES_PER_ENTRY = 2;
  // A second try is this many times less promising than a first.
  private static final int DOUBT = 4;

  private final TokenWardState station;
  private final WardState desk;
  private final Map<LineEntry, Integer> tries = new HashMap<>();
  private long expectedGain;

  /** An entry that the ward would ask to cancel, and its share of the fare. */
  private record Wish(LineEntry entry, long hope) {}

  TokenHolder(TokenWardState station) {
    this.station = station;
    this.desk = station.desk;
  }

  /** Takes in what concerns its own lines. */
  void learn(News news) {
    Set<String> towns = station.network.towns().stream().map(LineTown::name).collect(toSet());
    desk.update(news.getTable().stream().filter(row -> towns.contains(row.getTown())).toList());
    TableEntry tried = news.getTried();
    if (tried != null && station.users.containsKey(tried.getLine())) {
      tries.merge(LineEntry.of(station.network, tried), 1, Integer::sum);
    }
  }

  /** An estimate that takes no search. Zero if it has nothing to ask. */
  long hope() {
    return wish().map(Wish::hope).orElse(0L);
  }

  private Optional<Wish> wish() {
    SeatsTable own = station.ownSeats();
    SeatsTable all = desk.table();
    return LineEntry.on(station.network, station.network.lines()).stream()
        .filter(entry -> entry.riders(own) > 0 && triesOf(entry) < TRIES_PER_ENTRY)
        .map(entry -> new Wish(entry, entry.fare(all) * entry.riders(own) / entry.riders(all)))
        .map(wish -> triesOf(wish.entry) == 0 ? wish : new Wish(wish.entry, wish.hope / DOUBT))
        .max(comparingLong(Wish::hope));
  }

  private int triesOf(LineEntry entry) {
    return tries.getOrDefault(entry, 0);
  }

  void receive(Event event) {
    if (event.getBody() instanceof TokenPassed token) {
      request(token.getIteration(), wish().orElseThrow().entry, event);
    } else if (event.getBody() instanceof ChangeRefused refusal) {
      long worth = (long) (expectedGain / station.pointPrice());
      station.tell(
          Address.wardName(event.getSender()),
          event,
          new TokensBid(refusal.getIteration(), Math.min(station.tokens, worth)));
    }
  }

  private void request(int iteration, LineEntry entry, Event cause) {
    Ask ask = entry.ask(0, station.workLimit, desk.table());
    Roster found = ChangeSearch.find(desk, ask).orElse(null);
    expectedGain =
        found == null ? 0 : entry.fare(desk.table()) - station.costOfLeaving(entry, found);
    if (found == null || expectedGain <= 0) {
      station.report(cause, new ChangeDeclined(iteration, entry.named(), false, desk.workDone()));
      return;
    }
    Proposal own = desk.propose(found, cause);
    station.tell(
        requireNonNull(station.managers.get(entry.line().name())),
        cause,
        new SlotChangeRequested(iteration, ask, own, expectedGain, desk.workDone()));
  }
}
