package org.wardline.rostering.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wardline.rostering.rules.MaxRun;
import org.wardline.rostering.rules.MinGap;
import org.wardline.rostering.rules.MinRun;
import org.wardline.rostering.rules.MinutesWorked;
import org.wardline.rostering.rules.OneShiftADay;
import org.wardline.rostering.rules.ShiftsWorked;
import org.wardline.rostering.rules.Succession;
import org.wardline.rostering.rules.WeekendsWorked;

/** Models with a bit of everything, in which nobody working breaches no rule, and brute force. */
public final class RandomModels {
  private static final int TASKS = 3;

  private final Random random;
  private final int people;
  private final int days;
  private final int shifts;

  public RandomModels(long seed, int people, int days, int shifts) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.people = people;
    this.days = days;
    this.shifts = shifts;
  }

  public Model model() {
    return builder().build();
  }

  public Model.Builder builder() {
    Model.Builder model = new Model.Builder(people, days, shifts);
    boolean hardCrews = random.nextInt(4) > 0;
    for (int slot = 0; slot < days * shifts; slot++) {
      for (int task = 0; task < TASKS; task++) {
        int min = random.nextInt(5) / 3;
        Penalty under = hardCrews ? orPoints(Penalty.UNCOVERED) : points();
        Penalty over = hardCrews ? orPoints(Penalty.BREACH) : points();
        List<Post.Tier> tiers = new ArrayList<>(List.of(new Post.Tier(min, under)));
        if (random.nextInt(4) == 0) {
          tiers.add(new Post.Tier(1, hardCrews ? orPoints(Penalty.HIRED) : points()));
          tiers.sort(Comparator.comparing(Post.Tier::ifEmpty, Penalty.BY_SEVERITY.reversed()));
          min++;
        }
        model.add(slot, new Post(task, tiers, min + random.nextInt(4) / 3, over));
      }
      for (int person = 0; person < people; person++) {
        model.allow(person, slot, random.nextInt(1 << TASKS));
        model.addPoints(person, slot, random.nextInt(21) - 10);
      }
    }
    List<Integer> weights =
        IntStream.range(0, people).mapToObj(p -> random.nextInt(3) - 1).toList();
    Penalty penalty = hardCrews ? orPoints(Penalty.BREACH) : points();
    SlotSelection ruled = selection();
    CrewRule crew = new CrewRule("crew", weights, random.nextInt(2), penalty);
    IntStream.range(0, days * shifts)
        .filter(slot -> ruled.has(slot, shifts))
        .forEach(slot -> model.add(slot, crew));
    for (int person = 0; person < people; person++) {
      for (int count = random.nextInt(7); count > 0; count--) {
        model.add(person, constraint());
      }
    }
    return model;
  }

  /** Any roster on slots that the people may work. */
  public long[][] roster(Model model) {
    long[][] schedules = new long[people][days];
    for (int person = 0; person < people; person++) {
      for (int slot = 0; slot < model.slots(); slot++) {
        if (model.mayWork(person, slot) && random.nextInt(3) == 0) {
          model.toggle(schedules[person], slot);
        }
      }
    }
    return schedules;
  }

  /** Every schedule of the person's that breaches no rule. */
  public static List<long[]> legalSchedules(Model model, int person) {
    List<long[]> schedules = new ArrayList<>();
    for (long bits = 0; bits < 1L << model.slots(); bits++) {
      long[] schedule = new long[model.days()];
      for (int day = 0; day < schedule.length; day++) {
        schedule[day] = (bits >> (day * model.shifts())) & ((1L << model.shifts()) - 1);
      }
      if (model.evaluate(person, schedule).breaches() == 0) {
        schedules.add(schedule);
      }
    }
    return schedules;
  }

  /** The best evaluation among the wanted rosters of legal schedules. */
  public static Evaluation bruteForce(Model model, Predicate<long[][]> wanted) {
    List<List<long[]>> legal =
        IntStream.range(0, model.people()).mapToObj(p -> legalSchedules(model, p)).toList();
    List<Evaluation> evaluations = new ArrayList<>();
    visit(
        legal,
        new long[model.people()][],
        0,
        schedules -> {
          if (wanted.test(schedules)) {
            evaluations.add(model.evaluate(schedules));
          }
        });
    return Collections.min(evaluations);
  }

  private static void visit(
      List<List<long[]>> legal, long[][] roster, int person, Consumer<long[][]> visitor) {
    if (person == roster.length) {
      visitor.accept(roster);
      return;
    }
    for (long[] schedule : legal.get(person)) {
      roster[person] = schedule;
      visit(legal, roster, person + 1, visitor);
    }
  }

  private Constraint constraint() {
    int value = 1 + random.nextInt(3);
    List<Integer> minutes = IntStream.range(0, shifts).mapToObj(s -> 60 + 30 * s).toList();
    if (random.nextInt(5) == 0) {
      TotalLimit floor = TotalLimit.atLeast(value, new ShiftsWorked(selection()));
      return new Constraint("floor", floor, orPoints(Penalty.SHORTFALL));
    }
    PersonRule rule =
        switch (random.nextInt(9)) {
          case 0 -> new MaxRun(selection(), value, random.nextInt(3));
          case 1 -> new MinGap(selection(), value, random.nextInt(3));
          case 2 -> new MinRun(SlotSelection.all(days), random.nextBoolean(), value, value);
          case 3 -> new Succession(selection(), random.nextLong(), value, random.nextInt(8));
          case 4 -> new OneShiftADay();
          case 5 -> TotalLimit.atMost(value - 1, new WeekendsWorked(selection(), false));
          case 6 ->
              TotalLimit.atMost(100 * value, new MinutesWorked(selection(), minutes)).inStepsOf(60);
          default -> TotalLimit.atMost(value, new ShiftsWorked(selection()));
        };
    return new Constraint("ceiling", rule, orPoints(Penalty.BREACH));
  }

  private SlotSelection selection() {
    return SlotSelection.of(
        days,
        day -> random.nextInt(4) == 0 ? 0 : random.nextLong() | (1L << random.nextInt(shifts)));
  }

  private Penalty orPoints(Penalty hard) {
    return random.nextInt(3) == 0 ? points() : hard;
  }

  private Penalty points() {
    return Penalty.points(1 + random.nextInt(15));
  }
}
