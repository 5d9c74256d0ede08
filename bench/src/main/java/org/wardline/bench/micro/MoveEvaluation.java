package org.wardline.bench.micro;

import java.util.Comparator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.wardline.events.Ward;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.ward.roster.Commutes;
import org.wardline.ward.roster.PermittedRange;
import org.wardline.ward.roster.Roster;
import org.wardline.ward.roster.SeatPrices;
import org.wardline.ward.roster.WardProblem;

/**
 * One move of the largest ward's answer to a tariff: picking it, judging it by the rules, and
 * pricing its seats. Moves are counted as the search counts its budget, where a step that weighs
 * many alternatives is several.
 */
public class MoveEvaluation extends Timed {
  /** About as many as one bid takes. */
  private static final int MOVES = 30_000;

  private static final double HEAT_IN_POINTS = 1;

  private final WeekInput week = ExampleWeek.input();
  private final SeatsTable seats = ExampleWeek.openingSeats(week);
  private final Ward ward =
      week.wards().stream().max(Comparator.comparingInt(it -> it.getStaff().size())).orElseThrow();
  private final WardProblem problem = WardProblem.of(week.hospital(), ward);
  private final Roster ownBest = ExampleWeek.ownBest(problem);
  private final PermittedRange range = problem.rangeBelow(ownBest);
  private final Commutes commutes = new Commutes(seats.network(), ward.getStaff());
  private final double pointPrice = Money.pointPrice(week.hospital());
  private long seed;

  @Benchmark
  @OperationsPerInvocation(MOVES)
  public Roster move() {
    SeatPrices prices = commutes.prices(new PricedTable(seats, ExampleWeek.SLOPE));
    double temperature = HEAT_IN_POINTS * pointPrice;
    return problem.respond(ownBest, range, prices, pointPrice, temperature, MOVES, seed++);
  }
}
