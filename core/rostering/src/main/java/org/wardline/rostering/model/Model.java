package org.wardline.rostering.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** People, slots, posts and rules. It is immutable, so threads may share it. */
public final class Model {
  /** A day's shifts, and a person's tasks, are the bits of one long. */
  public static final int MAX_SHIFTS_OR_TASKS = Long.SIZE;

  private final int days;
  private final int shifts;
  private final long[][] tasks;
  private final long[][] usualTasks;
  private final int[][] points;
  private final long baseScore;
  private final List<List<Constraint>> constraints;
  private final List<List<Post>> posts;
  private final List<List<CrewRule>> crewRules;

  private Model(Builder builder) {
    days = builder.days;
    shifts = builder.shifts;
    baseScore = builder.baseScore;
    tasks = Stream.of(builder.tasks).map(long[]::clone).toArray(long[][]::new);
    usualTasks = Stream.of(builder.usualTasks).map(long[]::clone).toArray(long[][]::new);
    points = Stream.of(builder.points).map(int[]::clone).toArray(int[][]::new);
    constraints = builder.constraints.stream().map(List::copyOf).toList();
    posts = builder.posts.stream().map(List::copyOf).toList();
    crewRules = builder.crewRules.stream().map(List::copyOf).toList();
    for (int slot = 0; slot < slots(); slot++) {
      long wanted = 0;
      for (Post post : posts(slot)) {
        wanted |= post.max() > 0 || !post.over().isHard() ? 1L << post.task() : 0;
      }
      for (long[] able : tasks) {
        able[slot] &= wanted;
      }
    }
  }

  private Model(Model base, List<List<Constraint>> constraints) {
    days = base.days;
    shifts = base.shifts;
    baseScore = base.baseScore;
    tasks = base.tasks;
    usualTasks = base.usualTasks;
    points = base.points;
    posts = base.posts;
    crewRules = base.crewRules;
    this.constraints = constraints;
  }

  /** The same model, with more rules for each person. */
  public Model with(IntFunction<List<Constraint>> more) {
    return new Model(
        this,
        IntStream.range(0, people())
            .mapToObj(
                person ->
                    Stream.concat(constraints(person).stream(), more.apply(person).stream())
                        .toList())
            .toList());
  }

  public int people() {
    return tasks.length;
  }

  public int days() {
    return days;
  }

  public int shifts() {
    return shifts;
  }

  public int slots() {
    return days * shifts;
  }

  /** The bits of the tasks that the person may do on the slot, among those that it needs. */
  public long tasks(int person, int slot) {
    return tasks[person][slot];
  }

  /** The bit of the task that the person keeps on the slot if that costs nothing, or zero. */
  long usualTask(int person, int slot) {
    return usualTasks[person][slot] & tasks[person][slot];
  }

  public boolean mayWork(int person, int slot) {
    return tasks[person][slot] != 0;
  }

  public boolean mayDo(int person, int slot, int task) {
    return (tasks[person][slot] >>> task & 1) != 0;
  }

  public boolean works(long[] schedule, int slot) {
    return (schedule[slot / shifts] >>> (slot % shifts) & 1) != 0;
  }

  /** Adds the slot to the schedule, or takes it off if it is there. */
  public void toggle(long[] schedule, int slot) {
    schedule[slot / shifts] ^= 1L << (slot % shifts);
  }

  /** What the roster's score gains if the person works the slot. */
  public int points(int person, int slot) {
    return points[person][slot];
  }

  /** What every roster scores before any assignment or penalty. */
  public long baseScore() {
    return baseScore;
  }

  public List<Constraint> constraints(int person) {
    return constraints.get(person);
  }

  public List<Post> posts(int slot) {
    return posts.get(slot);
  }

  public List<CrewRule> crewRules(int slot) {
    return crewRules.get(slot);
  }

  /** One person's wishes and rules. Each slot that the person may not work is a breach. */
  public Evaluation evaluate(int person, long[] schedule) {
    long score = 0;
    int barred = 0;
    for (int day = 0; day < days; day++) {
      for (long rest = schedule[day]; rest != 0; rest &= rest - 1) {
        int slot = day * shifts + Long.numberOfTrailingZeros(rest);
        score += points(person, slot);
        barred += mayWork(person, slot) ? 0 : 1;
      }
    }
    Evaluation evaluation = new Evaluation(barred, 0, 0, score);
    for (Constraint constraint : constraints(person)) {
      evaluation = evaluation.plus(constraint.penalty(), constraint.rule().units(schedule));
    }
    return evaluation;
  }

  /**
   * A whole roster, one schedule for each person, with the tasks matched as well as they can be.
   */
  public Evaluation evaluate(long[][] schedules) {
    Evaluation evaluation = new Evaluation(0, 0, 0, baseScore);
    for (int person = 0; person < people(); person++) {
      evaluation = evaluation.plus(evaluate(person, schedules[person]));
    }
    for (int slot = 0; slot < slots(); slot++) {
      evaluation = evaluation.plus(Crew.of(this, schedules, slot).evaluate());
    }
    return evaluation;
  }

  /** Starts with nobody allowed to work, no posts and no rules. */
  public static final class Builder {
    private final int days;
    private final int shifts;
    private final long[][] tasks;
    private final long[][] usualTasks;
    private final int[][] points;
    private final List<List<Constraint>> constraints;
    private final List<List<Post>> posts;
    private final List<List<CrewRule>> crewRules;
    private long baseScore;

    public Builder(int people, int days, int shifts) {
      if (shifts > MAX_SHIFTS_OR_TASKS) {
        throw new IllegalArgumentException(
            shifts + " types of shift are too many. The most is " + MAX_SHIFTS_OR_TASKS + ".");
      }
      this.days = days;
      this.shifts = shifts;
      tasks = new long[people][days * shifts];
      usualTasks = new long[people][days * shifts];
      points = new int[people][days * shifts];
      constraints = emptyLists(people);
      posts = emptyLists(days * shifts);
      crewRules = emptyLists(days * shifts);
    }

    /** Sets the tasks, as bits, that the person may do on the slot. Zero bars the slot. */
    public void allow(int person, int slot, long taskBits) {
      tasks[person][slot] = taskBits;
    }

    /** Affects only who does which task on the slot, and no evaluation. */
    public void setUsualTask(int person, int slot, long taskBit) {
      usualTasks[person][slot] = taskBit;
    }

    public void addPoints(int person, int slot, int gain) {
      points[person][slot] += gain;
    }

    public void addBaseScore(long gain) {
      baseScore += gain;
    }

    public void add(int person, Constraint constraint) {
      constraints.get(person).add(constraint);
    }

    /** A slot takes at most one post for each task. */
    public void add(int slot, Post post) {
      if (post.task() >= MAX_SHIFTS_OR_TASKS) {
        throw new IllegalArgumentException(
            "There are too many tasks. The most is " + MAX_SHIFTS_OR_TASKS + ".");
      }
      posts.get(slot).add(post);
    }

    public void add(int slot, CrewRule rule) {
      crewRules.get(slot).add(rule);
    }

    public Model build() {
      return new Model(this);
    }

    private static <T> List<List<T>> emptyLists(int count) {
      return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
    }
  }
}
