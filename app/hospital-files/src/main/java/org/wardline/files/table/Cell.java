package org.wardline.files.table;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.value.Text;
import org.wardline.files.value.UnreadableException;

/**
 * One value. Reading it never throws: an unreadable value is reported at its position and comes
 * back empty, so that the reader goes on to find the other errors.
 */
public final class Cell {
  private static final Pattern FORMULA_ERROR = Pattern.compile("#(N/A|NAME\\?|[A-Z/0]+!|##+)");

  private final Row row;
  private final String heading;
  private final String help;
  private final String text;
  private boolean faulty;

  Cell(Row row, String heading, String help, String text) {
    this.row = row;
    this.heading = heading;
    this.help = help;
    this.text = text;
  }

  public String text() {
    return text;
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public FilePosition position() {
    return new FilePosition(row.position().file(), row.position().row(), heading);
  }

  /** The value, or empty for an empty cell. The parser throws {@link UnreadableException}. */
  public <T> Optional<T> optional(Function<String, T> parser) {
    try {
      checkCalculated();
      return isEmpty() ? Optional.empty() : Optional.of(parser.apply(text));
    } catch (UnreadableException unreadable) {
      error(unreadable.reason());
      return Optional.empty();
    }
  }

  /** The text of a cell that is only shown, so that nothing in it is worth an error. */
  public Optional<String> shown() {
    return Optional.of(text)
        .filter(
            it ->
                !it.isEmpty()
                    && !it.equals(Sheet.UNCALCULATED)
                    && !FORMULA_ERROR.matcher(it).matches());
  }

  public <T> Optional<T> required(Function<String, T> parser) {
    return filled().optional(parser);
  }

  /** Tells the user which of two possible dates this cell was taken for. */
  public void noticeReadAs(LocalDate day) {
    notice("%s is read as %s. If that is wrong, set date_order.".formatted(Text.quote(text), day));
  }

  /** This cell, after an error if it is empty. */
  public Cell filled() {
    if (isEmpty()) {
      error(("The cell is empty. Fill it in. " + help).strip());
    }
    return this;
  }

  private void checkCalculated() {
    if (text.equals(Sheet.UNCALCULATED)) {
      throw new UnreadableException(
          "This formula was saved without its result. Open the workbook in a spreadsheet and save it again.");
    }
    if (text.startsWith("#") && FORMULA_ERROR.matcher(text).matches()) {
      throw new UnreadableException(
          text, "is a spreadsheet's error. Repair the formula, or type the value.");
    }
  }

  /** The items of a list. Commas and semicolons part them too, unless a bar does. */
  public List<Cell> items() {
    return items(whole -> false);
  }

  /** As {@link #items()}, but text that is known as a whole is one item, whatever is in it. */
  public List<Cell> items(Predicate<String> known) {
    if (!isEmpty() && known.test(text)) {
      return List.of(this);
    }
    return Arrays.stream(text.contains("|") ? text.split("\\|") : text.replace(';', ',').split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .distinct()
        .map(this::holding)
        .toList();
  }

  /** A part of this cell's text, or another wording of it, at the same position. */
  public Cell holding(String part) {
    return new Cell(row, heading, help, part);
  }

  public void error(String message) {
    faulty = true;
    row.spoil();
    row.diagnostics().error(position(), message);
  }

  public boolean hasError() {
    return faulty;
  }

  public void notice(String message) {
    row.diagnostics().notice(position(), message);
  }
}
