package org.wardline.replay.revisions;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardline.planning.Samples.DAYS;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wardline.events.Baseline;
import org.wardline.events.Demand;
import org.wardline.events.Duty;
import org.wardline.events.Leave;
import org.wardline.events.Person;
import org.wardline.events.Pin;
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
import org.wardline.replay.audit.roster.RepairScopeCheck;
import org.wardline.replay.audit.roster.WardRules;
import org.wardline.replay.compare.DutyChange;

/** Tiny wards against every roster there is, as the audit judges them. */
class SmallestRepairTest {
  private static final int PEOPLE = 4;
  private static final List<String> SHIFTS = List.of("Day", "Night");

  @Test
  void noLegalRosterHasFewerGapsOrSparesTheAbsentMoreOrChangesLess() {
    Set<Long> sizes = new HashSet<>();
    Set<Long> given = new HashSet<>();
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      SettledWeek week = settle(ward(random));
      List<Duty> told = week.wards().get(0).duties();
      Duty missed = told.get(random.nextInt(told.size()));
      LocalDate day = missed.getDay();
      Instant from = week.week().slot(DAYS.get(random.nextInt(2)), "Day").start();
      SettledWeek repair =
          RepairTest.repair(
              week,
              RepairTest.absent("A", missed.getPerson(), day, day.plusDays(random.nextInt(2))),
              from);
      WardWeek repaired = repair.wards().get(0);
      Measures measures = new Measures(repaired.ward(), told, missed.getPerson());

      assertThat(measures.of(repaired.duties()))
          .as("seed %s", seed)
          .isEqualTo(bestOfAllLegalRosters(measures));
      sizes.add(size(told, repaired.duties()));
      given.add((long) measures.newToAbsent(repaired.duties()).size());
    }
    assertThat(sizes)
        .as("gaps, stand-ins and swaps all came up")
        .contains(101L, 202L)
        .anyMatch(it -> it > 300);
    assertThat(given).as("an absent person was sometimes needed").contains(0L, 1L);
  }

  /** What a repair makes as small as it can. */
  private record Measures(Ward ward, List<Duty> told, String absent) {
    /** The most important comes first. */
    long[] of(List<Duty> duties) {
      List<Duty> added = newToAbsent(duties);
      long shortfall = 0;
      for (Person person : ward.getStaff()) {
        long leave =
            ward.getLeave().stream().filter(it -> it.getPerson().equals(person.getId())).count();
        long worked =
            duties.stream()
                .filter(it -> it.getPerson().equals(person.getId()) && !added.contains(it))
                .count();
        shortfall += Math.max(0, requireNonNull(person.getMinShifts()) * (7 - leave) / 7 - worked);
      }
      return new long[] {
        ward.getDemand().size() - duties.size(), shortfall, added.size(), size(told, duties)
      };
    }

    List<Duty> newToAbsent(List<Duty> duties) {
      return duties.stream()
          .filter(it -> it.getPerson().equals(absent) && !told.contains(it) && !isPinned(it))
          .toList();
    }

    private boolean isPinned(Duty duty) {
      return ward.getPins().contains(new Pin(absent, duty.getDay(), duty.getShift(), null, null));
    }

    boolean keepsAbsencesFree(List<Duty> duties) {
      return newToAbsent(duties).stream()
          .noneMatch(
              it ->
                  it.getShift().equals("Night")
                      && ward.getLeave().contains(new Leave(absent, it.getDay().plusDays(1))));
    }
  }

  private static long[] bestOfAllLegalRosters(Measures measures) {
    WardRules rules = new WardRules(new AuditCalendar(Samples.calendar()), measures.ward());
    return everyRoster(measures.ward().getDemand()).stream()
        .filter(measures::keepsAbsencesFree)
        .map(roster -> Map.entry(measures.of(roster), roster))
        .sorted(Map.Entry.comparingByKey(Arrays::compare))
        .filter(it -> isLegal(it.getValue(), rules))
        .findFirst()
        .orElseThrow()
        .getKey();
  }

  private static boolean isLegal(List<Duty> roster, WardRules rules) {
    try {
      rules.roster(roster);
      return true;
    } catch (Violation illegal) {
      return false;
    }
  }

  @Test
  void theAuditObjectsToANeedlessShiftForAnAbsentPersonAndToANightIntoTheirAbsence() {
    Ward ward =
        Ward.newBuilder(ward(new Random(0)))
            .setRequests(List.of())
            .setDemand(
                List.of(
                    new Demand(DAYS.get(0), "Day", "care", 0, 1, null, null),
                    Samples.demand(DAYS.get(1), "Night", "care", 1),
                    Samples.demand(DAYS.get(2), "Night", "care", 1)))
            .build();
    SettledWeek repair =
        RepairTest.repair(settle(ward), RepairTest.absent("A", "p0", DAYS.get(2)), Instant.EPOCH);
    Ward logged = repair.wards().get(0).ward();
    Ward untold =
        Ward.newBuilder(logged)
            .setBaseline(Baseline.newBuilder(logged.getBaseline()).setDuties(List.of()).build())
            .build();
    WardRules rules = new WardRules(new AuditCalendar(Samples.calendar()), untold);
    RepairScopeCheck scope = new RepairScopeCheck(repair.hospital(), untold, rules);

    assertThatThrownBy(
            () -> scope.check(rules.roster(List.of(new Duty("p0", DAYS.get(0), "Day", "care")))))
        .hasMessageContaining("close no gap");
    assertThatThrownBy(
            () -> scope.check(rules.roster(List.of(new Duty("p0", DAYS.get(1), "Night", "care")))))
        .hasMessageContaining("runs into their absence");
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
              .setMinShifts(random.nextInt(3))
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
