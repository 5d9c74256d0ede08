package org.wardline.files.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.files.table.Cell;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Horizon;
import org.wardline.files.value.Text;
import org.wardline.planning.text.Words;

/** Reads the colours of a grid's cells by the codes table, and tells of those that it lacks. */
final class Fills {
  private record Unknown(Cell first, int count) {}

  private final Codes codes;
  private final DateSpan relevant;
  private final Map<String, Unknown> unknown = new LinkedHashMap<>();

  Fills(Codes codes, TablePeriod period) {
    this.codes = codes;
    Horizon horizon = period.horizon();
    this.relevant =
        period.past()
            ? horizon.past()
            : new DateSpan(horizon.period().first(), horizon.comingLeave().end());
  }

  /** What a cell says by its text and by its colour. A wish's colour is about the cell's shift. */
  List<Cell> contentsOf(DatedCell cell) {
    Cell content = cell.content();
    List<Cell> text = content.isEmpty() ? List.of() : List.of(content);
    Optional<List<DayMark>> meaning =
        cell.fill().isEmpty() ? Optional.of(List.of()) : codes.ofFill(cell.fill());
    if (meaning.isEmpty() && relevant.contains(cell.day())) {
      unknown.merge(
          cell.fill(),
          new Unknown(content, 1),
          (old, one) -> new Unknown(old.first(), old.count() + 1));
    }
    if (meaning.orElse(List.of()).isEmpty()) {
      return text;
    }
    String both = content.text() + " " + cell.fill();
    if (!content.isEmpty()
        && meaning.orElseThrow().stream().noneMatch(DayMark::leave)
        && codes.isReadable(both)) {
      return List.of(content.holding(both));
    }
    return Stream.concat(text.stream(), Stream.of(content.holding(cell.fill()))).toList();
  }

  void report() {
    unknown.forEach(
        (fill, cells) ->
            cells
                .first()
                .notice(
                    "%s is a colour that is not read, in %s. Give that code a meaning in the codes table, or the meaning nothing."
                        .formatted(Text.quote(fill), Words.count(cells.count(), "cell"))));
  }
}
