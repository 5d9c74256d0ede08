package org.wardline.bench.tiny;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wardline.bench.start.WardAlone;
import org.wardline.events.Hospital;
import org.wardline.events.Seats;
import org.wardline.events.Ward;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.fares.Exactness;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.TripPricer;
import org.wardline.negotiation.fares.TripPricers;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Trip;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Post;
import org.wardline.ward.roster.WardProblem;

/** The true optimum of a {@link TinyWeeks tiny week}, from every combination of legal rosters. */
public final class BruteForce {
  @SuppressWarnings("ArrayRecordComponent") // Rosters are never compared.
  public record Scored(long[][] schedules, long score) {}

  private final Hospital hospital;
  private final TransportNetwork network;
  private final Map<FareTable, TripPricer> pricers = new HashMap<>();

  private BruteForce(Hospital hospital) {
    this.hospital = hospital;
    this.network = new TransportNetwork(hospital);
  }

  /**
   * The least transport cost plus the price of the points given up, in minor units. Limits on load
   * are those of a run with seed 1.
   */
  public static long optimum(WeekInput week) {
    BruteForce search = new BruteForce(week.hospital());
    Map<List<Seats>, Long> lossBySeats = Map.of(List.of(), 0L);
    for (WardAlone ward : WardAlone.all(week, 1)) {
      lossBySeats = search.combine(lossBySeats, search.offers(ward));
    }
    return lossBySeats.entrySet().stream()
        .mapToLong(entry -> search.total(entry.getKey(), entry.getValue()))
        .min()
        .orElseThrow();
  }

  /** The legal rosters within the ward's permitted range and its limits on load. */
  public static List<Scored> permittedRosters(Hospital hospital, WardAlone alone) {
    List<Scored> legal = legalRosters(hospital, alone.ward());
    long lowest = best(legal) - (long) alone.ward().getMaxQualityLoss() * alone.model().people();
    return legal.stream()
        .filter(it -> it.score() >= lowest && keepsLoad(alone, it.schedules()))
        .toList();
  }

  private static boolean keepsLoad(WardAlone alone, long[][] schedules) {
    return IntStream.range(0, schedules.length)
        .allMatch(
            person ->
                alone.range().loadLimits(person).stream()
                    .allMatch(it -> it.allows(schedules[person])));
  }

  private static long best(List<Scored> rosters) {
    return rosters.stream().mapToLong(Scored::score).max().orElseThrow();
  }

  /** Every roster that keeps all hard rules and has no gaps. */
  static List<Scored> legalRosters(Hospital hospital, Ward ward) {
    Model model = WardProblem.of(hospital, ward).model();
    List<long[][]> rosters = List.<long[][]>of(new long[model.people()][model.days()]);
    for (int slot = 0; slot < model.slots(); slot++) {
      rosters = withEveryCrew(model, rosters, slot);
    }
    List<Scored> legal = new ArrayList<>();
    for (long[][] schedules : rosters) {
      Evaluation evaluation = model.evaluate(schedules);
      if (evaluation.keepsAllHardRules()) {
        legal.add(new Scored(schedules, evaluation.score()));
      }
    }
    return legal;
  }

  private static List<long[][]> withEveryCrew(Model model, List<long[][]> rosters, int slot) {
    int size = model.posts(slot).stream().mapToInt(Post::min).sum();
    int[] crews =
        IntStream.range(0, 1 << model.people()).filter(c -> Integer.bitCount(c) == size).toArray();
    List<long[][]> longer = new ArrayList<>();
    for (long[][] roster : rosters) {
      for (int crew : crews) {
        long[][] schedules = new long[roster.length][];
        for (int person = 0; person < schedules.length; person++) {
          schedules[person] = roster[person].clone();
          schedules[person][slot / model.shifts()] |=
              (crew >> person & 1L) << (slot % model.shifts());
        }
        longer.add(schedules);
      }
    }
    return longer;
  }

  /** The fewest points given up for each set of seats that the permitted range allows. */
  private Map<List<Seats>, Long> offers(WardAlone alone) {
    List<Scored> rosters = permittedRosters(hospital, alone);
    long best = best(rosters);
    Map<List<Seats>, Long> offers = new HashMap<>();
    for (Scored roster : rosters) {
      offers.merge(
          seats(alone.ward(), alone.model(), roster.schedules()), best - roster.score(), Math::min);
    }
    return offers;
  }

  private List<Seats> seats(Ward ward, Model model, long[][] schedules) {
    SeatsTable table = new SeatsTable(network);
    for (int person = 0; person < schedules.length; person++) {
      String town = ward.getStaff().get(person).getTown();
      for (Slot slot : network.week().slots()) {
        if (town != null && slot.served() && model.works(schedules[person], slot.index())) {
          table.add(network.town(town), slot, 1);
        }
      }
    }
    return table.changeFrom(new SeatsTable(network));
  }

  private Map<List<Seats>, Long> combine(
      Map<List<Seats>, Long> some, Map<List<Seats>, Long> others) {
    SeatsTable empty = new SeatsTable(network);
    Map<List<Seats>, Long> both = new HashMap<>();
    some.forEach(
        (seats, loss) ->
            others.forEach(
                (moreSeats, moreLoss) -> {
                  SeatsTable table = new SeatsTable(network);
                  table.add(seats);
                  table.add(moreSeats);
                  both.merge(table.changeFrom(empty), loss + moreLoss, Math::min);
                }));
    return both;
  }

  private long total(List<Seats> seats, long loss) {
    SeatsTable table = new SeatsTable(network);
    table.add(seats);
    long total = Math.round(Money.pointPrice(hospital) * loss);
    for (Line line : network.lines()) {
      for (Trip trip : network.trips()) {
        total +=
            pricers
                .computeIfAbsent(line.fares(trip), it -> TripPricers.create(it, 0, Exactness.FINAL))
                .price(table.riders(line, trip));
      }
    }
    return total;
  }
}
