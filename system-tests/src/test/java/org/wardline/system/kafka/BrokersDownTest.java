package org.wardline.system.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.terminal.Exit;
import org.wardline.log.kafka.Availability;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.ExpiredRecords;
import org.wardline.log.kafka.KafkaCatalog;
import org.wardline.log.kafka.RunLog;
import org.wardline.log.kafka.Topics;

/** A cluster of three that has lost one broker, and in the last test loses another. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("slow")
class BrokersDownTest {
  private static final ThreeBrokers BROKERS = new ThreeBrokers();

  @TempDir static Path scratch;
  private static Cluster cluster;

  @BeforeAll
  static void createTheTopicsWhileABrokerIsDown() throws Exception {
    BROKERS.start(scratch);
    cluster = Cluster.connect(settings(Duration.ofMinutes(2)), null);
    BROKERS.node(2).stop();
    BROKERS.node(0).await(() -> cluster.admin().describeCluster().nodes().get().size() == 2);
    // As earlier releases did with every topic.
    cluster.admin().createTopics(List.of(new NewTopic(Topics.TOTALS, 1, (short) 2))).all().get();
    Topics.prepare(cluster);
    BROKERS.node(0).await(() -> cluster.admin().listTopics().names().get().containsAll(Topics.ALL));
  }

  @AfterAll
  static void stop() {
    try (BROKERS) {
      cluster.close();
    }
  }

  @Test
  @Order(1)
  void newTopicsGetThreeReplicasAndATopicWithFewerIsReported() throws Exception {
    var wards = cluster.admin().describeTopics(List.of(Topics.WARDS)).allTopicNames().get();

    assertThat(wards.get(Topics.WARDS).partitions())
        .allSatisfy(partition -> assertThat(partition.replicas()).hasSize(3));
    assertThat(Topics.prepare(cluster))
        .filteredOn(warning -> warning.contains("broken broker"))
        .singleElement()
        .asString()
        .contains(Topics.TOTALS, "replication factor of 2", "Raise it to 3");
  }

  @Test
  @Order(1)
  void nothingIsDeletedWhileAReplicaWouldKeepIt() {
    assertThatThrownBy(
            () -> {
              try (KafkaCatalog catalog = new KafkaCatalog(cluster)) {
                new ExpiredRecords(cluster, catalog).delete();
              }
            })
        .hasMessageContaining("is not in sync");
  }

  @Test
  @Order(2)
  void aClusterIsAvailableOnlyWhileEnoughReplicasAreInSync() throws Exception {
    new Availability(cluster).await();
    setMinInSync("3");
    try (Cluster impatient = Cluster.connect(settings(Duration.ofSeconds(4)), null)) {
      assertThatThrownBy(
              () ->
                  BROKERS
                      .node(0)
                      .await(
                          () -> {
                            new Availability(impatient).await();
                            return false;
                          }))
          .hasMessageContaining("wardline.records needs 3 in sync, and has 2");
    } finally {
      setMinInSync("2");
    }
  }

  @Test
  @Order(3)
  void aRunThatLosesASecondBrokerBlamesKafkaAndDoesNotWaitForTheWards() throws Exception {
    List<Object> run =
        Weeks.run(Weeks.hospital(scratch, "North"), scratch.resolve("out"), Weeks.QUICK);
    Path config = TestKafka.save(scratch, settings(Duration.ofSeconds(10)));

    try (Child batch =
        Child.wardline(
            scratch,
            run,
            "--kafka-config",
            config,
            "--agents",
            "external",
            "--ward-timeout",
            3600)) {
      batch.awaitOutput("begins");
      try (KafkaCatalog catalog = new KafkaCatalog(cluster)) {
        batch.await(() -> RunLog.read(cluster, catalog.runs().get(0)).size() == 5);
      }
      BROKERS.node(1).kill();

      assertThat(batch.awaitExit()).isEqualTo(Exit.FAILED);
      assertThat(batch.output()).contains("Kafka at", "brokers").doesNotContain("Exception");
    }
  }

  private static void setMinInSync(String value) throws Exception {
    ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, Topics.RECORDS);
    AlterConfigOp set =
        new AlterConfigOp(new ConfigEntry("min.insync.replicas", value), AlterConfigOp.OpType.SET);
    cluster.admin().incrementalAlterConfigs(Map.of(topic, List.of(set))).all().get();
  }

  private static Map<String, String> settings(Duration patience) {
    return Map.of(
        "bootstrap.servers", BROKERS.bootstrap(),
        "default.api.timeout.ms", String.valueOf(patience.toMillis()));
  }
}
