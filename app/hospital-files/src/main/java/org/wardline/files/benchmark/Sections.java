package org.wardline.files.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wardline.planning.BadInputException;

/** A benchmark file split into sections, rows and fields, and the errors found in it so far. */
final class Sections {
  private static final int MOST_BYTES = 32 << 20;
  private static final int MOST_ERRORS = 20;

  enum Name {
    SECTION_HORIZON,
    SECTION_SHIFTS,
    SECTION_STAFF,
    SECTION_DAYS_OFF,
    SECTION_SHIFT_ON_REQUESTS,
    SECTION_SHIFT_OFF_REQUESTS,
    SECTION_COVER
  }

  /** Its methods throw BadInputException, with no position: {@link #forEach} adds that. */
  record FieldRow(int number, List<String> fields) {
    /** Checks the number of fields against their names, given as in the file's comments. */
    void expect(String names) {
      int wanted = split(names, ",").size();
      if (fields.size() != wanted) {
        throw new BadInputException(
            "it has %d fields. Write these %d: %s.".formatted(fields.size(), wanted, names));
      }
    }

    String text(int field) {
      return fields.get(field);
    }

    /** The items between bars. */
    List<String> items(int field) {
      return split(text(field), "\\|").stream().filter(item -> !item.isEmpty()).toList();
    }
  }

  private final Path file;
  private final Map<Name, List<FieldRow>> sections = new HashMap<>();
  private final List<String> errors = new ArrayList<>();

  Sections(Path file) {
    this.file = file;
    List<FieldRow> current = null;
    int number = 0;
    for (String text : content(file).lines().map(String::strip).toList()) {
      number++;
      Name name =
          Arrays.stream(Name.values()).filter(n -> n.name().equals(text)).findAny().orElse(null);
      if (name != null) {
        current = sections.computeIfAbsent(name, any -> new ArrayList<>());
      } else if (!text.isEmpty() && !text.startsWith("#")) {
        if (current == null || text.startsWith("SECTION_")) {
          throw new BadInputException(
              "%s, line %d: expected the name of a section. Use one of %s."
                  .formatted(file, number, Arrays.toString(Name.values())));
        }
        current.add(new FieldRow(number, split(text, ",")));
      }
    }
  }

  static List<String> split(String text, String separator) {
    return Arrays.stream(text.split(separator, -1)).map(String::strip).toList();
  }

  private List<FieldRow> rows(Name name) {
    return sections.getOrDefault(name, List.of());
  }

  /** Notes an error unless the section has so many rows. */
  void require(Name name, int most) {
    int count = rows(name).size();
    if (count == 0 || count > most) {
      String wanted = most == 1 ? "one" : "from 1 to " + most;
      errors.add("%s: %s has %d lines. Give it %s.".formatted(file, name, count, wanted));
    }
  }

  /** Reads each row of a section, and notes the errors of those that fail. */
  void forEach(Name name, Consumer<FieldRow> reader) {
    for (FieldRow row : rows(name)) {
      try {
        reader.accept(row);
      } catch (BadInputException e) {
        errors.add("%s, line %d: %s".formatted(file, row.number, e.getMessage()));
      }
    }
  }

  void throwAnyErrors() {
    if (!errors.isEmpty()) {
      int more = errors.size() - MOST_ERRORS;
      String listed = String.join("\n", errors.subList(0, Math.min(errors.size(), MOST_ERRORS)));
      throw new BadInputException(listed + (more > 0 ? "\nThere are " + more + " more." : ""));
    }
  }

  private static String content(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new BadInputException(file + " is over 32 MB. Name a benchmark instance.");
      }
      return new String(bytes, UTF_8).replace("\uFEFF", "");
    } catch (IOException e) {
      throw new BadInputException(file + " cannot be read. Check its name and permissions.");
    }
  }
}
