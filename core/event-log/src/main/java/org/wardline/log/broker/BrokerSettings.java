package org.wardline.log.broker;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/**
 * One node that is both broker and controller, on free loopback ports. Other local users can reach
 * those ports, so both ask for a password that exists only in this process's memory.
 */
final class BrokerSettings {
  static final int NODE = 1;
  static final String CONTROLLER = "CONTROLLER";
  private static final String HOST = "127.0.0.1";
  private static final String USER = "wardline";

  private final String password = UUID.randomUUID().toString();
  private final String clientAddress;
  private final String controllerAddress;

  BrokerSettings() throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    try (ServerSocket client = new ServerSocket(0, 1, loopback);
        ServerSocket controller = new ServerSocket(0, 1, loopback)) {
      clientAddress = HOST + ":" + client.getLocalPort();
      controllerAddress = HOST + ":" + controller.getLocalPort();
    }
  }

  Map<String, String> forClients() {
    return Map.of(
        "bootstrap.servers",
        clientAddress,
        "security.protocol",
        "SASL_PLAINTEXT",
        "sasl.mechanism",
        "PLAIN",
        "sasl.jaas.config",
        login(""));
  }

  Map<String, String> forBroker(Path log) {
    Map<String, String> s = new HashMap<>();
    s.put("process.roles", "broker,controller");
    s.put("node.id", String.valueOf(NODE));
    s.put("log.dirs", log.toString());
    s.put("controller.quorum.voters", NODE + "@" + controllerAddress);
    s.put("controller.listener.names", CONTROLLER);
    s.put("inter.broker.listener.name", "CLIENT");
    s.put("listeners", "CLIENT://" + clientAddress + ",CONTROLLER://" + controllerAddress);
    s.put("listener.security.protocol.map", "CLIENT:SASL_PLAINTEXT,CONTROLLER:SASL_PLAINTEXT");
    s.put("sasl.enabled.mechanisms", "PLAIN");
    s.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
    s.put("sasl.mechanism.controller.protocol", "PLAIN");
    String account = login(" user_" + USER + "=\"" + password + "\"");
    s.put("listener.name.client.plain.sasl.jaas.config", account);
    s.put("listener.name.controller.plain.sasl.jaas.config", account);

    // The log is the audit trail, and Kafka's default would delete it after seven days.
    s.put("log.retention.ms", "-1");
    // An expired file would otherwise stay for a minute, and so outlast the command. Kafka also
    // looks for deleted logs this often, so with no delay it would never rest.
    s.put("log.segment.delete.delay.ms", "200");
    s.put("auto.create.topics.enable", "false");

    for (String internal : new String[] {"offsets.topic", "transaction.state.log"}) {
      s.put(internal + ".num.partitions", "1");
      s.put(internal + ".replication.factor", "1");
      s.put(internal + ".segment.bytes", "1048576");
    }
    s.put("transaction.state.log.min.isr", "1");

    // Small segments bound the recovery after a crash; small indexes avoid 2 GB of sparse files.
    s.put("log.segment.bytes", "16777216");
    s.put("log.index.size.max.bytes", "262144");
    s.put("log.cleaner.dedupe.buffer.size", "2097152");
    s.put("num.network.threads", "1");
    s.put("num.io.threads", "2");
    s.put("background.threads", "2");
    s.put("group.coordinator.threads", "1");
    s.put("metric.reporters", "");

    // Nobody else is coming, and after a kill nobody is left to wait for.
    s.put("group.initial.rebalance.delay.ms", "0");
    s.put("controlled.shutdown.enable", "false");
    s.put("transaction.abort.timed.out.transaction.cleanup.interval.ms", "1000");

    // The broker dies only with its controller, so a late heartbeat means only a busy machine.
    s.put("broker.session.timeout.ms", String.valueOf(Integer.MAX_VALUE));
    s.put("initial.broker.registration.timeout.ms", "600000");
    return s;
  }

  private String login(String accounts) {
    return "org.apache.kafka.common.security.plain.PlainLoginModule required"
        + " username=\"%s\" password=\"%s\"%s;".formatted(USER, password, accounts);
  }
}
