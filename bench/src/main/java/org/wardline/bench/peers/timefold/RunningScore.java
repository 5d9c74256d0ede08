package org.wardline.bench.peers.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.Arrays;
import java.util.List;
import org.wardline.bench.peers.CentralWard;
import org.wardline.bench.peers.CentralWeek;
import org.wardline.bench.peers.CrewLimit;
import org.wardline.bench.peers.Nurse;
import org.wardline.negotiation.seats.LineTown;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork;

/**
 * The running score of a solution, with trips at their true fares. It leaves out what no {@link
 * Trade} can break: the size of each crew, and the hard rules of one person.
 */
final class RunningScore {
  private final long pointPrice;
  private final PricedTable trips;
  private final Account[] accounts;
  private long broken;
  private long total;

  RunningScore(WeekSolution solution) {
    CentralWeek week = solution.week;
    pointPrice = week.hospital().getPointPrice();
    trips = new PricedTable(new SeatsTable(new TransportNetwork(week.hospital())), 0);
    accounts = new Account[week.nurses().size()];
    for (CentralWard ward : week.wards()) {
      Points points = new Points(ward.range());
      points.lose(ward.ownBest().score() - ward.model().baseScore());
      List<Crew> crews = ward.crewLimits().stream().map(it -> new Crew(it, points)).toList();
      ward.staff().forEach(nurse -> accounts[nurse.index()] = new Account(nurse, points, crews));
    }
    solution.nurses.forEach(this::update);
  }

  void update(NurseWeek changed) {
    accounts[changed.nurse.index()].moveTo(changed.week, changed.scores.of(changed.week));
  }

  HardSoftLongScore score() {
    return HardSoftLongScore.of(-broken, -total);
  }

  /** One ward's points. Each one past its range is a broken unit. */
  private final class Points {
    private long left;

    Points(long range) {
      left = range;
    }

    void lose(long points) {
      broken += Math.max(0, points - left) - Math.max(0, -left);
      left -= points;
      total += points * pointPrice;
    }
  }

  private final class Crew {
    private final CrewLimit limit;
    private final Points points;
    private int room;

    Crew(CrewLimit limit, Points points) {
      this.limit = limit;
      this.points = points;
      room = limit.most();
    }

    void add(int people) {
      int units = Math.max(0, people - room) - Math.max(0, -room);
      room -= people;
      if (units != 0 && limit.penalty().isHard()) {
        broken += units;
      } else if (units != 0) {
        points.lose((long) units * limit.penalty().weight());
      }
    }
  }

  /** What one nurse adds to the score. It starts as nothing. */
  private final class Account {
    private final Nurse nurse;
    private final Points points;
    private final Crew[][] crewsOfSlot;
    private long week;
    private long score;

    Account(Nurse nurse, Points points, List<Crew> crews) {
      this.nurse = nurse;
      this.points = points;
      List<Crew> own = crews.stream().filter(it -> it.limit.people().contains(nurse)).toList();
      crewsOfSlot = new Crew[nurse.model().slots()][];
      Arrays.setAll(
          crewsOfSlot,
          slot -> own.stream().filter(it -> it.limit.slot() == slot).toArray(Crew[]::new));
    }

    void moveTo(long newWeek, long newScore) {
      LineTown home = nurse.home();
      for (long rest = week ^ newWeek; rest != 0; rest &= rest - 1) {
        int slot = Long.numberOfTrailingZeros(rest);
        int people = Nurse.works(newWeek, slot) ? 1 : -1;
        for (Crew crew : crewsOfSlot[slot]) {
          crew.add(people);
        }
        if (home != null) {
          total += trips.add(home, slot, people) * CentralWeek.PER_MINOR_UNIT;
        }
      }
      week = newWeek;
      points.lose(score - newScore);
      score = newScore;
    }
  }
}
