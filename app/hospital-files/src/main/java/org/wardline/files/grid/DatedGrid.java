package org.wardline.files.grid;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.FilePosition;
import org.wardline.files.value.DateOrder;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Horizon;
import org.wardline.files.value.Language;

/**
 * Sheets as dated cells by person. This needs to know nothing of a ward's staff, shifts or codes.
 * If any day is in doubt, an error is reported, and there are no blocks.
 *
 * @param omissions what was set aside. No notice has been given of it
 */
public record DatedGrid(List<DatedBlock> blocks, List<Omission> omissions) {
  /** The rows under one set of headings. */
  public record DatedBlock(List<LocalDate> days, List<GridRow> rows) {}

  /**
   * How a grid is headed.
   *
   * @param simple whether one row across, repeated or not, heads each column with a weekday or a
   *     date
   */
  public record Shape(boolean simple, boolean weekdaysOnly) {}

  /** Empty if the sheet has no headings of days, across or down. */
  public static Optional<Shape> shapeOf(
      Sheet sheet, TablePeriod period, Predicate<String> isPerson) {
    List<Block> blocks = BlockFinder.find(GridSheet.of(sheet, new Diagnostics()), isPerson, period);
    List<HeadingRow> lowest = blocks.stream().map(block -> block.headings().lowest()).toList();
    boolean simple =
        blocks.stream().noneMatch(block -> block.sheet().turned())
            && lowest.stream().map(HeadingRow::days).distinct().count() == 1
            && lowest.get(0).days().values().stream()
                .allMatch(day -> day.hasMonth() || !day.hasNumber());
    boolean weekdaysOnly =
        blocks.size() == 1
            && blocks.get(0).headings().rows().stream().noneMatch(HeadingRow::hasNumbers);
    return blocks.isEmpty() ? Optional.empty() : Optional.of(new Shape(simple, weekdaysOnly));
  }

  /** Whether the name of a file or a tab has a month, a week or a year in it. */
  public static boolean speaksOfTime(String name, TablePeriod period) {
    return new Title(List.of(List.of(Title.ofName(name))), List.of(Language.USUAL), period)
        .speaksOfTime();
  }

  /**
   * Reads the sheets of one table. Empty if none of them is a grid.
   *
   * @param isPerson knows some of the people or none. It tells a nurse called June from a title
   */
  public static Optional<DatedGrid> read(
      List<Sheet> sheets, TablePeriod period, Predicate<String> isPerson, Diagnostics diagnostics) {
    return read(sheets, period, isPerson, false, diagnostics);
  }

  /**
   * Reads a roster of any time. What it leaves open is taken to be shortly before {@code today}.
   */
  public static Optional<DatedGrid> readAnyTime(
      List<Sheet> sheets, LocalDate today, @Nullable DateOrder order, Diagnostics diagnostics) {
    return read(
        sheets,
        new TablePeriod(new Horizon(DateSpan.weekFrom(today), 0), true, order),
        text -> false,
        true,
        diagnostics);
  }

  private static Optional<DatedGrid> read(
      List<Sheet> sheets,
      TablePeriod period,
      Predicate<String> isPerson,
      boolean anyTime,
      Diagnostics diagnostics) {
    List<Omission> omissions = new ArrayList<>();
    List<BlockDays> all = new ArrayList<>();
    boolean anyGrid = false;
    for (Sheet sheet : sheets) {
      List<Block> blocks = BlockFinder.find(GridSheet.of(sheet, diagnostics), isPerson, period);
      Dates dates = datesOf(blocks, period);
      List<BlockDays> days =
          blocks.stream()
              .map(block -> new BlockDays(block, dates, period, block == blocks.get(0)))
              .toList();
      anyGrid |= !blocks.isEmpty();
      if (days.stream().allMatch(DatedGrid::isEmptyForm)) {
        omissions.add(
            new Omission(
                new FilePosition(sheet.source()),
                "",
                blocks.isEmpty() ? "a sheet that is no grid" : "an empty form"));
      } else {
        all.addAll(days);
      }
    }
    Map<BlockDays, Dating> dated = TableDating.of(all, period, anyTime);
    checkTitles(dated);
    checkCopies(dated);
    List<DatedBlock> blocks =
        dated.entrySet().stream()
            .map(it -> new BlockRows(it.getKey(), it.getValue(), omissions).read())
            .toList();
    return anyGrid ? Optional.of(new DatedGrid(blocks, omissions)) : Optional.empty();
  }

  public List<GridRow> rows() {
    return blocks.stream().flatMap(block -> block.rows().stream()).toList();
  }

  private static boolean isEmptyForm(BlockDays block) {
    return block.block().isBlank()
        && !block.title().speaksOfTime()
        && !block.any(DayHeading::hasMonth);
  }

  /** Unless it is stated, the order of day and month is the one in which most headings follow. */
  private static Dates datesOf(List<Block> blocks, TablePeriod period) {
    List<String> texts =
        blocks.stream()
            .flatMap(block -> block.headings().rows().stream())
            .flatMap(row -> row.days().values().stream())
            .map(DayHeading::digits)
            .filter(text -> !text.isEmpty())
            .toList();
    return period.datesInSequence(texts);
  }

  /** Of a sheet and its copy, nobody can tell which one holds. */
  private static void checkCopies(Map<BlockDays, Dating> dated) {
    Map<List<Object>, Block> firstWith = new HashMap<>();
    dated.forEach(
        (days, way) -> {
          Block block = days.block();
          Set<Block> compared = new HashSet<>();
          for (String person : block.isBlank() ? Set.<String>of() : block.people()) {
            Block first =
                firstWith.computeIfAbsent(List.of(way.first(), way.last(), person), key -> block);
            if (first.sheet().original() != block.sheet().original()
                && compared.add(first)
                && 2 * block.people().stream().filter(first.people()::contains).count()
                    > block.people().size()) {
              block
                  .corner()
                  .error(
                      "The days %s are also in %s, for the same people. Keep one, and hide or remove the other."
                          .formatted(way, first.sheet().original().source()));
              return;
            }
          }
        });
  }

  /** Last month's sheet is often copied, and its title changed while its dates are not. */
  private static void checkTitles(Map<BlockDays, Dating> dated) {
    Map<Sheet, List<Dating>> bySheet = new HashMap<>();
    dated.forEach(
        (block, way) ->
            bySheet
                .computeIfAbsent(block.block().sheet().original(), key -> new ArrayList<>())
                .add(way));
    Set<Sheet> opened = new HashSet<>();
    dated.forEach(
        (block, way) -> {
          Sheet sheet = block.block().sheet().original();
          // The first title may be that of the whole sheet.
          List<Dating> under =
              opened.add(sheet) ? bySheet.getOrDefault(sheet, List.of()) : List.of(way);
          if (!block.block().isBlank()
              && under.stream().flatMap(Dating::days).noneMatch(block.title()::allows)) {
            block
                .block()
                .corner()
                .error(
                    "The title %s does not agree with the dates under it, %s. Correct one."
                        .formatted(block.title(), way));
          }
        });
  }
}
