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

/**
 * Sheets as dated cells by person. This needs to know nothing of a ward's staff, shifts or codes.
 * If any day is in doubt, an error is reported, and there are no blocks.
 *
 * @param omissions what was set aside. No notice has been given of it
 */
public record DatedGrid(List<DatedBlock> blocks, List<Omission> omissions) {
  /** The rows under one set of headings. */
  public record DatedBlock(List<LocalDate> days, List<GridRow> rows) {}

  /** Whether a sheet has headings of days, across or down. */
  public static boolean isGrid(Sheet sheet, TablePeriod period, Predicate<String> isPerson) {
    return !BlockFinder.find(GridSheet.of(sheet, new Diagnostics()), isPerson, period).isEmpty();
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

  /** Last month's sheet is often copied, and its title changed while its dates are not. */
  private static void checkTitles(Map<BlockDays, Dating> dated) {
    Map<Sheet, List<Dating>> bySheet = new HashMap<>();
    dated.forEach(
        (block, way) ->
            bySheet
                .computeIfAbsent(block.block().sheet().sheet(), key -> new ArrayList<>())
                .add(way));
    Set<Sheet> opened = new HashSet<>();
    dated.forEach(
        (block, way) -> {
          Sheet sheet = block.block().sheet().sheet();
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
