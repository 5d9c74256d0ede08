package org.wardline.files.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.wardline.files.value.Numbers;
import org.wardline.files.value.UnreadableException;

/** Reads text whose cells are parted by commas, semicolons or tabs. */
public final class CsvFile {
  private static final Pattern STATED_SEPARATOR =
      Pattern.compile("\"?sep=([^\"\\r\\n])\"?(?=[\\r\\n])", Pattern.CASE_INSENSITIVE);

  /** The way to make a spreadsheet keep the zeros of 007. */
  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

  private static final int SAMPLE_CHARACTERS = 20_000;

  /** A spreadsheet can pad every row with this many empty cells. */
  private static final int WIDEST_SPREADSHEET = 16_384;

  private CsvFile() {}

  /** Throws {@link UnreadableException}. A guess at the code page goes to {@code notices}. */
  public static Sheet read(Path file, String source, Decoder decoder, Consumer<String> notices)
      throws IOException {
    Limits.checkMegabytes(Files.size(file), Limits.FILE_MEGABYTES, "a file");
    String text = decoder.decode(Files.readAllBytes(file), notices);
    String name = Sheet.stemOf(file);
    Matcher stated = STATED_SEPARATOR.matcher(text);
    if (stated.lookingAt()) {
      return parse(source, name, text.substring(stated.end()), stated.group(1).charAt(0));
    }
    return parse(source, name, text, separator(text));
  }

  private static Sheet parse(String source, String name, String text, char separator) {
    checkWidth(text, separator);
    Sheet sheet =
        new Sheet(source, name, separator == ',' ? Numbers.DECIMAL_POINT : Numbers.UNKNOWN_MARK);
    int row = 0;
    try (CSVParser parser = CSVParser.parse(text, format(separator).get())) {
      for (CSVRecord record : parser) {
        List<String> cells = Arrays.asList(record.values());
        cells.replaceAll(CsvFile::withoutTextFormula);
        sheet.add(++row, cells);
      }
    } catch (IOException | UncheckedIOException unclosed) {
      throw new UnreadableException(
          "A cell of row %s starts with a quotation mark and does not end with one."
                  .formatted(row + 1)
              + " Close the quotation, and double any marks inside it.");
    }
    return sheet;
  }

  private static CSVFormat.Builder format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true);
  }

  private static String withoutTextFormula(String cell) {
    if (!cell.startsWith("=")) {
      return cell;
    }
    Matcher formula = TEXT_FORMULA.matcher(cell);
    return formula.matches() ? formula.group(1) : cell;
  }

  /** The parser holds a whole row before the sheet can count its cells. */
  private static void checkWidth(String text, char separator) {
    int cells = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\r') {
        cells = 1;
      } else if (c == separator && ++cells > WIDEST_SPREADSHEET) {
        Limits.check(cells, Limits.COLUMNS, "columns in a table");
      }
    }
  }

  /** The separator that parts the most rows, and then the most cells. */
  private static char separator(String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
    List<Character> present =
        Stream.of(',', ';', '\t').filter(c -> sample.indexOf(c) >= 0).toList();
    if (present.size() == 1) {
      return present.get(0);
    }
    return present.stream().max(Comparator.comparingLong(c -> fit(sample, c))).orElse(',');
  }

  /** Such a cell comes of taking the tabs that pad a file for its separator. */
  private static boolean hasSeparatorAtEdge(String cell) {
    return Stream.of(",", ";").anyMatch(mark -> cell.startsWith(mark) || cell.endsWith(mark));
  }

  private static long fit(String sample, char separator) {
    CSVFormat lenient = format(separator).setTrailingData(true).setLenientEof(true).get();
    try (CSVParser parser = CSVParser.parse(sample, lenient)) {
      return parser.stream()
          .filter(row -> row.size() > 1 && row.stream().noneMatch(CsvFile::hasSeparatorAtEdge))
          .mapToLong(row -> SAMPLE_CHARACTERS + row.size())
          .sum();
    } catch (IOException | UncheckedIOException unfit) {
      return 0;
    }
  }
}
