package org.wardline.files.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardline.events.Preference;
import org.wardline.events.Shift;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.value.Keywords;
import org.wardline.files.value.Names;
import org.wardline.files.value.Spelling;
import org.wardline.files.value.Text;
import org.wardline.files.value.UnreadableException;

/** What may be written about a day: shifts, preferences, leave, and a ward's codes for them. */
public final class Codes {
  private static final Column CODE =
      Column.required("code", "What the ward writes, such as N or AL.");
  public static final Column MEANING =
      Column.required("meaning", "A shift, a preference, both (Night refuse), leave or off.");
  public static final Layout LAYOUT = new Layout("codes", CODE, MEANING);

  public static final Keywords<DayMark> WORDS =
      new Keywords<DayMark>("a preference")
          .with(DayMark.wish("", Preference.ASK), "ask", "dark green", "ירוק כהה")
          .with(DayMark.wish("", Preference.LIKE), "like", "light green", "ירוק בהיר")
          .with(DayMark.wish("", Preference.NEUTRAL), "neutral", "blue", "כחול")
          .with(DayMark.wish("", Preference.DISLIKE), "dislike", "yellow", "צהוב")
          .with(DayMark.wish("", Preference.REFUSE), "refuse", "red", "אדום", "off", "day off")
          .with(DayMark.LEAVE, "leave", "annual leave", "vacation", "sick", "sick leave", "חופשה");

  /** Wards write these for absence and leave, so they are never taken as a shift's initial. */
  private static final String NO_INITIALS = "ahlorsvxחמ";

  private static final Set<String> WHOLE_DAY = Set.of("all", "allday", "wholeday");

  /** In a column or row for one shift, this says that it is worked. */
  public static final Pattern TICK = Pattern.compile("(?i)[x1✓✔]|yes");

  private final Names shifts;
  private final ShiftHours hours;
  private final Names codes = new Names("a code", "");
  private final Map<String, List<DayMark>> meanings = new HashMap<>();
  private final Map<String, Optional<List<DayMark>>> known = new HashMap<>();
  private final Map<String, Optional<List<DayMark>>> knownQuietly = new HashMap<>();
  private final List<Codes> outer;
  private final Map<String, String> guessedInitials = new HashMap<>();

  /** The codes of the whole hospital. */
  public Codes(Folder folder, Names shifts, List<Shift> hours) {
    this(folder, shifts, hours, List.of());
  }

  /** A ward's codes, which go before the hospital's. */
  public Codes(Folder folder, Names shifts, List<Shift> hours, Codes hospital) {
    this(folder, shifts, hours, List.of(hospital));
  }

  private Codes(Folder folder, Names shifts, List<Shift> hours, List<Codes> outer) {
    this.shifts = shifts;
    this.hours = new ShiftHours(hours);
    this.outer = outer;
    folder.optional(LAYOUT).ifPresent(table -> table.rows().forEach(this::add));
  }

  private void add(Row row) {
    List<DayMark> meaning = read(row.get(MEANING).filled());
    // An empty cell with a colour stands for that colour.
    Cell written = row.get(CODE).isEmpty() ? row.get(CODE).holding(row.fill(CODE)) : row.get(CODE);
    written
        .required(Text::name)
        .ifPresent(
            code -> {
              codes.define(code);
              if (!meanings.computeIfAbsent(code, key -> meaning).equals(meaning)) {
                row.get(CODE).error(Text.quote(code) + " has two meanings. Keep one.");
              }
            });
    known.clear();
  }

  /** What a cell says. It is reported if it cannot be read. */
  public List<DayMark> read(Cell cell) {
    List<DayMark> marks =
        cell.optional(text -> find(text).orElseThrow(() -> unknown(text))).orElse(List.of());
    guessedInitials.forEach(
        (initial, shift) ->
            cell.notice(
                "%s is read as %s. If that is wrong, give its meaning in the codes table."
                    .formatted(Text.quote(initial), shift)));
    guessedInitials.clear();
    return marks;
  }

  /** The shift that a cell names, or an empty name for the whole day. */
  public String shiftIn(Cell cell) {
    if (isShift(cell.text())) {
      return read(cell).get(0).shift();
    }
    return WHOLE_DAY.contains(Text.keyword(cell.text()))
        ? ""
        : cell.optional(shifts::parse).orElse("");
  }

  /**
   * The shifts from which an entry gives leave, where an empty name is the whole day. Nothing is
   * reported, so this suits days of which only the leave counts.
   */
  public List<String> leaveIn(DayEntry entry) {
    String about = entry.shift().text();
    List<DayMark> leave = quietly(entry.content().text()).stream().filter(DayMark::leave).toList();
    if (about.isEmpty() || WHOLE_DAY.contains(Text.keyword(about))) {
      return leave.stream().map(DayMark::shift).toList();
    }
    return leave.isEmpty()
        ? List.of()
        : quietly(about).stream().filter(DayMark::isShift).map(DayMark::shift).toList();
  }

  /** What a text says, or nothing if it cannot be read. Nothing is reported. */
  public List<DayMark> quietly(String text) {
    Set<String> untold = Set.copyOf(guessedInitials.keySet());
    List<DayMark> marks =
        knownQuietly.computeIfAbsent(text, new Phrases(this::word)::parse).orElse(List.of());
    guessedInitials.keySet().retainAll(untold);
    return marks;
  }

  /** What the codes tables say that a colour means. */
  Optional<List<DayMark>> ofFill(String fill) {
    return code(fill, false);
  }

  public boolean isShift(String text) {
    return !text.isEmpty()
        && find(text).filter(marks -> marks.size() == 1 && marks.get(0).isShift()).isPresent();
  }

  public boolean isReadable(String text) {
    return find(text).isPresent();
  }

  /** As {@link #read}, for a shift that is worked, which a {@link #TICK} may say. */
  public List<DayMark> worked(DayEntry entry) {
    String about = shiftIn(entry.shift());
    Cell content = entry.content().filled();
    boolean ticked =
        !about.isEmpty() && TICK.matcher(content.text()).matches() && !isReadable(content.text());
    List<DayMark> marks = ticked ? List.of(DayMark.shift(about)) : read(content);
    return marks.stream()
        .map(mark -> mark.shift().isEmpty() ? mark.forShift(about) : mark)
        .toList();
  }

  private Optional<List<DayMark>> find(String text) {
    return known.computeIfAbsent(text, new Phrases(this::word)::parse);
  }

  private Optional<List<DayMark>> code(String text, boolean exactly) {
    return Stream.concat(Stream.of(this), outer.stream())
        .flatMap(
            table ->
                table
                    .codes
                    .find(text)
                    .filter(it -> !exactly || it.equals(text))
                    .map(table.meanings::get)
                    .stream())
        .findFirst();
  }

  /** A spelling that is exactly right goes first, so m may be leave while M is a shift. */
  private Optional<List<DayMark>> word(String text) {
    return code(text, true)
        .or(() -> shifts.all().contains(text) ? Optional.empty() : code(text, false))
        .or(() -> shifts.find(text).map(shift -> List.of(DayMark.shift(shift))))
        .or(() -> text.matches("(?s).*[?!].*") ? Optional.empty() : WORDS.find(text).map(List::of))
        .or(
            () ->
                Text.fold(text).matches("-+|\\.|nothing")
                    ? Optional.of(List.of())
                    : Optional.empty())
        .or(
            () ->
                hours
                    .find(text)
                    .or(() -> byInitial(text))
                    .map(shift -> List.of(DayMark.shift(shift))))
        .or(() -> Optional.of(List.of(DayMark.shift(text))).filter(any -> !shifts.isComplete()));
  }

  private Optional<String> byInitial(String text) {
    String letter = Text.fold(text);
    if (!letter.matches("\\p{L}") || NO_INITIALS.contains(letter)) {
      return Optional.empty();
    }
    List<String> fitting =
        shifts.all().stream().filter(it -> Text.fold(it).startsWith(letter)).toList();
    Optional<String> shift = fitting.stream().filter(it -> fitting.size() == 1).findFirst();
    shift.ifPresent(it -> guessedInitials.put(text, it));
    return shift;
  }

  private UnreadableException unknown(String text) {
    Optional<String> ofHours = hours.complaint(text);
    if (ofHours.isPresent()) {
      return new UnreadableException(text, ofHours.get());
    }
    if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
      return new UnreadableException(
          text,
          "is a date, and no shift. A spreadsheet makes one of hours such as 7-15. Write them like 07:00-15:00.");
    }
    List<String> words = new ArrayList<>(shifts.all());
    words.addAll(WORDS.spellings());
    words.addAll(codes.all());
    String hint =
        Text.keyword(text).equals("green")
            ? " Write dark green or light green."
            : Spelling.hint(text, words);
    return new UnreadableException(
        text,
        "is not a shift, a preference or a code."
            + (hint.isEmpty()
                ? " Write a shift or one of %s, or give its meaning in the codes table."
                    .formatted(String.join(", ", WORDS.words()))
                : hint));
  }
}
