package org.wardline.ward.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wardline.events.Gap;
import org.wardline.events.Proof;
import org.wardline.negotiation.week.Slot;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.Crew;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.rules.Pinned;
import org.wardline.ward.compile.WardIndex;

/** Lists the floors that a roster misses, what stands in the way of each, and what is proven. */
final class GapFinder {
  private final WardIndex ward;
  private final Model model;
  private final Roster roster;
  private final Obstacles obstacles;
  private final GapProofs proofs;
  private final boolean coversAllItCan;
  private final boolean meetsAllItCan;
  private final List<Gap> gaps = new ArrayList<>();

  private GapFinder(WardIndex ward, Model model, Roster roster) {
    this.ward = ward;
    this.model = model;
    this.roster = roster;
    obstacles = new Obstacles(ward, model, roster.schedules());
    proofs = new GapProofs(model);
    Evaluation evaluation = roster.evaluation();
    coversAllItCan = evaluation.uncovered() > 0 && proofs.coversAllItCan(evaluation);
    meetsAllItCan = evaluation.shortfall() > 0 && proofs.meetsAllItCan(evaluation);
  }

  static List<Gap> find(WardIndex ward, Model model, Roster roster) {
    GapFinder finder = new GapFinder(ward, model, roster);
    ward.slots().forEach(finder::checkCrew);
    IntStream.range(0, model.people()).forEach(finder::checkPerson);
    return finder.gaps;
  }

  private void checkCrew(Slot slot) {
    int index = slot.index();
    Crew crew = Crew.of(model, roster.schedules(), index);
    List<Post> posts = model.posts(index);
    for (int i = 0; i < posts.size(); i++) {
      Post post = posts.get(i);
      int missing = (int) post.evaluate(crew.on(i).length).uncovered();
      if (missing > 0) {
        String task = ward.tasks().get(post.task());
        List<Integer> able = people(person -> ward.staff().get(person).getTasks().contains(task));
        String why =
            able.isEmpty()
                ? "Nobody on the staff has the task " + task + "."
                : "Nobody else with the task "
                    + task
                    + " is free. "
                    + obstacles.ofPeople(able, index);
        add(
            on(slot).setTask(task),
            missing,
            why,
            proofs.mustMiss(index, post, missing),
            coversAllItCan);
      }
    }
    for (CrewRule rule : model.crewRules(index)) {
      int missing = crew.units(rule);
      if (missing > 0 && rule.penalty().equals(Penalty.UNCOVERED)) {
        List<Integer> group = people(person -> rule.weights().get(person) < 0);
        String who =
            group.isEmpty() ? "It names nobody on the staff." : obstacles.ofPeople(group, index);
        String why = "Short of " + rule.label() + ". " + who;
        add(on(slot), missing, why, proofs.mustMiss(index, rule, missing), coversAllItCan);
      }
    }
  }

  private void checkPerson(int person) {
    String id = ward.staff().get(person).getId();
    for (Constraint floor : model.constraints(person)) {
      int missing = floor.rule().units(roster.schedules()[person]);
      if (missing == 0 || !floor.penalty().isHard()) {
        continue;
      }
      boolean certain = proofs.mustMiss(person, floor, missing);
      if (floor.rule() instanceof Pinned pin) {
        int slot = pin.pinnedDay() * model.shifts() + pin.shift();
        String why = "The pin is not kept. " + obstacles.ofPeople(List.of(person), slot);
        add(on(ward.slots().get(slot)).setPerson(id), 1, why, certain, coversAllItCan);
      } else if (floor.penalty().equals(Penalty.SHORTFALL)) {
        String why = "Short of " + floor.label() + ". " + obstacles.ofSlots(person, floor.rule());
        add(Gap.newBuilder().setPerson(id), missing, why, certain, meetsAllItCan);
      }
    }
  }

  private List<Integer> people(IntPredicate chosen) {
    return IntStream.range(0, model.people()).filter(chosen).boxed().toList();
  }

  private static Gap.Builder on(Slot slot) {
    return Gap.newBuilder().setDay(slot.day()).setShift(slot.shift());
  }

  private void add(Gap.Builder gap, int missing, String why, boolean certain, boolean fewest) {
    String finding = " It is not proven unavoidable.";
    if (certain) {
      gap.setProof(Proof.THIS_GAP);
      finding = " It is unavoidable: every legal roster has this gap.";
    } else if (fewest) {
      gap.setProof(Proof.TOTAL);
      finding = " It is unavoidable in total: closing it would open another gap.";
    }
    gaps.add(gap.setMissing(missing).setReason(why + finding).build());
  }
}
