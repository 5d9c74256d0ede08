package org.wardline.log.kafka;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.billing.ExportMade;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.catalog.StartOffset;
import org.wardline.events.Event;
import org.wardline.events.EventId;
import org.wardline.log.LogException;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.ToyAgents;
import org.wardline.log.broker.EmbeddedBroker;
import org.wardline.log.catalog.Catalog;

/** Toy agents, and a journal, on a real broker. */
@Timeout(180)
class AgentHostTest {
  private static final String ENGINE = "toy";

  @TempDir static Path data;
  private static EmbeddedBroker broker;
  private static Cluster cluster;
  private static KafkaCatalog catalog;
  private final List<StreamsApp> apps = new ArrayList<>();

  @BeforeAll
  static void startBroker() {
    broker = EmbeddedBroker.start(data);
    cluster = Cluster.connect(broker.clientSettings(), null);
    Topics.prepare(cluster);
    catalog = new KafkaCatalog(cluster);
  }

  @AfterEach
  void stopAgents() {
    apps.forEach(StreamsApp::close);
    apps.clear();
  }

  @AfterAll
  static void stopBroker() {
    catalog.close();
    cluster.close();
    broker.close();
  }

  @Test
  void aBatchsOwnAgentsSayWhatTheySayInMemoryAndWriteOnlyWhatTheLogLacks() {
    RunListing run = open(ENGINE);
    List<Event> expected = ToyAgents.log(run.getRun(), 1, 2);
    List<Event> earlier =
        expected.stream().filter(it -> it.getSender().matches("batch|ward/A")).toList();
    publish(run, earlier);
    Set<EventId> logged = earlier.stream().map(Events::id).collect(toSet());

    start(host -> host.serve(run, logged, new BatchGroups(cluster)));

    assertThat(awaitSeal(run)).isEqualTo(expected);
    assertThat(writtenTo(Topics.TRANSPORT, run)).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  void anAgentsFailureStopsItsBatchAndNamesTheEvent() {
    RunListing run = open(ENGINE);
    publish(run, ToyAgents.inputs(run.getRun(), 1, ToyAgents.FATAL));

    start(host -> host.serve(run, Set.of(), new BatchGroups(cluster)));

    assertThatThrownBy(() -> awaitSeal(run))
        .isInstanceOf(LogException.class)
        .hasMessageContainingAll(run.getRun(), "ward/B failed on batch #1", "a fatal number");
  }

  @Test
  void aServiceGoesOnAfterRubbishAFailedAgentAndARunOfAnotherEngine() {
    RunListing failing = open(ENGINE);
    RunListing foreign = open("other");
    RunListing sound = open(ENGINE);
    publish(failing, ToyAgents.inputs(failing.getRun(), ToyAgents.FATAL, 0));
    publish(foreign, ToyAgents.inputs(foreign.getRun(), 1, 2));
    cluster.await(
        cluster
            .producer()
            .send(new ProducerRecord<>(Topics.WARDS, 0, sound.getRun(), new byte[] {7})));
    publish(sound, ToyAgents.inputs(sound.getRun(), 3, 4));

    start(host -> host.serveAll(catalog, ENGINE));

    assertThat(awaitSeal(sound)).isEqualTo(ToyAgents.log(sound.getRun(), 3, 4));
    assertThat(RunLog.read(cluster, foreign)).isEqualTo(ToyAgents.inputs(foreign.getRun(), 1, 2));
  }

  @Test
  void aServiceAnswersEventsThatAnEarlierHostSkippedAndCommittedThoughNoMoreCome() {
    RunListing run = open(ENGINE);
    publish(run, ToyAgents.inputs(run.getRun(), 1, 2));
    for (StartOffset end : Offsets.next(cluster)) {
      var offset =
          Map.of(
              new TopicPartition(end.getTopic(), end.getPartition()),
              new OffsetAndMetadata(end.getOffset()));
      cluster.await(cluster.admin().alterConsumerGroupOffsets(end.getTopic(), offset).all());
    }

    start(host -> host.serveAll(catalog, ENGINE));

    assertThat(awaitSeal(run)).isEqualTo(ToyAgents.log(run.getRun(), 1, 2));
  }

  @Test
  void aServiceCommitsNoEventOfAnotherEngineUntilItsRunIsOver() {
    // Earlier tests' runs would hold the offsets too.
    catalog.runs().forEach(earlier -> catalog.markSealed(earlier, RunStatus.INCOMPLETE));
    TopicPartition inbox = new TopicPartition(Topics.TRANSPORT, 0);
    RunListing foreign = open("other");
    long firstOfForeign = Offsets.starts(foreign, Topics.EVENTS).get(inbox);
    publish(foreign, ToyAgents.inputs(foreign.getRun(), 1, 2));

    serveOneMoreRun();
    assertThat(committed(inbox)).isEqualTo(firstOfForeign);

    catalog.markSealed(foreign, RunStatus.INCOMPLETE);
    RunListing last = serveOneMoreRun();
    assertThat(committed(inbox)).isGreaterThan(Offsets.starts(last, Topics.EVENTS).get(inbox));
  }

  @Test
  void anExportThatALaterReleaseRecordedStopsItsReaderButRubbishDoesNot() {
    byte[] ofUnknownSchema = {(byte) 0xC3, 1, 1, 2, 3, 4, 5, 6, 7, 8, 0};
    try (var exports = new TopicJournal<>(cluster, Topics.EXPORTS, ExportMade.class)) {
      List<ExportMade> read = new ArrayList<>();
      cluster.await(
          cluster.producer().send(new ProducerRecord<>(Topics.EXPORTS, "North", new byte[] {7})));
      exports.catchUp(read::add);
      assertThat(read).isEmpty();

      cluster.await(
          cluster.producer().send(new ProducerRecord<>(Topics.EXPORTS, "North", ofUnknownSchema)));
      assertThatThrownBy(() -> exports.catchUp(read::add))
          .hasMessageContainingAll(Topics.EXPORTS, "upgrade");
    }
  }

  private RunListing serveOneMoreRun() {
    RunListing run = open(ENGINE);
    publish(run, ToyAgents.inputs(run.getRun(), 3, 4));
    start(host -> host.serveAll(catalog, ENGINE));
    awaitSeal(run);
    stopAgents();
    return run;
  }

  private static long committed(TopicPartition inbox) {
    return cluster
        .await(
            cluster.admin().listConsumerGroupOffsets(inbox.topic()).partitionsToOffsetAndMetadata())
        .get(inbox)
        .offset();
  }

  private static RunListing open(String engine) {
    String name = UUID.randomUUID().toString();
    return catalog.enlist(
        new Catalog.Request(
            name,
            LocalDate.EPOCH,
            false,
            "toy",
            engine,
            name,
            ToyAgents.WARDS,
            revision -> LocalDate.EPOCH + "-r" + revision + "-" + name));
  }

  private static void publish(RunListing run, List<Event> events) {
    try (RunLog log = new RunLog(cluster, run)) {
      log.publish(events);
    }
  }

  private void start(Function<AgentHost, StreamsApp> serve) {
    for (String inbox : List.of(Topics.WARDS, Topics.TRANSPORT)) {
      apps.add(serve.apply(new AgentHost(cluster, inbox, ToyAgents.ALL, 1)));
    }
  }

  private List<Event> awaitSeal(RunListing run) {
    try (RunLog log = new RunLog(cluster, run)) {
      while (!log.collected().isComplete()) {
        apps.forEach(StreamsApp::check);
        log.poll(event -> {});
      }
      return log.collected().events();
    }
  }

  /** With any repeats. */
  private static List<Event> writtenTo(String topic, RunListing run) {
    List<Event> events = new ArrayList<>();
    try (TopicReader reader = TopicReader.of(cluster, topic)) {
      reader.catchUp(record -> record.decode(cluster.codec(Event.class)).ifPresent(events::add));
    }
    return events.stream().filter(event -> event.getRun().equals(run.getRun())).toList();
  }
}
