package org.wardline.rostering.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.Crew;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.PersonRule;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.model.TotalLimit;

/** Some people on some days, as a model of its own in which the rest of a roster is fixed. */
final class Subproblem {
  private final Model whole;
  private final long[][] roster;
  private final int[] people;
  private final int[] days;

  /** People and days are in rising order. */
  Subproblem(Model whole, long[][] roster, int[] people, int[] days) {
    this.whole = whole;
    this.roster = roster;
    this.people = people;
    this.days = days;
  }

  /** The part's schedules as they stand. */
  long[][] schedules() {
    long[][] schedules = new long[people.length][days.length];
    for (int i = 0; i < people.length; i++) {
      long[] schedule = roster[people[i]];
      Arrays.setAll(schedules[i], day -> schedule[days[day]]);
    }
    return schedules;
  }

  /** A copy of a whole roster with the part's schedules written in. */
  long[][] merge(long[][] schedules, long[][] into) {
    long[][] merged = into.clone();
    for (int i = 0; i < people.length; i++) {
      merged[people[i]] = splice(schedules[i], into[people[i]].clone());
    }
    return merged;
  }

  /**
   * The part's model, which serves one thread.
   *
   * @param filledPart scales every limit on a total: below 1 while only that much of the horizon is
   *     filled
   */
  Model model(double filledPart) {
    Model.Builder model = new Model.Builder(people.length, days.length, whole.shifts());
    long[][] others = merge(new long[people.length][days.length], roster);
    for (int slot = 0; slot < days.length * whole.shifts(); slot++) {
      int source = days[slot / whole.shifts()] * whole.shifts() + slot % whole.shifts();
      addPosts(model, slot, source, others);
      addCrewRules(model, slot, source, others);
      for (int i = 0; i < people.length; i++) {
        model.allow(i, slot, whole.tasks(people[i], source));
        model.addPoints(i, slot, whole.points(people[i], source));
      }
    }
    for (int i = 0; i < people.length; i++) {
      Map<DayByDayRule, RuleOnDays> counters = new HashMap<>();
      for (Constraint constraint : whole.constraints(people[i])) {
        PersonRule rule = narrow(constraint.rule(), roster[people[i]], counters, filledPart);
        model.add(i, new Constraint(constraint.label(), rule, constraint.penalty()));
      }
    }
    return model.build();
  }

  private void addPosts(Model.Builder model, int slot, int source, long[][] others) {
    Crew crew = Crew.of(whole, roster, source);
    List<Post> posts = whole.posts(source);
    for (int i = 0; i < posts.size(); i++) {
      Post post = posts.get(i);
      int fixed =
          (int) Arrays.stream(crew.on(i)).filter(p -> whole.works(others[p], source)).count();
      model.add(slot, post.less(fixed));
    }
  }

  private void addCrewRules(Model.Builder model, int slot, int source, long[][] others) {
    for (CrewRule rule : whole.crewRules(source)) {
      int ofOthers =
          IntStream.range(0, others.length)
              .filter(person -> whole.works(others[person], source))
              .map(rule.weights()::get)
              .sum();
      model.add(slot, rule.among(people, ofOthers));
    }
  }

  private PersonRule narrow(
      PersonRule rule, long[] schedule, Map<DayByDayRule, RuleOnDays> counters, double filledPart) {
    if (rule instanceof TotalLimit limit) {
      // Limits that share a counter must go on sharing it, to be planned as one total.
      RuleOnDays counter =
          counters.computeIfAbsent(limit.counter(), c -> new RuleOnDays(c, schedule, days));
      return new TotalLimit(
          counter,
          (int) (limit.min() * filledPart),
          (int) (limit.max() * filledPart),
          limit.step());
    }
    if (rule instanceof DayByDayRule dayByDay) {
      return new RuleOnDays(dayByDay, schedule, days);
    }
    long[] scratch = schedule.clone();
    return scheduleOfPart -> rule.units(splice(scheduleOfPart, scratch));
  }

  private long[] splice(long[] scheduleOfPart, long[] schedule) {
    for (int day = 0; day < days.length; day++) {
      schedule[days[day]] = scheduleOfPart[day];
    }
    return schedule;
  }
}
