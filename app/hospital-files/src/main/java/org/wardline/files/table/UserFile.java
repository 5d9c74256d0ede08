package org.wardline.files.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardline.files.value.Text;

/**
 * A file or folder among the user's.
 *
 * @param shown its path within the hospital's folder, as messages give it
 * @param name the file's name, or the one that it is read under
 */
public record UserFile(Path path, String shown, String name) {
  private static final Pattern HIDDEN = Pattern.compile("[.~]|__MACOSX");
  private static final Pattern EXTENSION = Pattern.compile("(?i)(\\.csv|\\.xlsx)?\\.[^.]*$");
  private static final Set<String> TEXT = Set.of("csv", "tsv", "txt");
  private static final Set<String> WORKBOOK = Set.of("xlsx", "xlsm");
  private static final Set<String> OTHER_SPREADSHEET = Set.of("xls", "xlsb", "ods", "numbers");

  public UserFile(Path path, String shown) {
    this(path, shown, nameOf(path));
  }

  /** What a folder holds, by name, less hidden files and the locks of open workbooks. */
  public List<UserFile> entries(Diagnostics diagnostics) {
    try (Stream<Path> entries = Files.list(path)) {
      return entries
          .sorted()
          .filter(entry -> !HIDDEN.matcher(entry.getFileName().toString()).lookingAt())
          .map(entry -> new UserFile(entry, (shown.isEmpty() ? "" : shown + "/") + nameOf(entry)))
          .toList();
    } catch (IOException | UncheckedIOException failure) {
      diagnostics.error(
          new FilePosition(shown.isEmpty() ? path.toString() : shown),
          "The folder cannot be opened. Check that you may read it.");
      return List.of();
    }
  }

  /** The name without its extension, or without two if Windows hid the first from the user. */
  public String stem() {
    return EXTENSION.matcher(name).replaceFirst("");
  }

  /** A name as someone typed it, less its extension if that is a table's. */
  static String stemOfTable(String name) {
    int dot = name.lastIndexOf('.');
    String extension = name.substring(dot + 1).toLowerCase(Locale.ROOT);
    boolean ofTable =
        Stream.of(TEXT, WORKBOOK, OTHER_SPREADSHEET).anyMatch(it -> it.contains(extension));
    return dot > 0 && ofTable ? name.substring(0, dot) : name;
  }

  public boolean isFolder() {
    return Files.isDirectory(path);
  }

  public boolean isWorkbook() {
    return is(WORKBOOK);
  }

  boolean isText() {
    return is(TEXT);
  }

  /** Whether someone could expect it to be read. */
  public boolean isTabular() {
    return isText() || isWorkbook() || is(OTHER_SPREADSHEET);
  }

  public FilePosition position() {
    return new FilePosition(shown);
  }

  private boolean is(Set<String> extensions) {
    int dot = name.lastIndexOf('.');
    return dot > 0
        && extensions.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT))
        && !isFolder();
  }

  private static String nameOf(Path path) {
    return Text.clean(String.valueOf(path.getFileName()));
  }
}
