package org.wardline.replay.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.RunOpened;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.replay.Audited;
import org.wardline.replay.Forger;
import org.wardline.reports.OutputFolder;

class FolderCheckTest {
  @TempDir Path folder;

  @Test
  void anEarlierReleasesFolderMayLackTheNewerColumns() throws IOException {
    Submission week =
        new Submission(new NightAndMorning().week(NightAndMorning.MONDAY), NightAndMorning.TERMS);
    SettledWeek old =
        SettledWeek.of(
            Forger.forge(
                Audited.log(week),
                RunOpened.class,
                it -> true,
                it -> Forger.with(it, "2", "body", "engine")));
    OutputFolder.at(folder).write(old);
    replaceIn("fairness.csv", ",[^,]*\r?\n", "\r\n");
    replaceIn("roster.csv", "Night", "Morning");

    assertThat(FolderCheck.of(folder, old).changed()).containsExactly(Path.of("roster.csv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          csv  | a,b/1,2                   | true
          csv  | a/1                       | false
          csv  | a,b/1,9                   | false
          csv  | a,b/1                     | false
          csv  | a,b                       | false
          csv  | a,b/1,"2                  | false
          csv  | ''                        | false
          json | {"a":1,"wards":[{"b":2}]} | true
          json | {"a":1,"wards":[{"b":9}]} | false
          json | {"a":1,"wards":[{}]}      | false
          json | {"a":1,"wards":[]}        | false
          json | {"a":1,"d":4}             | false
          json | {"a":                     | false
          json | ''                        | false
          """)
  void anEarlierTableMustBeRightAndMayLackOnlyWhatWasAddedSince(
      String kind, String earlier, boolean agrees) throws IOException {
    String today =
        kind.equals("csv") ? "a,b,hours\n1,2,3" : "{\"a\":1,\"wards\":[{\"b\":2,\"days\":3}]}";

    assertThat(
            EarlierTable.agrees(
                Files.writeString(folder.resolve("earlier." + kind), earlier.replace('/', '\n')),
                Files.writeString(folder.resolve("today." + kind), today)))
        .isEqualTo(agrees);
  }

  private void replaceIn(String name, String pattern, String replacement) throws IOException {
    String text = Files.readString(folder.resolve(name));
    assertThat(text).containsPattern(pattern);
    Files.writeString(folder.resolve(name), text.replaceAll(pattern, replacement));
  }
}
