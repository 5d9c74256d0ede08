package org.wardline.files.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wardline.files.value.DateSpan;
import org.wardline.planning.BadInputException;
import org.wardline.planning.text.Words;

/** Gathers errors, which stop the run, and notices, which tell what was set aside. */
public final class Diagnostics {
  private static final int MOST = 1_000;

  private record Diagnostic(FilePosition position, String message) {}

  private final Set<Diagnostic> errors = new LinkedHashSet<>();
  private final Set<Diagnostic> notices = new LinkedHashSet<>();

  private final String subject;
  private boolean lookingAhead;

  public Diagnostics() {
    this("the hospital's files");
  }

  /** {@code subject} completes "2 errors in". */
  public Diagnostics(String subject) {
    this.subject = subject;
  }

  /** The message says what is wrong and what to do. */
  public void error(FilePosition position, String message) {
    if (lookingAhead) {
      notice(
          position,
          message + " This is for a day after the period, so for now it is only set aside.");
      return;
    }
    errors.add(new Diagnostic(position, message));
    if (errors.size() == MOST) {
      throw refusal("Stopped reading after " + MOST + " errors.");
    }
  }

  /** Reads about one day. A mistake about a day after the period stops no run: it is a notice. */
  public void about(LocalDate day, DateSpan period, Runnable reading) {
    boolean before = lookingAhead;
    lookingAhead = !day.isBefore(period.end());
    try {
      reading.run();
    } finally {
      lookingAhead = before;
    }
  }

  public void notice(FilePosition position, String message) {
    if (notices.size() < MOST) {
      notices.add(new Diagnostic(position, message));
    }
  }

  public boolean hasErrors() {
    return !errors.isEmpty();
  }

  public List<String> notices() {
    List<String> texts = texts(notices);
    if (texts.size() == MOST) {
      texts.add("Only the first " + MOST + " notices are listed.");
    }
    return List.copyOf(texts);
  }

  public void throwIfErrors() {
    if (hasErrors()) {
      throw refusal(Words.count(errors.size(), "error") + " in " + subject + ".");
    }
  }

  private BadInputException refusal(String summary) {
    return new BadInputException(String.join("\n", texts(errors)) + "\n" + summary);
  }

  /** Files stay in the order of their first message, and each is told from top to bottom. */
  private static List<String> texts(Set<Diagnostic> diagnostics) {
    List<String> files =
        diagnostics.stream().map(each -> each.position().file()).distinct().toList();
    List<String> texts = new ArrayList<>();
    diagnostics.stream()
        .sorted(
            Comparator.comparingInt((Diagnostic each) -> files.indexOf(each.position().file()))
                .thenComparingInt(each -> each.position().row()))
        .forEach(each -> texts.add(each.position() + ": " + each.message()));
    return texts;
  }
}
