package org.wardline.log.avro;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.events.Event;
import org.wardline.events.RunSealed;
import org.wardline.log.agent.KeptEvent;
import org.wardline.log.agent.KeptEvents;
import org.wardline.log.agent.RunCollector;
import org.wardline.log.agent.ToyAgents;

class PackedEventTest {
  private final List<Event> log = List.copyOf(ToyAgents.log("run", 1, 2));

  @Test
  void aPackedLogHasTheSameEventsAndMakesTheSameFile(@TempDir Path folder) throws IOException {
    List<Event> packed = collected(PackedEvent::new);

    LogFile.write(packed, folder.resolve("packed"));
    LogFile.write(log, folder.resolve("whole"));

    assertThat(packed).isEqualTo(log);
    assertThat(folder.resolve("packed")).hasSameBinaryContentAs(folder.resolve("whole"));
  }

  @Test
  void onlyTheKindsThatAreAskedForAreDecoded() {
    List<Event> decoded = new ArrayList<>();
    List<Event> packed = collected(event -> new Watched(new PackedEvent(event), decoded));

    Event seal = KeptEvents.only(packed, RunSealed.class).get(0);

    assertThat(seal).isEqualTo(log.get(log.size() - 1));
    assertThat(decoded).containsExactly(seal);
  }

  private List<Event> collected(Function<Event, KeptEvent> keep) {
    RunCollector collector = new RunCollector(keep);
    log.forEach(collector::add);
    return collector.events();
  }

  private record Watched(KeptEvent kept, List<Event> decoded) implements KeptEvent {
    @Override
    public Class<?> kind() {
      return kept.kind();
    }

    @Override
    public Event event() {
      decoded.add(kept.event());
      return kept.event();
    }
  }
}
