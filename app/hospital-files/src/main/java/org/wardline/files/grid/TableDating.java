package org.wardline.files.grid;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.files.table.Cell;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.UnreadableException;
import org.wardline.negotiation.week.Week;

/**
 * Dates the blocks of one table together. Blocks follow one another, so a block that names its
 * month dates the others. The period decides only what is then still open, and only if just one way
 * meets it.
 */
final class TableDating {
  private static final String REMEDY = " Correct that, or write whole dates over the columns.";
  private static final int HALF_A_YEAR = 183;

  /** A month without a year that is this close to the period is hardly that of another year. */
  private static final int NEAR_DAYS = 100;

  private final List<BlockDatings> blocks;
  private final TablePeriod period;
  private final boolean anyTime;
  private final Cell corner;

  private TableDating(List<BlockDatings> blocks, TablePeriod period, boolean anyTime) {
    this.blocks = blocks;
    this.period = period;
    this.anyTime = anyTime;
    this.corner = blocks.get(0).evidence().block().corner();
  }

  /**
   * The days of each block. If they are not sure, there is an error, and none is dated.
   *
   * @param anyTime whether the table may well miss the period
   */
  static Map<BlockDays, Dating> of(List<BlockDays> all, TablePeriod period, boolean anyTime) {
    List<BlockDatings> blocks = new ArrayList<>();
    boolean sound = all.stream().allMatch(BlockDays::isSound);
    for (BlockDays block : sound ? all : List.<BlockDays>of()) {
      BlockDatings ways = new BlockDatings(block, period);
      Optional<String> fault = ways.fault();
      if (fault.isEmpty()) {
        blocks.add(ways);
      } else if (!block.block().isBlank()) {
        block.block().corner().error(fault.get() + REMEDY);
        sound = false;
      }
    }
    Map<BlockDays, Dating> dated = new LinkedHashMap<>();
    if (sound
        && !blocks.stream().allMatch(it -> it.evidence().block().isBlank() && !it.isWhole())) {
      TableDating table = new TableDating(blocks, period, anyTime);
      try {
        List<Dating> chosen = table.choose();
        IntStream.range(0, chosen.size())
            .forEach(i -> dated.put(blocks.get(i).evidence(), chosen.get(i)));
      } catch (UnreadableException unsure) {
        table.corner.error(unsure.reason());
      }
    }
    return dated;
  }

  private List<Dating> choose() {
    if (blocks.stream().allMatch(BlockDatings::isWhole)) {
      return blocks.stream().map(block -> block.fitting().get(0)).toList();
    }
    if (anyTime
        && blocks.stream()
            .noneMatch(it -> it.isLocated() || it.evidence().any(DayHeading::hasWeekday))) {
      throw new UnreadableException(
          "These numbers could be the days of any month. Name the month and the year in a title above.");
    }
    List<List<Dating>> ways = ways();
    if (blocks.stream().noneMatch(block -> block.isNumbered() || block.isLocated())) {
      ways = ofWeekdays(ways);
    }
    List<List<Dating>> meeting = ways.stream().filter(this::meetsPeriod).toList();
    if (period.past()) {
      meeting = preferring(meeting, this::isPast);
    }
    if (meeting.size() > 1) {
      throw new UnreadableException(
          "These days could be %s or %s. Name the month and the year in a title above, or write whole dates."
              .formatted(range(meeting.get(0)), range(meeting.get(1))));
    }
    if (meeting.isEmpty()) {
      return missing(ways);
    }
    // Empty columns up to the 31st may be a form for any month, or the sheet of a longer one.
    if (blocks.stream().noneMatch(BlockDatings::isLocated)
        && days(meeting.get(0)).count()
            < blocks.stream().mapToInt(it -> it.evidence().days().size()).sum()) {
      noticeReadAs(meeting.get(0));
    }
    return meeting.get(0);
  }

  private void noticeReadAs(List<Dating> way) {
    corner.notice(
        "These days are read as %s. If that is wrong, write whole dates over the columns."
            .formatted(range(way)));
  }

  /** Every way to date all the blocks: in their order, newest first, or each by its own month. */
  private List<List<Dating>> ways() {
    List<List<Dating>> ways = sequences(blocks);
    if (ways.isEmpty()) {
      ways = sequences(reversed(blocks)).stream().map(TableDating::reversed).toList();
    }
    if (!ways.isEmpty()) {
      return ways;
    }
    List<Dating> each = new ArrayList<>();
    for (BlockDatings block : blocks) {
      List<Dating> near =
          block.fitting().stream()
              .filter(
                  it -> block.fitting().size() == 1 || it.distanceTo(period.firstDay()) < NEAR_DAYS)
              .toList();
      if (!block.isLocated() || near.size() != 1) {
        throw new UnreadableException(
            "The days of the grid in %s do not follow from those of the others. Name the month and the year above each grid, or write whole dates."
                .formatted(block.evidence().block().corner().position()));
      }
      each.add(near.get(0));
    }
    return List.of(each);
  }

  private static List<List<Dating>> sequences(List<BlockDatings> inOrder) {
    List<List<Dating>> ways =
        inOrder.get(0).fitting().stream()
            .<List<Dating>>map(first -> new ArrayList<>(List.of(first)))
            .toList();
    for (int i = 1; i < inOrder.size(); i++) {
      BlockDatings block = inOrder.get(i);
      boolean located = block.isLocated();
      boolean otherTeam = !located && isOtherTeam(inOrder.get(i - 1).evidence(), block.evidence());
      List<List<Dating>> longer = new ArrayList<>();
      for (List<Dating> way : ways) {
        Dating before = way.get(way.size() - 1);
        block.fitting().stream()
            .filter(
                next ->
                    otherTeam
                        ? next.first().equals(before.first())
                        : follows(next, before, located))
            .findFirst()
            .ifPresent(
                next -> {
                  way.add(next);
                  longer.add(way);
                });
      }
      ways = longer;
    }
    return ways;
  }

  private static boolean follows(Dating next, Dating before, boolean located) {
    long step = ChronoUnit.DAYS.between(before.last(), next.first());
    return located
        ? !next.first().isBefore(before.first()) && step < HALF_A_YEAR
        : step >= 1 && step <= BlockDatings.LONGEST_STEP;
  }

  /** The same headings over other people are for the same days. */
  private static boolean isOtherTeam(BlockDays before, BlockDays next) {
    return !next.title().speaksOfTime()
        && !next.block().people().isEmpty()
        && !before.block().people().isEmpty()
        && before.days().stream()
            .map(day -> day.heading().withoutMonth())
            .toList()
            .equals(next.days().stream().map(BlockDays.Day::heading).toList())
        && Collections.disjoint(before.block().people(), next.block().people());
  }

  /**
   * Weekdays alone lie within the period, and cover a long one. In history, they end on its eve.
   */
  private List<List<Dating>> ofWeekdays(List<List<Dating>> ways) {
    DateSpan focus = period.focus();
    List<List<Dating>> within =
        ways.stream()
            .filter(
                way ->
                    period.past() ? focus.contains(last(way)) : days(way).allMatch(focus::contains))
            .filter(
                way ->
                    focus.length() == Week.DAYS || days(way).distinct().count() == focus.length())
            .toList();
    if (within.isEmpty() && focus.length() > Week.DAYS) {
      throw new UnreadableException(
          "Weekdays alone do not say which days of %s are meant. Write whole dates over the columns."
              .formatted(needed()));
    }
    if (!within.isEmpty()
        && (blocks.size() > 1
            || !period.past()
            || within.get(0).get(0).length() == blocks.get(0).evidence().days().size())) {
      return within;
    }
    Optional<Dating> week =
        blocks
            .get(0)
            .eachOnce(focus)
            .filter(
                any ->
                    ways.stream()
                        .allMatch(
                            way ->
                                way.stream()
                                    .allMatch(it -> it.first().equals(way.get(0).first()))));
    if (week.isEmpty() && within.isEmpty()) {
      throw blocks.get(0).evidence().title().speaksOfTime()
              && ways.stream().noneMatch(this::meetsPeriod)
          ? otherTime(nearest(ways))
          : new UnreadableException(
              "These headings fit no days near the period being planned. Write whole dates over the columns.");
    }
    return week.map(it -> List.of(Collections.nCopies(blocks.size(), it))).orElse(within);
  }

  /** A history that is kept by the month says the most by where its entries stop. */
  private boolean meetsPeriod(List<Dating> way) {
    boolean byEntries = period.past() && blocks.stream().noneMatch(BlockDatings::isLocated);
    return (byEntries ? filledDays(way) : days(way)).anyMatch(period.focus()::contains);
  }

  private boolean isPast(List<Dating> way) {
    return filledDays(way).allMatch(period.firstDay()::isAfter);
  }

  private List<Dating> nearest(List<List<Dating>> ways) {
    return Collections.min(
        preferring(ways, way -> !period.past() || isPast(way)),
        Comparator.comparingLong(
            way ->
                way.stream()
                    .mapToLong(it -> it.distanceTo(period.firstDay()))
                    .min()
                    .orElseThrow()));
  }

  /** The table misses the period. That is no fault only if its dates are beyond doubt. */
  private List<Dating> missing(List<List<Dating>> ways) {
    List<Dating> way = nearest(ways);
    boolean located = blocks.stream().anyMatch(BlockDatings::isLocated);
    boolean near = way.stream().anyMatch(it -> it.distanceTo(period.firstDay()) <= HALF_A_YEAR);
    if (near
        && blocks.stream()
            .allMatch(
                block ->
                    block.evidence().all(DayHeading::hasMonth)
                        && block.evidence().block().headings().finest().hasMonths())) {
      return way;
    }
    if (anyTime
        && blocks.stream()
            .allMatch(it -> it.isLocated() && !it.evidence().title().years().isEmpty())) {
      return way;
    }
    boolean coming =
        blocks.get(0).isNumbered()
            && days(way).count() < Dating.SHORTEST_MONTH
            && days(way).anyMatch(period::isComing);
    if (anyTime || coming || (period.past() && located && near && isPast(way))) {
      noticeReadAs(way);
      return way;
    }
    throw blocks
        .get(0)
        .disagreement()
        .filter(any -> blocks.size() == 1)
        .map(it -> new UnreadableException(it + REMEDY))
        .orElseGet(() -> otherTime(way));
  }

  private UnreadableException otherTime(List<Dating> way) {
    Title title = blocks.get(0).evidence().title();
    String what =
        title.speaksOfTime() && blocks.size() == 1
            ? "The title names another time than the days that are needed, %s: %s makes these days %s."
                .formatted(needed(), title, range(way))
            : "These headings fit no days that are needed, %s. The closest are %s."
                .formatted(needed(), range(way));
    return new UnreadableException(
        what
            + " Correct that, or add a grid for the period. If this one is for other days, remove it, or write whole dates over the columns.");
  }

  private Stream<LocalDate> filledDays(List<Dating> way) {
    return IntStream.range(0, way.size())
        .boxed()
        .flatMap(
            block -> {
              List<BlockDays.Day> days = blocks.get(block).evidence().days();
              return IntStream.range(0, days.size())
                  .filter(i -> days.get(i).filled())
                  .mapToObj(way.get(block)::day)
                  .flatMap(Optional::stream);
            });
  }

  private String needed() {
    return period.focus().first() + " to " + period.focus().last();
  }

  private static Stream<LocalDate> days(List<Dating> way) {
    return way.stream().flatMap(Dating::days);
  }

  private static LocalDate last(List<Dating> way) {
    return Collections.max(way.stream().map(Dating::last).toList());
  }

  private static String range(List<Dating> way) {
    return Collections.min(way.stream().map(Dating::first).toList()) + " to " + last(way);
  }

  private static <T> List<T> preferring(List<T> all, Predicate<T> test) {
    return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
  }

  private static <T> List<T> reversed(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }
}
