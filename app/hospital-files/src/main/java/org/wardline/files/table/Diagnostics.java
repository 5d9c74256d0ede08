package org.wardline.files.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Text;
import org.wardline.planning.BadInputException;
import org.wardline.planning.text.ReadingNotes;
import org.wardline.planning.text.ReadingNotes.Note;
import org.wardline.planning.text.Words;

/**
 * Gathers errors, which stop the run, notices, which tell what was set aside, and remarks, which
 * only the page of a ward's files shows.
 */
public final class Diagnostics {
  private static final int MOST_LISTED = 1_000;

  /** One fault may be in many cells, but each costs a search for a close spelling. */
  private static final int MOST_FAULTY_CELLS = 10_000;

  private static final String HOW_TO_IGNORE =
      " If it does not matter, list it in the setting ignore.";

  private final Set<Diagnostic> errors = new LinkedHashSet<>();
  private final Set<Diagnostic> notices = new LinkedHashSet<>();
  private final Set<Diagnostic> remarks = new LinkedHashSet<>();
  private final Set<String> sources = new LinkedHashSet<>();
  private final Set<String> ignored = new HashSet<>();
  private final List<Diagnostics> parts = new ArrayList<>();

  private final String subject;
  private final Diagnostics whole;

  /** Of the whole and all its parts, without the errors that a setting may yet silence. */
  private final Set<String> faults = new HashSet<>();

  private int faultyCells;
  private boolean lookingAhead;

  public Diagnostics() {
    this("the hospital's files");
  }

  /** {@code subject} completes "2 errors in". */
  public Diagnostics(String subject) {
    this(subject, null);
  }

  private Diagnostics(String subject, @Nullable Diagnostics whole) {
    this.subject = subject;
    this.whole = whole == null ? this : whole;
  }

  /** For one ward, which has its own notes and may ignore more. Its messages count here too. */
  public Diagnostics newPart() {
    Diagnostics part = new Diagnostics(subject, this);
    parts.add(part);
    return part;
  }

  /** The message says what is wrong and what to do. */
  public void error(FilePosition position, String message) {
    if (lookingAhead) {
      notice(
          position,
          message + " This is for a day after the period, so for now it is only set aside.");
    } else if (errors.add(new Diagnostic(position, message))) {
      whole.count(message);
    }
  }

  private void count(String fault) {
    faults.add(fault);
    faultyCells++;
    if (faults.size() == MOST_LISTED || faultyCells == MOST_FAULTY_CELLS) {
      throw refusal(allErrors(), "Stopped reading after " + faultyCells + " errors.");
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
    notice(position, message, List.of());
  }

  /** The details are the entries that the message only counts. */
  public void notice(FilePosition position, String message, List<String> details) {
    keep(notices, new Diagnostic(position, message, "", details));
  }

  /** For what is passed over as everyone expects, such as a row of totals. */
  public void remark(FilePosition position, String message) {
    keep(remarks, new Diagnostic(position, message));
  }

  /** A notice of a column, file or sheet that is not read, unless its name is to be ignored. */
  public void unread(FilePosition position, String name, String message) {
    keep(notices, new Diagnostic(position, message + HOW_TO_IGNORE, name, List.of()));
  }

  /** As {@link #unread}, but an error, because what is in it may change who can work. */
  public void unreadError(FilePosition position, String name, String message) {
    errors.add(new Diagnostic(position, message + HOW_TO_IGNORE, name, List.of()));
  }

  /** The user knows that columns, files and sheets with this name are not read. */
  public void ignore(String name) {
    ignored.add(key(name));
  }

  void wasRead(FilePosition table) {
    sources.add(table.file());
  }

  private static void keep(Set<Diagnostic> kept, Diagnostic diagnostic) {
    if (kept.size() < MOST_FAULTY_CELLS) {
      kept.add(diagnostic);
    }
  }

  private static String key(String name) {
    String keyword = Text.keyword(UserFile.stemOfTable(name));
    return keyword.isEmpty() ? name : keyword;
  }

  private boolean isIgnored(Diagnostic diagnostic) {
    String name = key(diagnostic.unread());
    return !name.isEmpty() && (ignored.contains(name) || whole.ignored.contains(name));
  }

  private Stream<Diagnostic> told(Set<Diagnostic> own) {
    return own.stream().filter(each -> !isIgnored(each));
  }

  private Stream<Diagnostics> withParts() {
    return Stream.concat(Stream.of(this), parts.stream());
  }

  public boolean hasErrors() {
    return whole.faultyCells > 0
        || withParts().anyMatch(part -> part.told(part.errors).findAny().isPresent());
  }

  public List<String> notices() {
    List<Diagnostic> all = Repeats.fold(withParts().flatMap(it -> it.told(it.notices)).toList());
    List<String> texts = texts(all);
    if (all.size() > MOST_LISTED) {
      texts.add("Only the first " + MOST_LISTED + " notices are listed.");
    }
    return List.copyOf(texts);
  }

  /** All but the errors, and nothing of the parts. */
  public ReadingNotes notes() {
    Stream<Diagnostic> silenced =
        Stream.concat(errors.stream(), notices.stream())
            .filter(this::isIgnored)
            .map(it -> it.saying(Text.quote(it.unread()) + " is listed in the setting ignore."));
    return new ReadingNotes(
        List.copyOf(sources),
        asNotes(told(notices)),
        asNotes(Stream.concat(silenced, remarks.stream())));
  }

  private static List<Note> asNotes(Stream<Diagnostic> diagnostics) {
    return Repeats.fold(diagnostics.toList()).stream()
        .map(each -> new Note(each.position().toString(), each.message(), each.details()))
        .toList();
  }

  public void throwIfErrors() {
    List<Diagnostic> all = whole.allErrors();
    if (!all.isEmpty()) {
      throw refusal(all, Words.count(all.size(), "error") + " in " + subject + ".");
    }
  }

  private List<Diagnostic> allErrors() {
    return Repeats.fold(withParts().flatMap(part -> part.told(part.errors)).toList());
  }

  private static BadInputException refusal(List<Diagnostic> errors, String summary) {
    return new BadInputException(String.join("\n", texts(errors)) + "\n" + summary);
  }

  private static List<String> texts(Collection<Diagnostic> diagnostics) {
    return new ArrayList<>(
        diagnostics.stream().limit(MOST_LISTED).map(Diagnostic::toString).toList());
  }
}
