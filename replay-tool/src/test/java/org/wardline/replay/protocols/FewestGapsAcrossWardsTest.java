package org.wardline.replay.protocols;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.wardline.events.Duty;
import org.wardline.events.Preference;
import org.wardline.planning.SharingWards;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/** The wards' turns against a search through all rosters of tiny hospitals. */
class FewestGapsAcrossWardsTest {
  private static final int CASES = 200;
  private static final int DAYS = 3;
  private static final List<Preference> WISHES = List.of(Preference.values());

  /** A morning and a night of one day are too close, and so are a night and the next morning. */
  private record Vacant(String ward, int day, boolean night) {
    boolean clashesWith(Vacant other) {
      return Math.abs(halfDay() - other.halfDay()) <= 1;
    }

    private int halfDay() {
      return 2 * day + (night ? 1 : 0);
    }
  }

  private static final class TinyCase {
    final SharingWards wards = new SharingWards();
    final List<Vacant> places = new ArrayList<>();
    final Map<String, List<String>> staff = new TreeMap<>();
    final Map<String, Integer> most = new TreeMap<>();
    final Set<List<Object>> refused = new HashSet<>();

    TinyCase(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      for (String ward : seed % 3 == 0 ? List.of("W", "X", "Y") : List.of("W", "X")) {
        List<String> ids = new ArrayList<>(List.of("ann", "only" + ward));
        if (seed % 2 == 0 && !ward.equals("Y")) {
          ids.add("bea");
        }
        staff.put(ward, ids);
        wards.ward(ward, ids.toArray(String[]::new));
        ids.forEach(id -> most.put(id, 1 + random.nextInt(3)));
        for (int day = 0; day < DAYS; day++) {
          addDay(ward, day, random);
        }
      }
      most.forEach((id, shifts) -> wards.contract(id, 0, shifts));
    }

    private void addDay(String ward, int day, SplittableRandom random) {
      for (boolean night : List.of(false, true)) {
        if (random.nextInt(5) < 2) {
          places.add(new Vacant(ward, day, night));
          wards.needs(ward, night ? "Night" : "Morning", day);
        }
      }
      for (String id : staff.get(ward)) {
        Preference wish = WISHES.get(random.nextInt(WISHES.size()));
        wards.wish(ward, id, wish, day);
        if (wish == Preference.REFUSE) {
          refused.add(List.of(ward, id, day));
        }
      }
    }

    int fewestGaps(int next, Map<String, List<Vacant>> worked) {
      if (next == places.size()) {
        return 0;
      }
      Vacant place = places.get(next);
      int fewest = 1 + fewestGaps(next + 1, worked);
      for (String id : staff.get(place.ward())) {
        List<Vacant> schedule = worked.computeIfAbsent(id, unseen -> new ArrayList<>());
        if (mayAdd(id, schedule, place)) {
          schedule.add(place);
          fewest = Math.min(fewest, fewestGaps(next + 1, worked));
          schedule.remove(place);
        }
      }
      return fewest;
    }

    boolean mayAdd(String id, List<Vacant> schedule, Vacant place) {
      return schedule.size() < most.get(id)
          && !refused.contains(List.of(place.ward(), id, place.day()))
          && schedule.stream().noneMatch(place::clashesWith);
    }
  }

  @Test
  void everyPlanIsLegalAndNearlyAllHaveTheFewestGaps() {
    List<Integer> excess = new ArrayList<>();
    for (long seed = 0; seed < CASES; seed++) {
      TinyCase tiny = new TinyCase(seed);
      SettledWeek week = SettledWeek.of(Runs.audited(tiny.wards.week(), Runs.terms("none")));
      excess.add(
          tiny.places.size() - legalDuties(tiny, week) - tiny.fewestGaps(0, new HashMap<>()));
    }

    assertThat(excess).allMatch(it -> it == 0 || it == 1);
    assertThat(Collections.frequency(excess, 0)).isGreaterThanOrEqualTo(CASES * 98 / 100);
  }

  private static int legalDuties(TinyCase tiny, SettledWeek week) {
    Map<String, List<Vacant>> worked = new HashMap<>();
    for (WardWeek ward : week.wards()) {
      for (Duty duty : ward.duties()) {
        Vacant place =
            new Vacant(
                ward.name(),
                (int) ChronoUnit.DAYS.between(SharingWards.MONDAY, duty.getDay()),
                duty.getShift().equals("Night"));
        List<Vacant> schedule =
            worked.computeIfAbsent(duty.getPerson(), unseen -> new ArrayList<>());
        assertThat(tiny.mayAdd(duty.getPerson(), schedule, place)).as("%s", duty).isTrue();
        schedule.add(place);
      }
    }
    return worked.values().stream().mapToInt(List::size).sum();
  }
}
