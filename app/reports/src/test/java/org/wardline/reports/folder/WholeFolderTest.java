package org.wardline.reports.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.planning.BadInputException;

class WholeFolderTest {
  private static final String KIND = "tests";

  @TempDir Path temp;
  private Path out;

  @BeforeEach
  void writeEarlierResults() throws IOException {
    out = temp.resolve("results/out");
    write(out, "old", "a.txt", "gone/b.txt");
    Files.writeString(out.resolve("gone/notes.txt"), "mine");
  }

  @Test
  void replacesItsOwnFilesAndKeepsTheUsers() throws IOException {
    Files.writeString(out.resolve("c.txt"), "mine too");
    Files.setPosixFilePermissions(out, PosixFilePermissions.fromString("rwx------"));
    write(out, "new", "a.txt", "c.txt");
    assertWhole("new");
    assertThat(out.resolve("gone/b.txt")).doesNotExist();
    assertThat(out.resolve("kept-c.txt")).hasContent("mine too");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(out)))
        .isEqualTo("rwx------");
  }

  @Test
  void aFailedWriteLeavesEarlierResults() throws IOException {
    NewFolder.Content fullDisk =
        file -> {
          throw new IOException("No space left on device");
        };
    WholeFolder folder = WholeFolder.at(out, KIND);
    assertThatThrownBy(() -> folder.write(files -> files.add("a.txt", fullDisk)))
        .isInstanceOf(WriteException.class)
        .hasMessageContainingAll(out.toString(), "No space left");
    assertWhole("old");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theNextCommandClearsUpAfterAKillAtAnyStep(int stepsDone) throws IOException {
    Path work = FolderSwap.workFolder(out);
    write(work.resolve("new"), "new", "a.txt");
    if (stepsDone >= 2) {
      Files.move(out, work.resolve("old"));
    }
    if (stepsDone >= 3) {
      Files.move(work.resolve("new"), out);
    }
    WholeFolder.at(out, KIND);
    assertWhole(stepsDone >= 3 ? "new" : "old");
  }

  @Test
  void aLinkToTheFolderStaysALink() throws IOException {
    Path link = Files.createSymbolicLink(temp.resolve("latest"), out);
    write(link, "new", "a.txt");
    assertThat(link).isSymbolicLink();
    assertWhole("new");
  }

  @Test
  void twoCommandsCannotWriteAtOnce() throws IOException {
    WholeFolder.at(out, KIND)
        .write(
            files -> {
              files.add("a.txt", "first".getBytes(UTF_8));
              assertRefused(out, KIND, "another command");
            });
    assertWhole("first");
  }

  @Test
  void refusesWhatIsNotItsToReplace() throws IOException {
    assertRefused(out.resolve("a.txt"), KIND, "is a file");
    assertRefused(out.resolve("a.txt/below"), KIND, "under the file");
    assertRefused(out.resolve("gone"), KIND, "holds other files");
    assertRefused(out, "another kind", "holds other files");
    assertWhole("old");
  }

  private static void assertRefused(Path path, String kind, String why) {
    assertThatThrownBy(() -> WholeFolder.at(path, kind))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(path.toString(), why);
  }

  private void assertWhole(String text) throws IOException {
    assertThat(out.resolve("a.txt")).hasContent(text);
    assertThat(out.resolve("gone/notes.txt")).hasContent("mine");
    assertThat(FileTrees.entries(out.getParent())).containsExactly(out);
  }

  private static void write(Path folder, String text, String... names) {
    WholeFolder.at(folder, KIND)
        .write(
            files -> {
              for (String name : names) {
                files.add(name, text.getBytes(UTF_8));
              }
            });
  }
}
