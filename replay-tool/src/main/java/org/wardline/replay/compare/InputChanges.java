package org.wardline.replay.compare;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Hospital;
import org.wardline.events.Loss;
import org.wardline.events.RunOpened;
import org.wardline.events.Ward;
import org.wardline.planning.week.MovedLoad;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.show.EventText;

/** Says how two runs' inputs differ, a row for each change. It goes by the schemas. */
public final class InputChanges {
  private final List<String> rows = new ArrayList<>();

  private InputChanges() {}

  /** The terms, and the engine. */
  public static List<String> ofTerms(RunOpened before, RunOpened after) {
    InputChanges changes = new InputChanges();
    changes.compare("", before.getTerms(), after.getTerms());
    changes.compare("engine", before.getEngine(), after.getEngine());
    return changes.rows;
  }

  /** What the hospital's files said. */
  public static List<String> ofFiles(SettledWeek before, SettledWeek after) {
    InputChanges changes = new InputChanges();
    changes.compare("", stated(before.hospital()), stated(after.hospital()));
    Map<String, Ward> earlier = wards(before);
    Map<String, Ward> later = wards(after);
    earlier.forEach(
        (name, ward) -> {
          if (later.containsKey(name)) {
            changes.compare(name, ward, later.get(name));
          } else {
            changes.rows.add("removed the ward " + name);
          }
        });
    later.keySet().stream()
        .filter(name -> !earlier.containsKey(name))
        .forEach(name -> changes.rows.add("added the ward " + name));
    return changes.rows;
  }

  private void compare(String path, @Nullable Object before, @Nullable Object after) {
    if (before instanceof IndexedRecord one && after instanceof IndexedRecord other) {
      for (Schema.Field field : one.getSchema().getFields()) {
        compare((path + " " + field.name()).strip(), one.get(field.pos()), other.get(field.pos()));
      }
    } else if (before instanceof List<?> one && after instanceof List<?> other) {
      int known = rows.size();
      surplus(one, other).forEach(item -> rows.add(path + ": removed " + EventText.value(item)));
      surplus(other, one).forEach(item -> rows.add(path + ": added " + EventText.value(item)));
      if (rows.size() == known && !Arrays.equals(one.toArray(), other.toArray())) {
        rows.add(path + ": in another order");
      }
    } else if (!Objects.equals(before, after)) {
      rows.add(path + ": " + EventText.value(before) + " -> " + EventText.value(after));
    }
  }

  /** The items that the others do not match one for one. */
  private static List<Object> surplus(List<?> items, List<?> others) {
    Map<Object, Integer> unmatched = new HashMap<>();
    others.forEach(other -> unmatched.merge(other, 1, Integer::sum));
    List<Object> surplus = new ArrayList<>();
    for (Object item : items) {
      if (unmatched.merge(item, -1, Integer::sum) < 0) {
        surplus.add(item);
      }
    }
    return surplus;
  }

  /** Without what a run copies from the plans before it. */
  private static Hospital stated(Hospital hospital) {
    return Hospital.newBuilder(hospital).setRepair(null).setReplacement(null).build();
  }

  private static Ward stated(Ward ward, LocalDate week) {
    List<Loss> earlier =
        ward.getLosses().stream().filter(it -> it.getWeek().isBefore(week)).toList();
    return Ward.newBuilder(MovedLoad.changed(ward, load -> load.setKept(List.of())))
        .setBaseline(null)
        .setFacts(null)
        .setLosses(earlier)
        .build();
  }

  private static Map<String, Ward> wards(SettledWeek week) {
    Map<String, Ward> wards = new LinkedHashMap<>();
    week.wards()
        .forEach(ward -> wards.put(ward.name(), stated(ward.ward(), week.settlement().getWeek())));
    return wards;
  }
}
