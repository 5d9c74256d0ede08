package org.wardline.ward.roster;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Gap;
import org.wardline.negotiation.week.Slot;
import org.wardline.ward.model.Constraint;
import org.wardline.ward.model.Crew;
import org.wardline.ward.model.Model;
import org.wardline.ward.model.Penalty;
import org.wardline.ward.model.Post;
import org.wardline.ward.model.ShiftRule;

/** Lists the floors that a roster misses, and says what stands in the way of each. */
final class GapFinder {
  private static final int MOST_NAMES = 8;

  private final WardIndex ward;
  private final Model model;
  private final long[][] lines;
  private final List<Crew> crews;

  GapFinder(WardIndex ward, Model model, long[][] lines) {
    this.ward = ward;
    this.model = model;
    this.lines = lines;
    crews = ward.slots().stream().map(slot -> Crew.of(model, lines, slot.index())).toList();
  }

  List<Gap> gaps() {
    List<Gap> gaps = new ArrayList<>();
    for (Slot slot : ward.slots()) {
      List<Post> posts = model.posts(slot.index());
      for (int i = 0; i < posts.size(); i++) {
        Post post = posts.get(i);
        int missing = post.min() - crews.get(slot.index()).on(i).length;
        if (missing > 0 && post.under().isHard()) {
          String task = ward.tasks().get(post.task());
          gaps.add(gap(slot, task, null, missing, whyUncovered(slot, task)));
        }
      }
    }
    for (int person = 0; person < lines.length; person++) {
      for (Constraint constraint : model.constraints(person)) {
        int missing = constraint.rule().units(lines[person]);
        if (missing > 0 && constraint.penalty().equals(Penalty.SHORTFALL)) {
          String id = ward.staff().get(person).getId();
          gaps.add(gap(null, null, id, missing, whyShort(person, constraint)));
        }
      }
    }
    return gaps;
  }

  private static Gap gap(
      @Nullable Slot slot,
      @Nullable String task,
      @Nullable String person,
      int missing,
      String reason) {
    return Gap.newBuilder()
        .setDay(slot == null ? null : slot.day())
        .setShift(slot == null ? null : slot.shift())
        .setTask(task)
        .setPerson(person)
        .setMissing(missing)
        .setReason(reason)
        .build();
  }

  private String whyUncovered(Slot slot, String task) {
    Map<String, List<String>> stopped = new LinkedHashMap<>();
    for (int person = 0; person < lines.length; person++) {
      if (ward.staff().get(person).getTasks().contains(task)) {
        stopped
            .computeIfAbsent(obstacle(person, slot.index()), any -> new ArrayList<>())
            .add(ward.staff().get(person).getName());
      }
    }
    return stopped.isEmpty()
        ? "Nobody on the staff has the task " + task + "."
        : "Nobody else with the task " + task + " is free. " + list(stopped);
  }

  private String whyShort(int person, Constraint floor) {
    Map<String, List<String>> stopped = new LinkedHashMap<>();
    int missing = floor.rule().units(lines[person]);
    for (Slot slot : ward.slots()) {
      if (floor.rule().units(with(person, slot.index())) < missing) {
        stopped
            .computeIfAbsent(obstacle(person, slot.index()), any -> new ArrayList<>())
            .add(slot.day() + " " + slot.shift());
      }
    }
    return ("Short of " + floor.label() + ". " + list(stopped)).strip();
  }

  private String obstacle(int person, int slot) {
    if (model.works(lines[person], slot)) {
      return "Already on this shift";
    }
    if (!model.mayWork(person, slot)) {
      List<String> tasks = ward.staff().get(person).getTasks();
      boolean needed =
          model.posts(slot).stream()
              .anyMatch(post -> tasks.contains(ward.tasks().get(post.task())));
      return needed ? "Refused" : "No demand for their tasks";
    }
    long[] line = with(person, slot);
    for (Constraint constraint : model.constraints(person)) {
      if (constraint.penalty().isHard()
          && constraint.rule().units(line) > constraint.rule().units(lines[person])) {
        return "Stopped by " + constraint.label();
      }
    }
    long[][] joined = lines.clone();
    joined[person] = line;
    Crew crew = Crew.of(model, joined, slot);
    for (ShiftRule rule : model.shiftRules(slot)) {
      if (rule.penalty().isHard() && crew.units(rule) > crews.get(slot).units(rule)) {
        return "Stopped by " + rule.label();
      }
    }
    return "No place left";
  }

  private long[] with(int person, int slot) {
    long[] line = lines[person].clone();
    line[slot / model.shifts()] |= 1L << (slot % model.shifts());
    return line;
  }

  private static String list(Map<String, List<String>> stopped) {
    return stopped.entrySet().stream()
        .map(entry -> entry.getKey() + ": " + some(entry.getValue()) + ".")
        .collect(Collectors.joining(" "));
  }

  private static String some(List<String> names) {
    int more = names.size() - MOST_NAMES;
    return more <= 0
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_NAMES)) + " and " + more + " more";
  }
}
