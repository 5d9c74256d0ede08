package org.wardline.replay.revisions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.planning.Samples.DAYS;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wardline.events.Demand;
import org.wardline.events.Duty;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.Samples;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.planning.week.WardWeek;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.roster.WardRules;
import org.wardline.replay.compare.DutyChange;

/** Tiny wards against every roster there is, as the audit judges them. */
class SmallestRepairTest {
  private static final int PEOPLE = 4;
  private static final List<String> SHIFTS = List.of("Day", "Night");

  @Test
  void noLegalRosterHasFewerGapsOrChangesFewerPeopleOrShifts() {
    Set<Long> sizes = new HashSet<>();
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      SettledWeek week = settle(ward(random));
      List<Duty> told = week.wards().get(0).duties();
      Duty missed = told.get(random.nextInt(told.size()));
      LocalDate day = missed.getDay();
      Instant from = week.week().slot(DAYS.get(random.nextInt(2)), "Day").start();

      WardWeek repaired =
          RepairTest.repair(
                  week,
                  RepairTest.absent("A", missed.getPerson(), day, day.plusDays(random.nextInt(2))),
                  from)
              .wards()
              .get(0);

      WardRules rules = new WardRules(new AuditCalendar(Samples.calendar()), repaired.ward());
      var found = rules.roster(repaired.duties());
      long size = size(told, repaired.duties());
      sizes.add(size);
      for (List<Duty> other : everyRoster(repaired.ward().getDemand())) {
        try {
          var rival = rules.roster(other);
          assertThat(found.hasMoreGapsThan(rival)).as("seed %s", seed).isFalse();
          assertThat(rival.hasMoreGapsThan(found) || size(told, other) >= size)
              .as("seed %s", seed)
              .isTrue();
        } catch (Violation illegal) {
          // It is no rival.
        }
      }
    }
    assertThat(sizes)
        .as("gaps, stand-ins and swaps all came up")
        .contains(101L, 202L)
        .anyMatch(it -> it > 300);
  }

  @Test
  void aStandInTakesTheOpenTaskAndLeavesOthersTheirs() {
    List<String> both = List.of("charge", "care");
    List<Person> staff =
        Stream.of("p0", "p1", "p2").map(id -> Samples.person(id).setTasks(both).build()).toList();
    LocalDate day = DAYS.get(1);
    Ward ward =
        Ward.newBuilder(ward(new Random(0)))
            .setStaff(staff)
            .setDemand(both.stream().map(task -> Samples.demand(day, "Day", task, 1)).toList())
            .setRequests(List.of(new Request("p0", day, null, Preference.DISLIKE)))
            .build();
    SettledWeek week = settle(ward);

    for (Duty missed : week.wards().get(0).duties()) {
      List<Duty> expected = new ArrayList<>(week.wards().get(0).duties());
      expected.replaceAll(it -> it.equals(missed) ? new Duty("p0", day, "Day", it.getTask()) : it);
      SettledWeek repaired =
          RepairTest.repair(week, RepairTest.absent("A", missed.getPerson(), day), Instant.EPOCH);
      assertThat(repaired.wards().get(0).duties()).containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private static SettledWeek settle(Ward ward) {
    Submission sample = Samples.submission("none");
    return SettledWeek.of(
        Agents.negotiate(
            new Submission(
                new WeekInput(sample.input().hospital(), List.of(ward)), sample.terms())));
  }

  /** A hundred for each person changed, and one for each shift. */
  private static long size(List<Duty> told, List<Duty> duties) {
    List<DutyChange> changes = DutyChange.between(told, duties);
    return 100 * changes.stream().map(DutyChange::person).distinct().count() + changes.size();
  }

  private static List<List<Duty>> everyRoster(List<Demand> places) {
    List<List<Duty>> rosters = new ArrayList<>(List.of(List.of()));
    for (Demand place : places) {
      for (List<Duty> roster : List.copyOf(rosters)) {
        for (int person = 0; person < PEOPLE; person++) {
          Duty duty = new Duty("p" + person, place.getDay(), place.getShift(), place.getTask());
          rosters.add(Stream.concat(roster.stream(), Stream.of(duty)).toList());
        }
      }
    }
    return rosters;
  }

  private static Ward ward(Random random) {
    List<Person> staff = new ArrayList<>();
    List<Request> requests = new ArrayList<>();
    List<Demand> demand = new ArrayList<>();
    for (int place = 0; place < 5; place++) {
      demand.add(Samples.demand(DAYS.get(place / 2), SHIFTS.get(place % 2), "care", 1));
    }
    for (int n = 0; n < PEOPLE; n++) {
      staff.add(
          Samples.person("p" + n)
              .setTown(n % 2 == 0 ? "Hill" : null)
              .setMinShifts(random.nextInt(2))
              .setMaxShifts(1 + random.nextInt(3))
              .build());
      for (Demand place : demand) {
        Preference wish =
            random.nextInt(5) == 0
                ? Preference.REFUSE
                : List.of(Preference.values()).get(random.nextInt(5));
        requests.add(new Request("p" + n, place.getDay(), place.getShift(), wish));
      }
    }
    return Ward.newBuilder()
        .setName("A")
        .setStaff(staff)
        .setDemand(demand)
        .setRequests(requests)
        .setRules(List.of(Samples.rule("min_rest_hours", 11).build()))
        .setHistory(List.of())
        .setMaxQualityLoss(100)
        .build();
  }
}
