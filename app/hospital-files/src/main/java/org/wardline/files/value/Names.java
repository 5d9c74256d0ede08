package org.wardline.files.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The names that one table defines and others refer to, in any letter case. */
public final class Names {
  private static final int MOST_LISTED = 8;

  private final String what;
  private final String remedy;
  private final Set<String> exact = new LinkedHashSet<>();
  private final Map<String, List<String>> folded = new HashMap<>();
  private final Map<String, String> commonest = new HashMap<>();
  private boolean complete = true;

  /**
   * Starts with no names.
   *
   * @param what completes "X is not", such as "a town in the towns table"
   * @param remedy what to do when no name is close
   */
  public Names(String what, String remedy) {
    this.what = what;
    this.remedy = remedy;
  }

  /** Adds a name, and returns false if it was there in exactly this spelling. */
  public boolean define(String name) {
    if (!exact.add(name)) {
      return false;
    }
    folded.computeIfAbsent(key(name), key -> new ArrayList<>()).add(name);
    return true;
  }

  /** For names that are defined by use: one spelling stands for all the others. */
  public String intern(String text) {
    String name = find(Text.name(text)).orElseGet(() -> commonest.getOrDefault(key(text), text));
    define(name);
    return name;
  }

  /** Makes {@link #intern} choose the commonest spelling, so that the order of rows cannot. */
  public void preferCommonest(List<String> mentions) {
    Map<String, Integer> counts = new HashMap<>();
    mentions.forEach(text -> counts.merge(text, 1, Integer::sum));
    counts.entrySet().stream()
        .sorted(
            Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .forEach(spelling -> commonest.put(key(spelling.getKey()), spelling.getKey()));
  }

  /** The defining table could not be read. Its own error is enough, so every name passes. */
  public void acceptAnything() {
    complete = false;
  }

  public boolean isComplete() {
    return complete;
  }

  public Optional<String> find(String text) {
    if (exact.contains(text)) {
      return Optional.of(text);
    }
    List<String> alike = folded.getOrDefault(key(text), List.of());
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  public boolean has(String text) {
    return find(text).isPresent();
  }

  /** The defined spelling of a name. */
  public String parse(String text) {
    Optional<String> name = find(text);
    if (name.isEmpty() && complete) {
      throw new UnreadableException(text, "is not " + what + "." + advice(text));
    }
    return name.orElse(text);
  }

  /** In the order of their definition. */
  public Collection<String> all() {
    return exact;
  }

  private static String key(String name) {
    String folded = Text.fold(name);
    return folded.length() > 1 && folded.endsWith(".")
        ? folded.substring(0, folded.length() - 1)
        : folded;
  }

  private String advice(String text) {
    String hint = Spelling.hint(text, exact);
    if (!hint.isEmpty()) {
      return hint;
    }
    boolean few = !exact.isEmpty() && exact.size() <= MOST_LISTED;
    return (few ? " It has " + String.join(", ", exact) + ". " : " ") + remedy;
  }
}
