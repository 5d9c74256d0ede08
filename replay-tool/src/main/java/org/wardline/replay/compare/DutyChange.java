package org.wardline.replay.compare;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Duty;

/**
 * One person's shift that two rosters disagree on.
 *
 * @param taskBefore null if the person was off
 * @param taskAfter null if the person is off
 */
public record DutyChange(
    String person,
    LocalDate day,
    String shift,
    @Nullable String taskBefore,
    @Nullable String taskAfter) {

  /** One person on one shift, whatever the task. */
  record Attendance(String person, LocalDate day, String shift) {}

  /** By person, then by day. */
  public static List<DutyChange> between(List<Duty> before, List<Duty> after) {
    Map<Attendance, String> earlier = tasks(before);
    Map<Attendance, String> later = tasks(after);
    return Stream.concat(earlier.keySet().stream(), later.keySet().stream())
        .distinct()
        .filter(at -> !Objects.equals(earlier.get(at), later.get(at)))
        .map(at -> new DutyChange(at.person, at.day, at.shift, earlier.get(at), later.get(at)))
        .sorted(Comparator.comparing(DutyChange::person).thenComparing(DutyChange::day))
        .toList();
  }

  /** Whether the person works the shift either way. */
  public boolean isOfTaskOnly() {
    return taskBefore != null && taskAfter != null;
  }

  Attendance attendance() {
    return new Attendance(person, day, shift);
  }

  private static Map<Attendance, String> tasks(List<Duty> duties) {
    Map<Attendance, String> tasks = new LinkedHashMap<>();
    for (Duty duty : duties) {
      tasks.put(new Attendance(duty.getPerson(), duty.getDay(), duty.getShift()), duty.getTask());
    }
    return tasks;
  }
}
