package org.wardline.rostering.repair;

import java.util.List;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.PersonRule;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.ShiftsWorked;

/**
 * The shifts that a repair gives only to close a gap. The shortfall of the person who would get one
 * is no such gap.
 *
 * @param byPerson one selection for each person
 */
public record UnwantedShifts(List<SlotSelection> byPerson) {
  /** More than any number of other changes that could avoid it. */
  private static final int POINTS_PER_SHIFT = 1_000_000;

  int countIn(long[][] schedules) {
    int count = 0;
    for (int person = 0; person < schedules.length; person++) {
      count += new ShiftsWorked(byPerson.get(person)).units(schedules[person]);
    }
    return count;
  }

  /** The model in which these shifts cost points, and lessen no shortfall of their person. */
  public Model discouragedIn(Model model) {
    if (byPerson.stream().allMatch(SlotSelection::isEmpty)) {
      return model;
    }
    Model.Builder changed = new Model.Builder(model.people(), model.days(), model.shifts());
    for (int slot = 0; slot < model.slots(); slot++) {
      for (Post post : model.posts(slot)) {
        changed.add(slot, post);
      }
      for (CrewRule rule : model.crewRules(slot)) {
        changed.add(slot, rule);
      }
      for (int person = 0; person < model.people(); person++) {
        boolean unwanted = byPerson.get(person).has(slot, model.shifts());
        changed.allow(person, slot, model.tasks(person, slot));
        changed.addPoints(
            person, slot, model.points(person, slot) - (unwanted ? POINTS_PER_SHIFT : 0));
      }
    }
    for (int person = 0; person < model.people(); person++) {
      for (Constraint it : model.constraints(person)) {
        boolean isShortfall =
            it.penalty().equals(Penalty.SHORTFALL) && !byPerson.get(person).isEmpty();
        for (PersonRule rule :
            isShortfall ? notHelpedBy(byPerson.get(person), it.rule()) : List.of(it.rule())) {
          changed.add(person, new Constraint(it.label(), rule, it.penalty()));
        }
      }
    }
    return changed.build();
  }

  /** Rules that add up to the floor's units with the shifts or without them, whichever is more. */
  private static List<PersonRule> notHelpedBy(SlotSelection unwanted, PersonRule floor) {
    if (floor instanceof TotalLimit limit) {
      return List.of(limit.on(new Ignoring(limit.counter(), unwanted)));
    }
    return List.of(floor, new UnitsSaved(floor, new Ignoring((DayByDayRule) floor, unwanted)));
  }

  private record UnitsSaved(PersonRule with, PersonRule without) implements PersonRule {
    @Override
    public int units(long[] schedule) {
      return Math.max(0, without.units(schedule) - with.units(schedule));
    }
  }

  private record Ignoring(DayByDayRule rule, SlotSelection ignored) implements DayByDayRule {
    @Override
    public int start() {
      return rule.start();
    }

    @Override
    public int next(int state, int day, long shifts) {
      return rule.next(state, day, shifts & ~ignored.shiftsOn(day));
    }

    @Override
    public int unitsOn(int state, int day, long shifts) {
      return rule.unitsOn(state, day, shifts & ~ignored.shiftsOn(day));
    }
  }
}
