package org.wardline.log.avro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.events.Event;
import org.wardline.events.WardClosed;
import org.wardline.log.LogException;
import org.wardline.log.agent.Outbox;
import org.wardline.log.agent.ToyAgents;

class LogFileTest {
  private final List<Event> log = ToyAgents.log("run", 1, 2);
  @TempDir Path scratch;

  @Test
  void readsWhatItWroteAndAlwaysWritesTheSameBytes() throws IOException {
    Path file = written("first", log);

    assertThat(LogFile.read(file)).isEqualTo(LogFile.of(log));
    assertThat(written("second", log)).hasSameBinaryContentAs(file);
  }

  @Test
  void aFileThatWasCutShortGivesItsFirstEventsAndSaysSo() throws IOException {
    Outbox outbox = new Outbox("run", "me");
    IntStream.range(0, 2000).forEach(draft -> outbox.send("you", null, new WardClosed(draft)));
    List<Event> many = outbox.drain();
    Path file = written("long", many);
    byte[] bytes = Files.readAllBytes(file);

    LogFile cut = LogFile.read(Files.write(file, Arrays.copyOf(bytes, bytes.length - 20)));

    assertThat(cut.damage()).isPresent();
    assertThat(cut.events()).isNotEmpty().isEqualTo(many.subList(0, cut.events().size()));
  }

  @Test
  void anotherKindOfFileIsDamageAndNoFileIsAnError() throws IOException {
    LogFile text = LogFile.read(Files.writeString(scratch.resolve("text"), "ward,id"));

    assertThat(text.damage().orElseThrow()).contains("no Wardline log");
    assertThatThrownBy(() -> LogFile.read(scratch.resolve("missing")))
        .isInstanceOf(LogException.class)
        .hasMessageContaining("missing");
  }

  private Path written(String name, List<Event> events) throws IOException {
    Path file = scratch.resolve(name);
    LogFile.write(events, file);
    return file;
  }
}
