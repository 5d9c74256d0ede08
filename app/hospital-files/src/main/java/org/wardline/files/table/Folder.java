package org.wardline.files.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.files.sheet.CsvFile;
import org.wardline.files.sheet.Decoder;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.sheet.WorkbookFile;
import org.wardline.files.sheet.WorkbookFile.Tab;
import org.wardline.files.value.Spelling;
import org.wardline.files.value.Text;
import org.wardline.files.value.UnreadableException;

/**
 * The tables of a hospital or a ward. A table is a file with its name, or a sheet with its name in
 * any workbook.
 */
public final class Folder {
  /** The hidden sheet in which a form keeps the choices of its drop-downs. */
  public static final String CHOICES = "lists";

  private static final Set<String> PROSE = Set.of("readme", "notes", "help", "instructions");

  /** A text file, or with a tab, a worksheet. */
  private record Source(UserFile file, @Nullable Tab tab) {
    String name() {
      return tab == null ? file.stem() : tab.name();
    }

    FilePosition position() {
      return tab == null ? file.position() : new FilePosition(tab.sheet().source());
    }

    boolean isReadable() {
      return tab != null || file.isText();
    }
  }

  private interface FileReader<T> {
    T read() throws IOException;
  }

  private final String prefix;
  private final Diagnostics diagnostics;
  private final List<Source> sources = new ArrayList<>();
  private final List<UserFile> subfolders = new ArrayList<>();
  private final Set<Source> used = new LinkedHashSet<>();
  private final Set<String> absent = new LinkedHashSet<>();
  private boolean damaged;
  private Decoder decoder = Decoder.WITHOUT_HINTS;

  /** Messages put {@code prefix} before the name of a table that is missing. */
  public Folder(String prefix, List<UserFile> files, Diagnostics diagnostics) {
    this.prefix = prefix;
    this.diagnostics = diagnostics;
    for (UserFile file : files) {
      if (file.isWorkbook()) {
        Optional<List<Tab>> tabs =
            attempt(file, () -> WorkbookFile.read(file.path(), file.shown()));
        tabs.ifPresent(all -> all.forEach(tab -> sources.add(new Source(file, tab))));
        damaged |= tabs.isEmpty();
      } else if (file.isTabular()) {
        sources.add(new Source(file, null));
      } else if (file.isFolder()) {
        subfolders.add(file);
      }
    }
  }

  /** A file that is named on the command line. The currency, if any, hints at its code page. */
  public static Folder of(UserFile file, String currency, Diagnostics diagnostics) {
    Folder folder = new Folder("", List.of(file), diagnostics);
    folder.decodeWith(new Decoder(Optional.empty(), currency));
    return folder;
  }

  public void decodeWith(Decoder decoder) {
    this.decoder = decoder;
  }

  public Diagnostics diagnostics() {
    return diagnostics;
  }

  /** For a table that gave no rows: whether that may be because of an error already reported. */
  public boolean mayBeUnreadable(Layout layout) {
    return has(layout) && diagnostics.hasErrors();
  }

  /** True as well if the table may be in a workbook that could not be read. */
  private boolean has(Layout layout) {
    return damaged || holds(layout);
  }

  public boolean holds(Layout layout) {
    return !sourcesOf(layout).isEmpty();
  }

  public Optional<Table> required(Layout layout) {
    return table(requiredSheet(layout), layout);
  }

  public Optional<Table> optional(Layout layout) {
    return table(sheet(layout), layout);
  }

  /**
   * As {@link #optional}, for a name that people also give to notes of their own, such as agency. A
   * sheet with other headings is no error.
   */
  public Optional<Table> recognised(Layout layout) {
    List<Source> named = sourcesOf(layout);
    if (named.stream()
        .flatMap(source -> load(source).stream())
        .anyMatch(sheet -> Headings.mostAreIn(sheet, layout))) {
      return optional(layout);
    }
    String needed = layout.required().stream().map(Column::name).collect(Collectors.joining(", "));
    named.forEach(
        source ->
            diagnostics.unread(
                source.position(),
                source.name(),
                "This is not read: the %s table needs the columns %s."
                    .formatted(layout.name(), needed)));
    return Optional.empty();
  }

  public Optional<Sheet> requiredSheet(Layout layout) {
    if (!has(layout)) {
      diagnostics.error(
          new FilePosition(prefix + layout.name() + ".csv"),
          "This table is missing. Add the file, or a sheet named %s, with the columns %s."
              .formatted(layout.name(), String.join(", ", layout.headings())));
    }
    return only(layout);
  }

  /** Empty if the table is absent, blank or unreadable. */
  public Optional<Sheet> sheet(Layout layout) {
    return only(layout).filter(this::holdsSomething);
  }

  /**
   * As {@link #sheet}, for a table that may be a grid on several sheets. Those are in a workbook
   * with the table's name, or have a time after that name, as "requests January" has.
   */
  public List<Sheet> sheets(Layout layout, Predicate<Sheet> isGrid, Predicate<String> namesTime) {
    List<Source> named = sourcesOf(layout);
    boolean inOneFile = named.stream().map(Source::file).distinct().count() <= 1;
    boolean isList =
        named.stream()
            .map(Source::tab)
            .anyMatch(
                tab ->
                    tab != null
                        && Headings.areIn(tab.sheet(), layout)
                        && !isGrid.test(tab.sheet()));
    List<Source> candidates =
        matching(
            it ->
                named.contains(it)
                    ? it.isReadable() && !isOtherTable(it, layout)
                    : isPartOf(it, layout, named.isEmpty(), namesTime));
    List<Source> grids =
        !inOneFile || isList || (candidates.equals(named) && named.size() <= 1)
            ? List.of()
            : candidates.stream().filter(it -> peek(it).filter(isGrid).isPresent()).toList();
    boolean leavesOutTable =
        named.stream().anyMatch(it -> layout.isNamed(it.name()) && !grids.contains(it));
    return grids.isEmpty() || leavesOutTable
        ? sheet(layout).stream().toList()
        : grids.stream().flatMap(it -> load(it).stream()).toList();
  }

  private static boolean isOtherTable(Source source, Layout layout) {
    return UnreadTables.isOfWard(source.name()) && !layout.isNamed(source.name());
  }

  /** Beside the table's own file, another with a date in its name is likely an old copy. */
  private static boolean isPartOf(
      Source source, Layout layout, boolean orFile, Predicate<String> namesTime) {
    Predicate<String> isPart =
        name ->
            Text.fold(name)
                    .matches(
                        layout.name()
                            + "[ _(].*|"
                            + (source.tab() == null ? "" : layout.name() + "-.*"))
                && namesTime.test(name);
    if (source.tab() == null) {
      return orFile && source.isReadable() && isPart.test(source.name());
    }
    String stem = source.file().stem();
    return isData(source.tab())
        && !isOtherTable(source, layout)
        && (isPart.test(source.name())
            || (layout.isNamed(stem)
                ? namesTime.test(source.name())
                : orFile && isPart.test(stem)));
  }

  /** The text files whose names start with the prefix, in any letter case. */
  public List<Sheet> filesNamed(String start) {
    return matching(source -> source.file().isText() && Text.fold(source.name()).startsWith(start))
        .stream()
        .flatMap(source -> load(source).filter(this::holdsSomething).stream())
        .toList();
  }

  /** Every text file and worksheet that holds something, whatever its name. */
  public List<Sheet> allSheets() {
    return matching(Source::isReadable).stream()
        .flatMap(source -> load(source).stream())
        .filter(sheet -> !sheet.rows().isEmpty())
        .toList();
  }

  /** Call this last. It tells of the files and sheets that no reader asked for. */
  public void reportUnread(UnreadTables known) {
    for (Source source : matching(source -> !used.contains(source))) {
      String keyword = Text.keyword(source.name());
      Optional<String> meant =
          absent.contains(keyword) ? Optional.of(keyword) : Spelling.slipFor(keyword, absent);
      Tab tab = source.tab();
      boolean idle = tab != null && (tab.hidden() || tab.sheet().rows().isEmpty());
      if (meant.isPresent() && !source.isReadable()) {
        diagnostics.error(
            source.position(), "This format cannot be read. Save it as .xlsx or CSV.");
      } else if (meant.isPresent() && !idle) {
        diagnostics.error(
            source.position(), "There is no such table." + Spelling.didYouMean(meant.get()));
      } else if (!idle && !PROSE.contains(keyword)) {
        reportUnread(source, known);
      } else if (tab == null || !tab.name().equals(CHOICES)) {
        diagnostics.remark(source.position(), "Notes, and hidden or empty sheets, are not read.");
      }
    }
    subfolders.forEach(subfolder -> known.report(subfolder, diagnostics));
    // A ward is kept until all are read, and its workbooks need not be.
    sources.clear();
    used.clear();
  }

  private void reportUnread(Source source, UnreadTables known) {
    // The sheets of a workbook such as leave.xlsx may have any name.
    boolean wholeFile = used.stream().noneMatch(other -> other.file().equals(source.file()));
    String stem = source.file().stem();
    String name = wholeFile && known.objection(stem).isPresent() ? stem : source.name();
    known
        .objection(name)
        .ifPresentOrElse(
            objection -> diagnostics.unreadError(source.position(), name, objection),
            () ->
                diagnostics.unread(
                    source.position(), name, "This is not read: no table here has its name."));
  }

  private Optional<Table> table(Optional<Sheet> sheet, Layout layout) {
    return sheet
        .flatMap(present -> Table.of(present, layout, diagnostics))
        .map(table -> table.reportOtherColumns(index -> false));
  }

  private boolean holdsSomething(Sheet sheet) {
    if (sheet.rows().isEmpty()) {
      diagnostics.notice(
          new FilePosition(sheet.source()),
          "This table is empty. If it was exported, check that the export worked.");
    }
    return !sheet.rows().isEmpty();
  }

  private Optional<Sheet> only(Layout layout) {
    List<Source> found = sourcesOf(layout);
    used.addAll(found);
    if (found.isEmpty()) {
      absent.add(layout.name());
    } else if (found.size() > 1) {
      diagnostics.error(
          found.get(1).position(),
          "The %s table is also in %s. Keep one, and move the other out of the folder."
              .formatted(layout.name(), found.get(0).position()));
    }
    return found.size() == 1 ? load(found.get(0)) : Optional.empty();
  }

  private List<Source> sourcesOf(Layout layout) {
    List<Source> named = matching(it -> it.isReadable() && layout.isNamed(it.name()));
    if (named.stream()
        .anyMatch(source -> layout.isNamed(source.file().stem()) && source.tab() != null)) {
      return named;
    }
    // In a workbook with the table's name, such as staff.xlsx, the sheet may have any name.
    List<Source> tabs = matching(it -> layout.isNamed(it.file().stem()) && isData(it.tab()));
    List<Source> headed =
        tabs.stream()
            .filter(it -> it.tab() != null && Headings.areIn(it.tab().sheet(), layout))
            .toList();
    return Stream.concat(named.stream(), (headed.isEmpty() ? tabs : headed).stream()).toList();
  }

  private static boolean isData(@Nullable Tab tab) {
    return tab != null
        && !tab.hidden()
        && !tab.sheet().rows().isEmpty()
        && !PROSE.contains(Text.keyword(tab.name()));
  }

  private List<Source> matching(Predicate<Source> test) {
    return sources.stream().filter(test).toList();
  }

  private Optional<Sheet> load(Source source) {
    used.add(source);
    diagnostics.wasRead(source.position());
    Optional<Sheet> sheet = peek(source);
    sheet.ifPresent(it -> UnseenCells.report(it, diagnostics));
    return sheet;
  }

  /** Reads a source without taking it for a table. */
  private Optional<Sheet> peek(Source source) {
    UserFile file = source.file();
    Tab tab = source.tab();
    return tab != null
        ? Optional.of(tab.sheet())
        : attempt(
            file,
            () ->
                CsvFile.read(
                    file.path(),
                    file.shown(),
                    decoder,
                    it -> diagnostics.notice(file.position(), it)));
  }

  private <T> Optional<T> attempt(UserFile file, FileReader<T> reader) {
    try {
      // A pipe or a device would never end.
      if (!Files.isRegularFile(file.path())) {
        throw new NoSuchFileException(file.shown());
      }
      return Optional.of(reader.read());
    } catch (IOException failure) {
      diagnostics.error(file.position(), "The file cannot be opened. Check that you may read it.");
    } catch (UnreadableException unreadable) {
      diagnostics.error(file.position(), unreadable.reason());
    }
    return Optional.empty();
  }
}
