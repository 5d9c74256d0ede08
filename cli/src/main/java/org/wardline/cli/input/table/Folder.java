package org.wardline.cli.input.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.wardline.cli.input.value.Unreadable;

/** The tables of a hospital or a ward. */
public final class Folder {
  private final Path path;
  private final String prefix;
  private final Findings findings;

  /** Messages put {@code prefix} before a file's name. */
  public Folder(Path path, String prefix, Findings findings) {
    this.path = path;
    this.prefix = prefix;
    this.findings = findings;
  }

  public Findings findings() {
    return findings;
  }

  public boolean has(Layout layout) {
    return Files.exists(path.resolve(layout.name() + ".csv"));
  }

  /** Where the table is, or would be. */
  public Place place(Layout layout) {
    return new Place(prefix + layout.name() + ".csv");
  }

  public Optional<Table> required(Layout layout) {
    require(layout);
    return optional(layout);
  }

  public void require(Layout layout) {
    if (!has(layout)) {
      findings.error(
          place(layout),
          "This table is missing. Add it, with the columns "
              + String.join(", ", layout.headings())
              + ".");
    }
  }

  public Optional<Table> optional(Layout layout) {
    return sheet(layout)
        .flatMap(sheet -> Table.of(sheet, layout, findings))
        .map(table -> table.reportOtherColumns(index -> false));
  }

  public Optional<Sheet> sheet(Layout layout) {
    if (has(layout)) {
      try {
        byte[] bytes = Files.readAllBytes(path.resolve(layout.name() + ".csv"));
        return Optional.of(CsvFile.read(place(layout).file(), bytes));
      } catch (IOException failure) {
        findings.error(place(layout), "The file cannot be opened. Check its permissions.");
      } catch (Unreadable unreadable) {
        findings.error(place(layout), unreadable.reason());
      }
    }
    return Optional.empty();
  }
}
