package org.wardline.rostering.repair;

import java.util.List;
import java.util.stream.IntStream;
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
    if (IntStream.range(0, model.people()).noneMatch(person -> hasAny(model, person))) {
      return model;
    }
    Model.Builder changed = new Model.Builder(model.people(), model.days(), model.shifts());
    for (int slot = 0; slot < model.slots(); slot++) {
      for (Post post : model.posts(slot)) {
        changed.add(slot, post);
      }
      SlotSelection only = SlotSelection.only(slot, model.days(), model.shifts());
      for (CrewRule rule : model.crewRules(slot)) {
        changed.add(new CrewRule(rule.label(), only, rule.weights(), rule.limit(), rule.penalty()));
      }
      for (int person = 0; person < model.people(); person++) {
        boolean unwanted =
            byPerson.get(person).anyOf(slot / model.shifts(), 1L << (slot % model.shifts()));
        changed.allow(person, slot, model.tasks(person, slot));
        changed.addPoints(
            person, slot, model.points(person, slot) - (unwanted ? POINTS_PER_SHIFT : 0));
      }
    }
    for (int person = 0; person < model.people(); person++) {
      for (Constraint it : model.constraints(person)) {
        boolean isShortfall = it.penalty().equals(Penalty.SHORTFALL) && hasAny(model, person);
        for (PersonRule rule :
            isShortfall ? notHelpedBy(byPerson.get(person), it.rule()) : List.of(it.rule())) {
          changed.add(person, new Constraint(it.label(), rule, it.penalty()));
        }
      }
    }
    return changed.build();
  }

  private boolean hasAny(Model model, int person) {
    return IntStream.range(0, model.days()).anyMatch(byPerson.get(person)::hasDay);
  }

  /** Rules that add up to the floor's units with the shifts or without them, whichever is more. */
  private static List<PersonRule> notHelpedBy(SlotSelection unwanted, PersonRule floor) {
    if (floor instanceof TotalLimit limit) {
      return List.of(
          new TotalLimit(
              new Ignoring(limit.counter(), unwanted), limit.min(), limit.max(), limit.step()));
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
