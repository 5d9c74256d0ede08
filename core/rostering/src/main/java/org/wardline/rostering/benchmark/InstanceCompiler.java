package org.wardline.rostering.benchmark;

import static org.wardline.rostering.model.Penalty.BREACH;
import static org.wardline.rostering.model.Penalty.SHORTFALL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wardline.rostering.benchmark.Instance.Cover;
import org.wardline.rostering.benchmark.Instance.Employee;
import org.wardline.rostering.benchmark.Instance.Request;
import org.wardline.rostering.benchmark.Instance.ShiftType;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.PersonRule;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.MaxRun;
import org.wardline.rostering.rules.MinRun;
import org.wardline.rostering.rules.MinutesWorked;
import org.wardline.rostering.rules.OneShiftADay;
import org.wardline.rostering.rules.ShiftsWorked;
import org.wardline.rostering.rules.Succession;
import org.wardline.rostering.rules.WeekendsWorked;

/** States a benchmark instance in the same model and rule units that wards use. */
final class InstanceCompiler {
  private static final int THE_TASK = 0;

  private final Instance instance;
  private final int days;
  private final int shifts;
  private final Model.Builder model;

  private InstanceCompiler(Instance instance) {
    this.instance = instance;
    days = instance.days();
    shifts = instance.shifts().size();
    model = new Model.Builder(instance.staff().size(), days, shifts);
  }

  static Model compile(Instance instance) {
    InstanceCompiler compiler = new InstanceCompiler(instance);
    compiler.addCover();
    compiler.addRequests();
    for (int person = 0; person < instance.staff().size(); person++) {
      Employee employee = instance.staff().get(person);
      compiler.allow(person, employee);
      compiler.addSequenceRules(person, employee);
      compiler.addTotalLimits(person, employee);
    }
    return compiler.model.build();
  }

  private void addCover() {
    Post anyNumber = new Post(THE_TASK, 0, 0, Penalty.points(0), Penalty.points(0));
    List<Post> posts = new ArrayList<>(Collections.nCopies(days * shifts, anyNumber));
    for (Cover cover : instance.cover()) {
      Penalty under = Penalty.points(cover.underWeight());
      Penalty over = Penalty.points(cover.overWeight());
      Post post = new Post(THE_TASK, cover.people(), cover.people(), under, over);
      posts.set(cover.day() * shifts + cover.shift(), post);
    }
    IntStream.range(0, posts.size()).forEach(slot -> model.add(slot, posts.get(slot)));
  }

  private void addRequests() {
    for (Request on : instance.onRequests()) {
      model.addBaseScore(-on.weight());
      model.addPoints(on.employee(), on.day() * shifts + on.shift(), on.weight());
    }
    for (Request off : instance.offRequests()) {
      model.addPoints(off.employee(), off.day() * shifts + off.shift(), -off.weight());
    }
  }

  private void allow(int person, Employee employee) {
    for (int slot = 0; slot < days * shifts; slot++) {
      if (!employee.daysOff().contains(slot / shifts)
          && employee.maxOfShift().get(slot % shifts) > 0) {
        model.allow(person, slot, 1L << THE_TASK);
      }
    }
  }

  private void addSequenceRules(int person, Employee employee) {
    SlotSelection all = SlotSelection.all(days);
    forbid(person, "one shift a day", new OneShiftADay());
    Map<Long, Long> firstsBySeconds = new LinkedHashMap<>();
    for (int shift = 0; shift < shifts; shift++) {
      long seconds =
          instance.shifts().get(shift).notBefore().stream().mapToLong(i -> 1L << i).sum();
      if (seconds != 0 && employee.maxOfShift().get(shift) > 0) {
        firstsBySeconds.merge(seconds, 1L << shift, Long::sum);
      }
    }
    firstsBySeconds.forEach(
        (seconds, firsts) -> {
          SlotSelection first = SlotSelection.of(instance.days(), day -> firsts);
          forbid(person, "succession", new Succession(first, seconds, 1, 0));
        });
    forbid(person, "MaxConsecutiveShifts", new MaxRun(all, employee.maxRun(), 0));
    // The benchmark exempts the first run.
    int on = employee.minRun();
    int off = employee.minDaysOff();
    forbid(person, "MinConsecutiveShifts", new MinRun(all, true, on, on));
    forbid(person, "MinConsecutiveDaysOff", new MinRun(all, false, off, off));
  }

  private void addTotalLimits(int person, Employee employee) {
    for (int shift = 0; shift < shifts; shift++) {
      int most = employee.maxOfShift().get(shift);
      long bit = 1L << shift;
      if (most > 0 && most < days) {
        ShiftsWorked worked = new ShiftsWorked(SlotSelection.of(days, day -> bit));
        forbid(person, "MaxShifts", TotalLimit.atMost(most, worked));
      }
    }
    SlotSelection weekends = SlotSelection.wholeDays(days, Instance::isWeekend);
    WeekendsWorked weekendsWorked = new WeekendsWorked(weekends, false);
    forbid(person, "MaxWeekends", TotalLimit.atMost(employee.maxWeekends(), weekendsWorked));
    List<Integer> lengths = instance.shifts().stream().map(ShiftType::minutes).toList();
    MinutesWorked minutes = new MinutesWorked(SlotSelection.all(days), lengths);
    forbid(person, "MaxTotalMinutes", TotalLimit.atMost(employee.maxMinutes(), minutes));
    TotalLimit enough = TotalLimit.atLeast(employee.minMinutes(), minutes).inStepsOf(60);
    model.add(person, new Constraint("MinTotalMinutes", enough, SHORTFALL));
  }

  private void forbid(int person, String label, PersonRule rule) {
    model.add(person, new Constraint(label, rule, BREACH));
  }
}
