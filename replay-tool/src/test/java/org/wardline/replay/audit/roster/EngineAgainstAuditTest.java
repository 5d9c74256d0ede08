package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wardline.events.Demand;
import org.wardline.events.Duty;
import org.wardline.events.Facts;
import org.wardline.events.Gap;
import org.wardline.events.GiraSettings;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.Proof;
import org.wardline.events.RepairScope;
import org.wardline.events.RuleOverride;
import org.wardline.events.Ward;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.rostering.gira.Gira;
import org.wardline.rostering.gira.Restarts;
import org.wardline.rostering.gira.SearchOutcome;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.ward.compile.RuleKinds;
import org.wardline.ward.roster.Breach;
import org.wardline.ward.roster.WardProblem;
import org.wardline.ward.roster.WardRepair;

/** The engine and the audit share no code, so where they agree both are likely to be right. */
class EngineAgainstAuditTest {
  private static final Comparator<ScoreAndGaps> BEST_FIRST =
      Comparator.comparingLong(ScoreAndGaps::uncoveredPlaces)
          .thenComparingLong(ScoreAndGaps::placesHired)
          .thenComparingLong(ScoreAndGaps::underMinimums)
          .thenComparingLong(scoreAndGaps -> -scoreAndGaps.score());

  @Test
  void bothKnowTheSameRules() {
    assertThat(RuleChecks.kinds()).containsExactlyInAnyOrderElementsOf(RuleKinds.names());
  }

  @Property(tries = 1500, seed = "1")
  void bothJudgeAnyRosterAlike(@ForAll long seed) {
    RandomWard randomWard = new RandomWard(seed, 25);
    WardProblem problem = WardProblem.of(randomWard.hospital, randomWard.ward);
    WardRules rulebook = randomWard.rulebook();
    Random random = new Random(seed);
    for (int sparseness = 2; sparseness < 8; sparseness++) {
      var roster = problem.roster(anyDuties(randomWard, problem.model(), random, sparseness));
      Evaluation evaluation = roster.evaluation();

      Optional<CheckedRoster> audited = audit(rulebook, roster.duties());

      assertThat(audited.isPresent()).isEqualTo(evaluation.breaches() == 0);
      if (audited.isPresent()) {
        assertThat(evaluationOf(audited.get().scoreAndGaps())).isEqualTo(evaluation);
        for (int person = 0; person < randomWard.ward.getStaff().size(); person++) {
          String id = randomWard.ward.getStaff().get(person).getId();
          assertThat(audited.get().score(id)).isEqualTo(roster.score(person));
        }
      }
    }
  }

  @Property(tries = 80, seed = "2")
  void ownBestIsTheBestOfAllRostersAndItsProofsHold(@ForAll long seed) {
    RandomWard randomWard = new RandomWard(seed, 3);
    WardProblem problem = WardProblem.of(randomWard.hospital, randomWard.ward);
    WardRules rulebook = randomWard.rulebook();
    List<ScoreAndGaps> all =
        everyRoster(randomWard, problem.roster(List.of()).duties()).stream()
            .flatMap(duties -> audit(rulebook, duties).stream())
            .map(CheckedRoster::scoreAndGaps)
            .toList();

    var best = problem.ownBest(seed, 1);
    List<Gap> gaps = problem.gaps(best);

    assertThat(best.evaluation()).isEqualTo(evaluationOf(Collections.min(all, BEST_FIRST)));
    rulebook.roster(best.duties()).requireGaps(gaps);
    for (Gap gap : gaps) {
      if (gap.getProof() == Proof.THIS_GAP) {
        assertThat(all).allMatch(other -> has(other, AuditGap.of(gap)));
      }
    }
    Gira gira = new Gira(problem.model(), Restarts.USUAL);
    assertThat(gira.solve(best.score(), Long.MAX_VALUE, seed))
        .isEqualTo(gaps.isEmpty() ? SearchOutcome.SOLVED : SearchOutcome.IMPOSSIBLE);
  }

  @Property(tries = 80, seed = "3")
  void noGapThatABetterRosterClosesIsCalledUnavoidable(@ForAll long seed) {
    RandomWard randomWard = new RandomWard(seed, 6);
    WardProblem problem = WardProblem.of(randomWard.hospital, randomWard.ward);
    ScoreAndGaps best =
        randomWard.rulebook().roster(problem.ownBest(seed, 1).duties()).scoreAndGaps();
    var idle = problem.roster(List.of());

    for (Gap gap : problem.gaps(idle)) {
      if (gap.getProof() == Proof.THIS_GAP) {
        assertThat(has(best, AuditGap.of(gap))).as(gap.toString()).isTrue();
      } else if (gap.getProof() == Proof.TOTAL && gap.getDay() != null) {
        assertThat(best.uncoveredPlaces()).isEqualTo(idle.evaluation().uncovered());
      } else if (gap.getProof() == Proof.TOTAL) {
        assertThat(best.underMinimums()).isGreaterThanOrEqualTo(idle.evaluation().shortfall());
      }
    }
  }

  @Property(tries = 250, seed = "5")
  void anEditedRosterIsLegalJustWhenEachOfItsBreachesIsOverridden(@ForAll long seed) {
    RandomWard randomWard = new RandomWard(seed, 12);
    Ward edited = randomWard.edited();
    Hospital hospital = RandomWard.repairing(randomWard.hospital, edited, RepairScope.EDITS_ONLY);
    List<Breach> breaches = Breach.inEditedRoster(hospital, edited);
    Ward overridden = withOverrides(edited, breaches);

    var rosters = new WardRepair(hospital, WardProblem.of(hospital, overridden)).smallest(seed, 1);

    assertThat(rosters).hasSize(1);
    List<Duty> duties = rosters.get(0).duties();
    WardRules rulebook = randomWard.rulebook(overridden);
    CheckedRoster audited = rulebook.roster(duties);
    new RepairScopeCheck(hospital, overridden, rulebook).check(audited);
    assertThat(rosters.get(0).evaluation()).isEqualTo(evaluationOf(audited.scoreAndGaps()));
    assertThat(Breach.inEditedRoster(hospital, overridden)).isEmpty();
    for (Breach breach : breaches) {
      assertThat(breach.sentence())
          .contains(breach.days().stream().map(LocalDate::toString).toList());
      // Any override of a duty lifts a pin's task.
      if (!breach.rule().equals("pin")) {
        Ward lessOne =
            withOverrides(edited, breaches.stream().filter(it -> !it.equals(breach)).toList());
        assertThat(audit(randomWard.rulebook(lessOne), duties)).as(breach.sentence()).isEmpty();
      }
    }
  }

  @Property(tries = 60, seed = "6")
  void aNewRunKeepsTheOverriddenDutiesAndPassesTheAudit(@ForAll long seed) {
    RandomWard randomWard = new RandomWard(seed, 8);
    Ward edited = randomWard.edited();
    Ward ward = withOverrides(edited, Breach.inEditedRoster(randomWard.hospital, edited));

    var best = WardProblem.of(randomWard.hospital, ward).ownBest(seed, 1);

    assertThat(evaluationOf(randomWard.rulebook(ward).roster(best.duties()).scoreAndGaps()))
        .isEqualTo(best.evaluation());
    assertThat(best.duties())
        .containsAll(
            Breach.inEditedRoster(randomWard.hospital, edited).stream()
                .flatMap(it -> it.duties().stream())
                .toList());
  }

  private static Ward withOverrides(Ward ward, List<Breach> breaches) {
    Facts facts = requireNonNull(ward.getFacts());
    List<RuleOverride> overrides =
        Stream.concat(
                facts.getOverrides().stream(), breaches.stream().map(it -> it.overridden("Flu")))
            .toList();
    return Ward.newBuilder(ward)
        .setFacts(Facts.newBuilder(facts).setOverrides(overrides).build())
        .build();
  }

  @Property(tries = 40, seed = "4")
  void giraKeepsEveryRuleToo(@ForAll long seed) {
    RandomWard randomWard = new RandomWard(seed, 10);
    Ward ward = Ward.newBuilder(randomWard.ward).setGira(new GiraSettings(10, 10, 2.0)).build();

    var best = WardProblem.of(randomWard.hospital, ward).ownBest(seed, 0);

    assertThat(evaluationOf(randomWard.rulebook().roster(best.duties()).scoreAndGaps()))
        .isEqualTo(best.evaluation());
  }

  private static boolean has(ScoreAndGaps roster, AuditGap gap) {
    return roster.gaps().stream()
        .anyMatch(it -> it.by(0).equals(gap.by(0)) && it.missing() >= gap.missing());
  }

  private static Evaluation evaluationOf(ScoreAndGaps legal) {
    return new Evaluation(
        0, legal.uncoveredPlaces(), legal.placesHired(), legal.underMinimums(), legal.score());
  }

  private static Optional<CheckedRoster> audit(WardRules rulebook, List<Duty> duties) {
    try {
      return Optional.of(rulebook.roster(duties));
    } catch (Violation illegal) {
      return Optional.empty();
    }
  }

  private static List<Duty> anyDuties(
      RandomWard randomWard, Model model, Random random, int sparseness) {
    List<Duty> duties = new ArrayList<>();
    for (var slot : new Week(randomWard.hospital.getCalendar()).slots()) {
      for (int person = 0; person < model.people(); person++) {
        String id = randomWard.ward.getStaff().get(person).getId();
        // Nearly always, both parts of a duty are worked or neither.
        boolean chosen =
            (slot.shift().equals("Again") && random.nextInt(20) > 0)
                ? duties.contains(new Duty(id, slot.day(), "Early", "care"))
                : random.nextInt(sparseness) == 0;
        if (model.mayWork(person, slot.index())
            && (chosen || isOverridden(randomWard.ward, id, slot))) {
          duties.add(new Duty(id, slot.day(), slot.shift(), "care"));
        }
      }
    }
    return duties;
  }

  /** To leave such a duty out is a gap to the engine, and the audit objects to it. */
  private static boolean isOverridden(Ward ward, String person, Slot slot) {
    return Stream.ofNullable(ward.getFacts())
        .flatMap(it -> it.getOverrides().stream())
        .flatMap(it -> it.getDuties().stream())
        .anyMatch(
            it ->
                it.getPerson().equals(person)
                    && it.getDay().equals(slot.day())
                    && it.getShift().equals(slot.shift()));
  }

  /** Every set of people on every post, after the frozen past. */
  private static List<List<Duty>> everyRoster(RandomWard randomWard, List<Duty> frozen) {
    List<List<Duty>> rosters = new ArrayList<>(List.of(frozen));
    Set<Duty> tried = new HashSet<>();
    for (Demand post : randomWard.ward.getDemand()) {
      for (Person person : randomWard.ward.getStaff()) {
        Duty duty = new Duty(person.getId(), post.getDay(), post.getShift(), post.getTask());
        if (tried.add(duty)
            && (person.getTasks().contains(duty.getTask()) || randomWard.ward.getFacts() != null)) {
          List.copyOf(rosters)
              .forEach(it -> rosters.add(Stream.concat(it.stream(), Stream.of(duty)).toList()));
        }
      }
    }
    return rosters;
  }
}
