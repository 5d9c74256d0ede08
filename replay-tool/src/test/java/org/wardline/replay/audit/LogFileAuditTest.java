package org.wardline.replay.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.events.Event;
import org.wardline.log.agent.Digests;
import org.wardline.log.avro.LogFile;
import org.wardline.planning.Samples;

/** The audit of files: any bytes at all, and copies made by other software. */
class LogFileAuditTest {
  private static final String PYTHON = "/usr/bin/python3";
  private static final String REWRITE =
      """
      import sys, avro.datafile, avro.io, avro.schema
      old = avro.datafile.DataFileReader(open(sys.argv[1], "rb"), avro.io.DatumReader())
      schema = avro.schema.parse(old.schema)
      with avro.datafile.DataFileWriter(open(sys.argv[2], "wb"), avro.io.DatumWriter(), schema) as new:
          for event in old:
              new.append(event)
      """;

  @TempDir private Path folder;
  private final List<Event> log = Samples.market();

  @Test
  void aCopyByAnotherAvroLibraryPasses() throws Exception {
    boolean installed = Files.isExecutable(Path.of(PYTHON)) && python("import avro").isEmpty();
    assumeTrue(
        installed || System.getenv("WARDLINE_TEST_ALL") != null,
        "Install python3-avro to run this test.");
    Path copy = folder.resolve("copy.avro");

    assertThat(python(REWRITE, written().toString(), copy.toString())).isEmpty();

    assertThat(Files.mismatch(copy, written())).isNotNegative();
    assertThat(Audit.of(LogFile.read(copy)).fault()).isEmpty();
  }

  @Test
  void damagedBytesNeverPassAsAnotherLogAndNeverThrow() throws IOException {
    byte[] whole = Files.readAllBytes(written());
    Random random = new Random(1);
    Path file = folder.resolve("damaged.avro");
    for (int trial = 0; trial < 200; trial++) {
      Files.write(file, damage(whole, trial % 4, random));
      LogFile read = LogFile.read(file);
      // Some bytes, such as the documentation in the header, say nothing of the run.
      assertThat(Audit.of(read).passed())
          .as("trial %s", trial)
          .isEqualTo(read.damage().isEmpty() && Digests.of(read.events()).equals(Digests.of(log)));
    }
  }

  @Test
  void bytesAfterTheSealFail() throws IOException {
    Path file = written();
    Files.write(file, new byte[] {2}, StandardOpenOption.APPEND);
    assertThat(Audit.of(LogFile.read(file)).passed()).isFalse();
  }

  private static byte[] damage(byte[] whole, int kind, Random random) {
    int at = random.nextInt(whole.length);
    byte[] bytes = kind == 0 ? Arrays.copyOf(whole, at) : whole.clone();
    if (kind == 1) {
      bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
    } else if (kind > 1) {
      int from = kind == 2 ? at : random.nextInt(12);
      for (int i = from; i < bytes.length; i++) {
        bytes[i] = (byte) random.nextInt(256);
      }
    }
    return bytes;
  }

  private Path written() throws IOException {
    Path file = folder.resolve("events.avro");
    LogFile.write(log, file);
    return file;
  }

  /** Returns what it printed, if it failed. */
  private static Optional<String> python(String... script)
      throws IOException, InterruptedException {
    List<String> command = Stream.concat(Stream.of(PYTHON, "-c"), Stream.of(script)).toList();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return process.waitFor() == 0 ? Optional.empty() : Optional.of(output);
  }
}
