package org.wardline.rostering.benchmark;

import java.util.List;
import java.util.Set;
import org.wardline.rostering.model.Model;

/**
 * One problem of the Curtois and Qu shift scheduling benchmark. Shifts and employees are referred
 * to by position. Day 0 is a Monday.
 */
public record Instance(
    int days,
    List<ShiftType> shifts,
    List<Employee> staff,
    List<Request> onRequests,
    List<Request> offRequests,
    List<Cover> cover) {

  /** No shift of {@code notBefore} may be worked on the day after this one. */
  public record ShiftType(String id, int minutes, Set<Integer> notBefore) {}

  /** All of these limits are hard. {@code maxOfShift} has one for each type of shift. */
  public record Employee(
      String id,
      List<Integer> maxOfShift,
      int maxMinutes,
      int minMinutes,
      int maxRun,
      int minRun,
      int minDaysOff,
      int maxWeekends,
      Set<Integer> daysOff) {}

  public record Request(int employee, int day, int shift, int weight) {}

  public record Cover(int day, int shift, int people, int underWeight, int overWeight) {}

  /** The problem in the engine's terms. A roster's score is the benchmark's objective, negated. */
  public Model model() {
    return InstanceCompiler.compile(this);
  }

  public static boolean isWeekend(int day) {
    return day % 7 >= 5;
  }
}
