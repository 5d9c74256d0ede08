package org.wardline.rostering.repair;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.rostering.model.Crew;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;

/**
 * The roster that people were told of, with some cells flipped. A cell is one person on one slot. A
 * scope is what a rule can look at: each person's schedule, and then each slot's crew.
 */
public final class ChangedRoster {
  private final Model model;
  private final long[][] published;
  private final long[][] schedules;
  private final boolean[] fixed;
  private final int[] changes;
  private final Evaluation[] missed;
  private final Deque<Evaluation> before = new ArrayDeque<>();
  private int peopleChanged;
  private int shiftsChanged;

  /** Takes everyone off the shifts that they may no longer work. */
  public ChangedRoster(Model model, long[][] published) {
    this.model = model;
    this.published = published;
    schedules = copy(published);
    fixed = new boolean[model.people() * model.slots()];
    changes = new int[model.people()];
    for (int cell = 0; cell < fixed.length; cell++) {
      fixed[cell] = !model.mayWork(person(cell), slot(cell));
      if (fixed[cell] && model.works(published[person(cell)], slot(cell))) {
        toggle(cell, 1);
      }
    }
    missed = new Evaluation[model.people() + model.slots()];
    Arrays.setAll(missed, this::evaluate);
  }

  /** A copy. */
  public long[][] schedules() {
    return copy(schedules);
  }

  Model model() {
    return model;
  }

  int scopes() {
    return missed.length;
  }

  Evaluation missed(int scope) {
    return missed[scope];
  }

  int peopleChanged() {
    return peopleChanged;
  }

  int shiftsChanged() {
    return shiftsChanged;
  }

  boolean isChanged(int person) {
    return changes[person] > 0;
  }

  /** How many shifts each person gains or loses in another roster. */
  int[] changesIn(long[][] other) {
    int[] counts = new int[model.people()];
    for (int person = 0; person < counts.length; person++) {
      for (int day = 0; day < model.days(); day++) {
        counts[person] += Long.bitCount(other[person][day] ^ published[person][day]);
      }
    }
    return counts;
  }

  int[] openCells(int scope) {
    int slots = model.slots();
    IntStream cells =
        scope < model.people()
            ? IntStream.range(scope * slots, (scope + 1) * slots)
            : IntStream.range(0, model.people()).map(it -> it * slots + scope - model.people());
    return cells.filter(cell -> !fixed[cell]).toArray();
  }

  void fix(int cell, boolean isFixed) {
    fixed[cell] = isFixed;
  }

  void flip(int cell) {
    toggle(cell, 1);
    for (int scope : new int[] {person(cell), model.people() + slot(cell)}) {
      before.push(missed[scope]);
      missed[scope] = evaluate(scope);
    }
  }

  /** Takes back the last flip. */
  void undo(int cell) {
    toggle(cell, -1);
    missed[model.people() + slot(cell)] = before.pop();
    missed[person(cell)] = before.pop();
  }

  int person(int cell) {
    return cell / model.slots();
  }

  private int slot(int cell) {
    return cell % model.slots();
  }

  private void toggle(int cell, int step) {
    int person = person(cell);
    model.toggle(schedules[person], slot(cell));
    peopleChanged += Integer.signum(changes[person] + step) - Integer.signum(changes[person]);
    changes[person] += step;
    shiftsChanged += step;
  }

  private Evaluation evaluate(int scope) {
    Evaluation evaluation =
        scope < model.people()
            ? model.evaluate(scope, schedules[scope])
            : Crew.of(model, schedules, scope - model.people()).evaluate();
    return evaluation.hardLevels();
  }

  private static long[][] copy(long[][] schedules) {
    return Stream.of(schedules).map(long[]::clone).toArray(long[][]::new);
  }
}
