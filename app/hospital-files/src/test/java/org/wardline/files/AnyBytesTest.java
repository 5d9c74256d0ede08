package org.wardline.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.wardline.files.SampleFolder.FILES;
import static org.wardline.files.SampleFolder.HISTORY;
import static org.wardline.files.SampleFolder.REQUESTS;
import static org.wardline.files.SampleFolder.type;
import static org.wardline.files.SampleFolder.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.Town;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.BadInputException;
import org.wardline.ward.roster.WardProblem;

/**
 * Whatever a file holds, it gives a week that the agents accept, or errors that name a position.
 */
class AnyBytesTest {
  private static final List<String> WORDS =
      List.of(
          "",
          "",
          "",
          "id",
          "name",
          "shift",
          "date",
          "007",
          "n2",
          "n3",
          "Sample Alpha",
          "Sun",
          "Mon",
          "S",
          "T",
          "M",
          "N",
          "1",
          "2",
          "3",
          "31",
          "0",
          "-1",
          "1e99",
          "3/1",
          "1/3/27",
          "2027-01-04",
          "Jan",
          "week of 3/1",
          "Morning",
          "Night",
          "Sun Night",
          "no Night",
          "ask",
          "leave",
          "red",
          "Total",
          "#",
          "#REF!",
          "|",
          "\"",
          "-",
          ".",
          "0.25",
          "24:00",
          "1,234",
          "₪",
          "fallback",
          "North",
          "general",
          "student",
          "ערד",
          "\uFEFF",
          "\0",
          "\uD800");

  private Path temporary;
  private SampleFolder folder;

  @BeforeProperty
  void writeSample() throws IOException {
    temporary = Files.createTempDirectory("wardline");
    folder = new SampleFolder(temporary);
  }

  @AfterProperty
  void removeSample() throws IOException {
    try (Stream<Path> files = Files.walk(temporary)) {
      files.sorted(Collections.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }

  @Property(seed = "1", tries = 200)
  void anyBytes(@ForAll("files") String file, @ForAll byte[] bytes, @ForAll boolean underHeadings) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    content.writeBytes((underHeadings ? FILES.get(file) : "").getBytes(UTF_8));
    content.writeBytes(bytes);
    check(file, content.toByteArray());
  }

  @Property(seed = "2", tries = 400)
  void anyWordInAnyCell(
      @ForAll("files") String file, @ForAll int position, @ForAll("words") String word) {
    String[] pieces = FILES.get(file).split("(?<=[,\\n])|(?=[,\\n])", -1);
    pieces[Math.floorMod(position, pieces.length)] = word;
    check(file, String.join("", pieces).getBytes(UTF_8));
  }

  @Property(seed = "3", tries = 400)
  void anyGrid(@ForAll boolean past, @ForAll("grids") String grid) {
    check(past ? HISTORY : REQUESTS, grid.getBytes(UTF_8));
  }

  @Property(seed = "4", tries = 200)
  void anyDamageToAWorkbook(@ForAll int position, @ForAll byte value, @ForAll boolean inside) {
    byte[] bytes = workbook(book -> type(book.newWorksheet("requests"), FILES.get(REQUESTS)));
    String file = "wards/A/ward.xlsx";
    folder.remove(REQUESTS).write(file, bytes);
    if (inside) {
      bytes =
          Archives.edited(
              folder.path.resolve(file),
              xml -> {
                int at = Math.floorMod(position, 4 * xml.length());
                return at < xml.length()
                    ? xml.substring(0, at) + (char) (value & 0xFF) + xml.substring(at + 1)
                    : xml;
              });
    } else {
      bytes[Math.floorMod(position, bytes.length)] = value;
    }
    check(file, bytes);
  }

  @Provide
  Arbitrary<String> files() {
    return Arbitraries.of(FILES.keySet().stream().sorted().toList());
  }

  @Provide
  Arbitrary<String> words() {
    return Arbitraries.of(WORDS);
  }

  @Provide
  Arbitrary<String> grids() {
    Arbitrary<String> days =
        Arbitraries.of(
            "Sun", "Mon", "S", "T", "1", "3", "4", "31", "3/1", "Sun Night", "", "shift");
    Arbitrary<String> headings =
        days.list().ofMaxSize(5).map(cells -> "id," + String.join(",", cells));
    Arbitrary<String> rows = words().list().ofMaxSize(5).map(cells -> String.join(",", cells));
    Arbitrary<String> staffRows =
        Arbitraries.of("n2,ask,Night", "n3,,N,,leave", ",Morning,Night,Morning,Night");
    return Arbitraries.oneOf(headings, rows, staffRows)
        .list()
        .ofMaxSize(5)
        .map(texts -> String.join("\n", texts));
  }

  private void check(String file, byte[] bytes) {
    try {
      WeekInput week = folder.write(file, bytes).read().input();
      Hospital hospital = week.hospital();
      List<String> lines = hospital.getFares().stream().map(Fare::getLine).toList();
      List<String> driven =
          hospital.getTowns().stream()
              .filter(town -> lines.contains(town.getLine()))
              .map(Town::getName)
              .toList();
      assertThat(week.wards().get(0).getStaff())
          .allMatch(person -> person.getTown() == null || driven.contains(person.getTown()));
      assertThatCode(() -> WardProblem.of(hospital, week.wards().get(0)))
          .doesNotThrowAnyException();
    } catch (BadInputException refusal) {
      List<String> rows = refusal.getMessage().lines().toList();
      assertThat(rows.subList(0, rows.size() - 1))
          .isNotEmpty()
          .allMatch(row -> row.matches("(?s)[\\w/]+\\.(csv|xlsx)\\b.*: .*[.?]"));
    } finally {
      folder.write(file, FILES.getOrDefault(file, ""));
    }
  }
}
