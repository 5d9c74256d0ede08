package org.wardline.files.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wardline.planning.BadInputException;
import org.wardline.planning.text.Words;

/** Gathers errors, which stop the run, and notices, which tell what was set aside. */
public final class Findings {
  private static final int MOST = 1_000;

  private record Finding(FilePosition place, String message) {}

  private final Set<Finding> errors = new LinkedHashSet<>();
  private final Set<Finding> notices = new LinkedHashSet<>();

  /** The message says what is wrong and what to do. */
  public void error(FilePosition place, String message) {
    errors.add(new Finding(place, message));
    if (errors.size() == MOST) {
      throw refusal("Stopped reading after " + MOST + " errors.");
    }
  }

  public void notice(FilePosition place, String message) {
    if (notices.size() < MOST) {
      notices.add(new Finding(place, message));
    }
  }

  public boolean hasErrors() {
    return !errors.isEmpty();
  }

  public List<String> notices() {
    List<String> lines = lines(notices);
    if (lines.size() == MOST) {
      lines.add("Only the first " + MOST + " notices are listed.");
    }
    return List.copyOf(lines);
  }

  public void throwIfErrors() {
    if (hasErrors()) {
      throw refusal(Words.count(errors.size(), "error") + " in the hospital's files.");
    }
  }

  private BadInputException refusal(String summary) {
    return new BadInputException(String.join("\n", lines(errors)) + "\n" + summary);
  }

  /** Files stay in the order of their first finding, and each is told from top to bottom. */
  private static List<String> lines(Set<Finding> findings) {
    List<String> files = findings.stream().map(found -> found.place().file()).distinct().toList();
    List<String> lines = new ArrayList<>();
    findings.stream()
        .sorted(
            Comparator.comparingInt((Finding found) -> files.indexOf(found.place().file()))
                .thenComparingInt(found -> found.place().row()))
        .forEach(found -> lines.add(found.place() + ": " + found.message()));
    return lines;
  }
}
