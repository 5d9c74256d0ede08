package org.wardline.system.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.utils.internals.SecurityUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.catalog.RunListing;
import org.wardline.cli.Command;
import org.wardline.cli.terminal.Exit;
import org.wardline.log.broker.EmbeddedBroker;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.KafkaCatalog;
import org.wardline.log.kafka.LogCopy;
import org.wardline.log.kafka.RunLog;
import org.wardline.log.kafka.TopicReader;
import org.wardline.log.kafka.Topics;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.Submission;

/** A broker with TLS, a login for each role, and exactly the ACLs that the manual lists. */
@Tag("slow")
class AccessControlTest {
  // The manual of the first release gave the batch no such right.
  private static final String BATCH_WITHOUT_DELETE = "earlier";
  private static final List<String> USERS =
      List.of(
          "batch",
          BATCH_WITHOUT_DELETE,
          "wards",
          "transport",
          "billing",
          "auditor",
          "accounts",
          "bookkeeper",
          "expiry");
  private static final String LOGIN =
      "org.apache.kafka.common.security.plain.PlainLoginModule required ";

  @TempDir static Path scratch;
  private static SelfSigned tls;
  private static String address;
  private static EmbeddedBroker broker;
  private static Path hospital;
  private static Path out;
  private static String everythingPrinted;

  @BeforeAll
  static void runAWeekWithEachRoleUnderItsOwnLogin() throws Exception {
    tls = SelfSigned.create(scratch);
    address = "127.0.0.1:" + TestKafka.freePort();
    broker = EmbeddedBroker.start(scratch.resolve("broker"), AccessControlTest::secure);
    try (Cluster admin = Cluster.connect(broker.clientSettings(), null)) {
      admin.admin().createAcls(documentedAcls()).all().get();
    }
    try (Cluster batch = Cluster.connect(settings("batch"), null)) {
      Topics.prepare(batch);
    }
    hospital = Weeks.hospital(scratch, "North");
    out = scratch.resolve("out");
    try (Child wards = Child.wardline(scratch, "agent", "wards", as("wards"));
        Child transport =
            Child.wardline(scratch, "agent", "transport", "--no-billing", as("transport"));
        Child billing = Child.wardline(scratch, "agent", "billing", as("billing"))) {
      for (Child agent : List.of(wards, transport, billing)) {
        agent.awaitOutput("Serving");
      }
      Command batch =
          Command.succeed(
              Weeks.run(hospital, out, Weeks.QUICK), "--agents", "external", as("batch"));
      everythingPrinted =
          batch.out() + batch.err() + wards.output() + transport.output() + billing.output();
    }
  }

  @AfterAll
  static void stop() {
    broker.close();
  }

  @Test
  void theListedRightsAreEnough() throws Exception {
    Weeks.assertUndisturbed(hospital, out);
    Command.succeed("replay", "verify", Weeks.result(out).run(), as("auditor"));
    Command.succeed("replay", "verify", "--from", Weeks.WEEK, "--to", Weeks.WEEK, as("auditor"));
    Command.succeed("calendar", as("auditor"));
    Command.succeed("billing", "--week", Weeks.WEEK, as("accounts"));
    Command.succeed("billing", "--month", "2027-01", as("accounts"));
    String ride = Weeks.result(out).rides().get(0).ride().getId();
    Command.succeed("billing", "record", "no-show", ride, as("bookkeeper"));
    Command.succeed("billing", "export", "--out", scratch.resolve("exports"), as("bookkeeper"));
    Command.succeed(
        Weeks.run(hospital, scratch.resolve("alone"), Weeks.QUICK), "--seed", 2, as("batch"));
  }

  @Test
  void theListedRightsAreEnoughToCopyALogAndToExpireIt(@TempDir Path folder) throws Exception {
    Path data = folder.resolve("data");
    try (EmbeddedBroker source = EmbeddedBroker.start(data);
        Cluster small = Cluster.embedded(source, Map.of(), null)) {
      Topics.prepare(small);
      Submission old =
          new Submission(
              new NightAndMorning().named("Old").week(Weeks.WEEK.minusWeeks(1)),
              NightAndMorning.TERMS);
      try (KafkaCatalog catalog = new KafkaCatalog(small)) {
        RunListing run = catalog.enlist(old.request(true));
        RunLog.publish(small, run, Agents.negotiate(old));
      }
      try (Cluster target = Cluster.connect(settings("batch"), null)) {
        LogCopy.copy(small, target);
      }
    }

    assertThat(Command.succeed("expire", "--before", Weeks.WEEK, as("expiry")).out())
        .contains("Old: 1 run ");
  }

  @Test
  void aBillingSystemReadsTheChargesInAGroupOfItsOwn() {
    Map<String, Object> config = new HashMap<>(settings("accounts"));
    config.put("group.id", "wardline.accounts");
    config.put("auto.offset.reset", "earliest");
    config.put("isolation.level", "read_committed");
    try (var consumer =
        new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer())) {
      consumer.subscribe(List.of(Topics.CHARGES, Topics.TOTALS));

      assertThat(consumer.poll(Duration.ofMinutes(2))).isNotEmpty();
      consumer.commitSync();
    }
  }

  @Test
  void aBatchThatMayNotDeleteGroupsLeavesThemToOneThatMay() throws Exception {
    List<Object> draft =
        List.of(
            Weeks.run(hospital, scratch.resolve("draft"), Weeks.QUICK),
            "--draft",
            "--protocol",
            "none");
    try (Cluster admin = Cluster.connect(broker.clientSettings(), null)) {
      Command.succeed(draft, as(BATCH_WITHOUT_DELETE));
      assertThat(TestKafka.groups(admin)).filteredOn(AccessControlTest::isOfABatch).hasSize(2);

      Command.succeed(draft, "--seed", 2, as("batch"));

      assertThat(TestKafka.groups(admin))
          .contains(Topics.WARDS, Topics.TRANSPORT)
          .noneMatch(AccessControlTest::isOfABatch);
    }
  }

  private static boolean isOfABatch(String group) {
    return group.startsWith(Topics.WARDS + ".") || group.startsWith(Topics.TRANSPORT + ".");
  }

  @ParameterizedTest
  @CsvSource({
    "transport,wardline.wards", "transport,wardline.records",
    "billing,wardline.wards", "billing,wardline.records",
    "accounts,wardline.wards", "accounts,wardline.records"
  })
  void cannotReadTheWardsSecrets(String user, String topic) {
    try (Cluster cluster = Cluster.connect(settings(user), null)) {
      assertThatThrownBy(
              () -> {
                try (TopicReader reader = TopicReader.of(cluster, topic)) {
                  reader.catchUp(record -> {});
                }
              })
          .hasMessageContaining("denied access");
    }
  }

  @Test
  void noSecretIsPrintedOrLogged() throws Exception {
    Map<String, String> wrong = settings("batch");
    wrong.put("sasl.jaas.config", LOGIN + "username=\"batch\" password=\"wrong-secret\";");
    Command refused =
        Command.run("replay", "list", "--kafka-config", TestKafka.save(scratch, wrong));
    wrong.put("sasl.jaas.config", LOGIN + "mistyped-secret;");
    Command mistyped =
        Command.run("replay", "list", "--kafka-config", TestKafka.save(scratch, wrong));

    assertThat(List.of(refused.exit(), mistyped.exit())).containsOnly(Exit.FAILED);
    assertThat(refused.err()).contains("refused the connection");
    assertThat(everythingPrinted + refused.err() + mistyped.err() + Weeks.result(out).events())
        .doesNotContain("-secret");
  }

  private static Map<String, String> secure(Map<String, String> broker) {
    broker.merge("listeners", ",SECURE://" + address, String::concat);
    broker.merge("listener.security.protocol.map", ",SECURE:SASL_SSL", String::concat);
    broker.put(
        "listener.name.secure.plain.sasl.jaas.config",
        USERS.stream()
            .map(user -> "user_" + user + "=\"" + user + "-secret\"")
            .collect(Collectors.joining(" ", LOGIN, ";")));
    broker.put("ssl.keystore.location", tls.store().toString());
    broker.put("ssl.keystore.password", SelfSigned.PASSWORD);
    broker.put("authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
    broker.put("super.users", "User:wardline");
    return broker;
  }

  private static Map<String, String> settings(String user) {
    Map<String, String> settings = new HashMap<>(tls.trustSettings(""));
    settings.put("bootstrap.servers", address);
    settings.put("security.protocol", "SASL_SSL");
    settings.put("sasl.mechanism", "PLAIN");
    settings.put(
        "sasl.jaas.config", LOGIN + "username=\"" + user + "\" password=\"" + user + "-secret\";");
    return settings;
  }

  private static List<Object> as(String user) throws Exception {
    return List.of("--kafka-config", TestKafka.save(scratch, settings(user)));
  }

  /** The manual's rows: principal, kind of resource, names (a star ends a prefix), operations. */
  private static List<AclBinding> documentedAcls() throws Exception {
    List<AclBinding> acls = new ArrayList<>();
    for (String row : Files.readAllLines(Path.of("../docs/cluster.md"))) {
      String[] cells = row.replaceAll("[` ]", "").split("\\|", -1);
      if (cells.length == 6 && USERS.contains(cells[1])) {
        for (String name : cells[3].split(",", -1)) {
          PatternType pattern = name.endsWith("*") ? PatternType.PREFIXED : PatternType.LITERAL;
          var resource =
              new ResourcePattern(
                  SecurityUtils.resourceType(cells[2]), name.replace("*", ""), pattern);
          for (String operation : cells[4].split(",", -1)) {
            AclOperation allowed = SecurityUtils.operation(operation);
            acls.add(new AclBinding(resource, allow(cells[1], allowed)));
            if (cells[1].equals("batch") && allowed != AclOperation.DELETE) {
              acls.add(new AclBinding(resource, allow(BATCH_WITHOUT_DELETE, allowed)));
            }
          }
        }
      }
    }
    return acls;
  }

  private static AccessControlEntry allow(String user, AclOperation operation) {
    return new AccessControlEntry("User:" + user, "*", operation, AclPermissionType.ALLOW);
  }
}
