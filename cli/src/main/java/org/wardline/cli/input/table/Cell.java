package org.wardline.cli.input.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wardline.cli.input.value.Unreadable;

/**
 * One value. Reading it never throws: an unreadable value is reported at its place and comes back
 * empty, so that the reader goes on to find the other errors.
 */
public final class Cell {
  private final Row row;
  private final String heading;
  private final String help;
  private final String text;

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

  public Place place() {
    return new Place(row.place().file(), row.place().row(), heading);
  }

  /** The value, or empty for an empty cell. The parser throws {@link Unreadable}. */
  public <T> Optional<T> optional(Function<String, T> parser) {
    try {
      return isEmpty() ? Optional.empty() : Optional.of(parser.apply(text));
    } catch (Unreadable unreadable) {
      error(unreadable.reason());
      return Optional.empty();
    }
  }

  public <T> Optional<T> required(Function<String, T> parser) {
    if (isEmpty()) {
      error("The cell is empty. Fill it in. " + help);
    }
    return optional(parser);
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
    return Arrays.stream(text.split(text.contains("|") ? "\\|" : "[,;]"))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .distinct()
        .map(this::holding)
        .toList();
  }

  /** A part of this cell's text, or another wording of it, at the same place. */
  public Cell holding(String part) {
    return new Cell(row, heading, help, part);
  }

  public void error(String message) {
    row.spoil();
    row.findings().error(place(), message);
  }

  public void notice(String message) {
    row.findings().notice(place(), message);
  }
}
