package org.wardline.files.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.events.Duty;
import org.wardline.files.table.Cell;
import org.wardline.files.value.Spelling;
import org.wardline.files.value.Text;
import org.wardline.files.value.UnreadableException;

/**
 * Reads the grid's cells, each of which is one person's day.
 *
 * <p>Wardline writes a duty as "★ Day ⇄ charge", and then notes such as "was Night", "not given:
 * Night", "✕ Day, Night", "in another ward" or "Leave". People type "day" or "Day charge", and may
 * leave any of those marks around it. Names may hold spaces and signs, so every way to split the
 * text is tried.
 */
final class DayCells {
  static final String OFF = "off";

  private static final String LEAVE = "Leave";
  private static final String WISH_SIGNS = "★+○−✕";

  /** What may stand between names. ✕ is absent, because the shifts after it are not worked. */
  private static final Pattern FILLER =
      Pattern.compile("[-–—★+○−⇄ ,;:/|&().]|and\\b", Pattern.CASE_INSENSITIVE);

  private static final Pattern NO_SHIFT = Pattern.compile("(?i)(day )?off|leave");
  private static final int LONGEST_EDITED = 400;

  /** A regular expression would run out of stack on thousands of notes. */
  private static final int LONGEST_WRITTEN = 4_000;

  private final WardNames names;
  private final String writtenNotes;
  private final Pattern note;

  DayCells(WardNames names) {
    this.names = names;
    String shift =
        Stream.concat(names.shifts().all().stream(), Stream.of("any shift"))
            .sorted(Comparator.comparingInt(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "(?:", ")"));
    String anyNote =
        "(?:was %1$s|not given: %1$s|in another ward|not employed|✕ %1$s(?:, %1$s)*)"
            .formatted(shift);
    writtenNotes = "(?: " + anyNote + ")*";
    note = Pattern.compile(anyNote, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  /** The shifts that the cell gives. It is reported, and gives none, if it is not clear. */
  List<TypedShift> read(Cell cell, List<Duty> settled, boolean onLeave) {
    if (isUntouched(cell.text(), settled, onLeave)) {
      return settled.stream()
          .map(duty -> new TypedShift(names.label(duty.getShift()), Optional.of(duty.getTask())))
          .toList();
    }
    List<TypedShift> shifts = cell.optional(text -> parse(text, onLeave)).orElse(List.of());
    if (!onLeave
        && shifts.isEmpty()
        && Text.fold(cell.text()).endsWith(Text.fold(LEAVE))
        && !cell.hasError()) {
      cell.notice("This is read as a day without a shift. To record an absence, use --absent.");
    }
    return shifts;
  }

  private boolean isUntouched(String text, List<Duty> settled, boolean onLeave) {
    StringBuilder written = new StringBuilder();
    for (Duty duty : settled) {
      written.append(
          " [%s] %s(?: ⇄)? %s"
              .formatted(
                  WISH_SIGNS,
                  Pattern.quote(names.label(duty.getShift())),
                  Pattern.quote(duty.getTask())));
    }
    written.append(writtenNotes).append(onLeave ? " " + LEAVE : "");
    return text.length() <= LONGEST_WRITTEN
        && (" " + text).stripTrailing().matches(written.toString());
  }

  private List<TypedShift> parse(String text, boolean onLeave) {
    Set<List<TypedShift>> meanings =
        text.length() <= LONGEST_EDITED ? new Splitter(text, onLeave).from(0, true) : Set.of();
    if (meanings.size() == 1) {
      return meanings.iterator().next();
    }
    if (meanings.size() > 1) {
      throw new UnreadableException(
          text, "can be read in two ways. Write only the shift, a comma and the task.");
    }
    throw new UnreadableException(
        text,
        "is not clear. Write a shift (%s), with a task (%s) after it if you wish. For no shift, write off or empty the cell.%s"
            .formatted(
                String.join(", ", names.shifts().all()),
                String.join(", ", names.tasks().all()),
                Spelling.hint(text, names.shifts().all())));
  }

  /** Finds the meanings of one text. Two are enough to know that it is not clear. */
  private final class Splitter {
    private record Start(int at, boolean noShiftYet) {}

    private final String text;
    private final boolean onLeave;
    private final Map<Start, Set<List<TypedShift>>> known = new HashMap<>();

    Splitter(String text, boolean onLeave) {
      this.text = text;
      this.onLeave = onLeave;
    }

    Set<List<TypedShift>> from(int at, boolean noShiftYet) {
      Start start = new Start(at, noShiftYet);
      Set<List<TypedShift>> meanings = known.get(start);
      if (meanings == null) {
        meanings =
            at == text.length()
                ? Set.of(List.of())
                : search(at, noShiftYet).distinct().limit(2).collect(Collectors.toSet());
        known.put(start, meanings);
      }
      return meanings;
    }

    private Stream<List<TypedShift>> search(int at, boolean noShiftYet) {
      List<List<TypedShift>> meanings = new ArrayList<>();
      for (int end : wordEnds(at)) {
        String words = text.substring(at, end);
        Optional<String> shift = names.shifts().find(words);
        if (shift.isPresent()) {
          meanings.addAll(startingWith(shift.get(), end));
        } else if (note.matcher(words).matches()
            ? !continuesList(words, end)
            : onLeave && words.equalsIgnoreCase(LEAVE)) {
          meanings.addAll(from(end, noShiftYet));
        } else if (noShiftYet
            && NO_SHIFT.matcher(words).matches()
            && from(end, true).contains(List.of())) {
          meanings.add(List.of());
        }
      }
      if (meanings.isEmpty() && afterFiller(at) > at) {
        meanings.addAll(from(afterFiller(at), noShiftYet));
      }
      return meanings.stream();
    }

    /** In "✕ Day, Night", both shifts belong to the note. */
    private boolean continuesList(String words, int end) {
      return text.startsWith(", ", end)
          && wordEnds(end).stream()
              .anyMatch(later -> note.matcher(words + text.substring(end, later)).matches());
    }

    private List<List<TypedShift>> startingWith(String shift, int shiftEnd) {
      List<List<TypedShift>> meanings =
          new ArrayList<>(join(new TypedShift(shift, Optional.empty()), shiftEnd));
      for (int at = shiftEnd, before = -1; at > before; before = at, at = afterFiller(at)) {
        for (int end : wordEnds(at)) {
          Optional<String> task = names.tasks().find(text.substring(at, end));
          if (task.isPresent()) {
            meanings.addAll(join(new TypedShift(shift, task), end));
          }
        }
      }
      return meanings;
    }

    private List<List<TypedShift>> join(TypedShift first, int end) {
      return from(end, false).stream()
          .filter(rest -> rest.stream().noneMatch(other -> other.shift().equals(first.shift())))
          .map(rest -> Stream.concat(Stream.of(first), rest.stream()).toList())
          .toList();
    }

    private int afterFiller(int at) {
      Matcher filler = FILLER.matcher(text).region(at, text.length());
      return filler.lookingAt() ? filler.end() : at;
    }

    /** Where a name that starts here could end: anywhere but inside a word. */
    private List<Integer> wordEnds(int at) {
      return IntStream.rangeClosed(at + 1, text.length())
          .filter(end -> end == text.length() || !isInWord(end - 1) || !isInWord(end))
          .boxed()
          .toList();
    }

    private boolean isInWord(int at) {
      return Character.isLetterOrDigit(text.charAt(at));
    }
  }
}
