package org.wardline.log.catalog;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Each hospital's records in one journal. The journal's order settles races: a record counts only
 * if its writer had seen every record of that hospital that counted before it. Not thread-safe.
 */
public final class HospitalJournal<T> {
  private final Journal<T> journal;
  private final Function<T, String> hospitalOf;
  private final ToIntFunction<T> follows;
  private final Map<String, List<T>> counted = new HashMap<>();

  /** {@code follows} says how many records a record's writer had seen. */
  public HospitalJournal(
      Journal<T> journal, Function<T, String> hospitalOf, ToIntFunction<T> follows) {
    this.journal = journal;
    this.hospitalOf = hospitalOf;
    this.follows = follows;
  }

  /** The records that count now, oldest first. */
  public List<T> of(String hospital) {
    return all().getOrDefault(hospital, List.of());
  }

  /** The same, for every hospital that has any. */
  public Map<String, List<T>> all() {
    journal.catchUp(this::take);
    return counted.entrySet().stream()
        .collect(toMap(Map.Entry::getKey, it -> List.copyOf(it.getValue())));
  }

  /** Returns the record that counts in this one's place, which is another if that came first. */
  public T append(String key, T record) {
    journal.append(key, record);
    return of(hospitalOf.apply(record)).get(follows.applyAsInt(record));
  }

  private void take(T record) {
    String hospital = hospitalOf.apply(record);
    if (follows.applyAsInt(record) == counted.getOrDefault(hospital, List.of()).size()) {
      counted.computeIfAbsent(hospital, unseen -> new ArrayList<>()).add(record);
    }
  }
}
