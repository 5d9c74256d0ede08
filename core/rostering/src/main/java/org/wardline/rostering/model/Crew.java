package org.wardline.rostering.model;

import java.util.Arrays;
import java.util.List;

/** The people on one slot, each matched to one of its posts. The same people get the same posts. */
public final class Crew {
  private final Model model;
  private final int slot;
  private final int[] people;
  private final long[] tasks;
  private TaskMatcher matcher;
  private boolean usualTasksKept;

  private Crew(Model model, int slot, int[] people) {
    this.model = model;
    this.slot = slot;
    this.people = people;
    tasks = new long[people.length];
    Arrays.setAll(tasks, member -> model.tasks(people[member], slot));
    matcher = match(model.posts(slot), tasks);
  }

  private static TaskMatcher match(List<Post> posts, long[] tasks) {
    int[] oneEach = new int[tasks.length];
    Arrays.fill(oneEach, 1);
    TaskMatcher matcher = new TaskMatcher(posts, tasks);
    matcher.match(oneEach);
    return matcher;
  }

  /** Holds one member after another to their usual task, unless that makes the crew worse. */
  private void keepUsualTasks() {
    for (int member = 0; member < people.length && !usualTasksKept; member++) {
      long able = tasks[member];
      long usual = model.usualTask(people[member], slot);
      if (usual != 0 && usual != able) {
        tasks[member] = usual;
        TaskMatcher held = match(model.posts(slot), tasks);
        if (evaluatePosts(held).equals(evaluatePosts(matcher))) {
          matcher = held;
        } else {
          tasks[member] = able;
        }
      }
    }
    usualTasksKept = true;
  }

  public static Crew of(Model model, long[][] schedules, int slot) {
    int[] people = new int[schedules.length];
    int size = 0;
    for (int person = 0; person < schedules.length; person++) {
      if (model.works(schedules[person], slot)) {
        people[size++] = person;
      }
    }
    return new Crew(model, slot, Arrays.copyOf(people, size));
  }

  /** Who fills the post, which is a position in the slot's list, in the order of the staff. */
  public int[] on(int post) {
    keepUsualTasks();
    int[] found = new int[matcher.filled(post)];
    for (int member = 0, size = 0; size < found.length; member++) {
      if (matcher.matched(post, member) > 0) {
        found[size++] = people[member];
      }
    }
    return found;
  }

  /** How many units the crew breaks one of its slot's rules by. */
  public int units(CrewRule rule) {
    int weight = 0;
    for (int person : people) {
      weight += rule.weights().get(person);
    }
    return rule.unitsAt(weight);
  }

  private Evaluation evaluatePosts(TaskMatcher matched) {
    Evaluation evaluation = Evaluation.ZERO;
    List<Post> posts = model.posts(slot);
    for (int post = 0; post < posts.size(); post++) {
      evaluation = evaluation.plus(posts.get(post).evaluate(matched.filled(post)));
    }
    return evaluation;
  }

  public Evaluation evaluate() {
    Evaluation evaluation = evaluatePosts(matcher);
    for (CrewRule rule : model.crewRules(slot)) {
      evaluation = evaluation.plus(rule.penalty(), units(rule));
    }
    return evaluation;
  }
}
