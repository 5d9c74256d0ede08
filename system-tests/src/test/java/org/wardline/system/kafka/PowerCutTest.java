package org.wardline.system.kafka;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.cli.Command;
import org.wardline.log.broker.EmbeddedBroker;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.Topics;

/**
 * A power cut may take whatever was written and not yet flushed. Java's flight recorder tells what
 * that is at each moment of a run on the embedded broker.
 */
@Tag("slow")
class PowerCutTest {
  private static final String FLUSH = "jdk.FileForce";
  private static final Pattern SEGMENT =
      Pattern.compile("kafka/((wardline\\.[a-z.]+|__transaction_state)-\\d+)/\\d+\\.log$");

  @TempDir Path scratch;

  private record DiskStep(boolean isFlush, String partition, String topic) {
    boolean isOfEvents() {
      return Topics.EVENTS.contains(topic);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void nothingIsListedBeforeItsEventsAreOnDiskAndOnlyEventsWaitForAFlush(boolean olderFolder)
      throws Exception {
    Path data = scratch.resolve("data");
    if (olderFolder) {
      createTopicsThatDoNotFlush(data);
    }
    List<Object> run =
        Weeks.run(Weeks.hospital(scratch, "North"), scratch.resolve("out"), Weeks.QUICK);

    List<DiskStep> steps = diskStepsOf(() -> Command.succeed(run, "--data", data));

    Set<DiskStep> atRisk = new HashSet<>();
    for (DiskStep step : steps) {
      if (step.isFlush()) {
        atRisk.removeIf(write -> write.partition().equals(step.partition()));
        continue;
      }
      if (List.of(Topics.RUNS, Topics.CALENDAR).contains(step.topic())) {
        assertThat(atRisk).as("before %s", step).noneMatch(DiskStep::isOfEvents);
      }
      assertThat(atRisk.add(step) || step.isOfEvents())
          .as("%s again, with no flush", step)
          .isTrue();
    }
    assertThat(atRisk).isEmpty();
    assertThat(steps)
        .filteredOn(step -> !step.isFlush())
        .extracting(DiskStep::topic)
        .contains(Topics.RUNS, Topics.CALENDAR, Topics.CHARGES, "__transaction_state");
    Map<Boolean, Long> ofEvents =
        steps.stream()
            .filter(DiskStep::isOfEvents)
            .collect(groupingBy(DiskStep::isFlush, counting()));
    assertThat(ofEvents.get(true)).isLessThan(ofEvents.get(false) / 2);
  }

  private static void createTopicsThatDoNotFlush(Path data) throws Exception {
    try (EmbeddedBroker broker = EmbeddedBroker.start(data);
        Cluster cluster = Cluster.connect(broker.clientSettings(), null)) {
      Topics.prepare(cluster);
      // This has Kafka create its topic of transactions.
      cluster.admin().fenceProducers(List.of("any")).all().get();
    }
  }

  private List<DiskStep> diskStepsOf(Runnable command) throws IOException {
    Path file = scratch.resolve("disk.jfr");
    try (Recording recording = new Recording()) {
      for (String kind : List.of("jdk.FileWrite", FLUSH)) {
        recording.enable(kind).withoutThreshold().withoutStackTrace();
      }
      recording.start();
      command.run();
      recording.dump(file);
    }
    List<RecordedEvent> events = new ArrayList<>(RecordingFile.readAllEvents(file));
    events.sort(Comparator.comparing(RecordedEvent::getStartTime));
    List<DiskStep> steps = new ArrayList<>();
    for (RecordedEvent event : events) {
      Matcher segment = SEGMENT.matcher(String.valueOf(event.getString("path")));
      if (segment.find()) {
        boolean isFlush = event.getEventType().getName().equals(FLUSH);
        steps.add(new DiskStep(isFlush, segment.group(1), segment.group(2)));
      }
    }
    return steps;
  }
}
