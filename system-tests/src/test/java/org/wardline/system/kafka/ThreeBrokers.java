package org.wardline.system.kafka;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.Uuid;

/** Three Kafka processes on loopback. Each is a broker and one of the three controllers. */
final class ThreeBrokers implements AutoCloseable {
  private static final List<Integer> IDS = List.of(0, 1, 2);

  private final List<Child> nodes = new ArrayList<>();
  private final List<String> addresses = new ArrayList<>();

  /** Formats a node's storage, and runs it until the test's process ends. */
  static final class Node {
    public static void main(String[] args) throws Exception {
      String[] format = {"format", "--config", args[0], "--cluster-id=" + args[1]};
      kafka.tools.StorageTool.execute(format, System.out);
      new Thread(() -> kafka.Kafka.main(new String[] {args[0]})).start();
      System.in.readAllBytes();
      Runtime.getRuntime().halt(0);
    }
  }

  void start(Path scratch) throws Exception {
    List<String> controllers = new ArrayList<>();
    Set<Integer> ports = new HashSet<>();
    while (ports.size() < 2 * IDS.size()) {
      int port = TestKafka.freePort();
      if (ports.add(port)) {
        (ports.size() <= IDS.size() ? addresses : controllers).add("127.0.0.1:" + port);
      }
    }
    String voters = IDS.stream().map(id -> id + "@" + controllers.get(id)).collect(joining(","));
    Uuid cluster = Uuid.randomUuid();
    for (int id : IDS) {
      Map<String, String> settings =
          Map.of(
              "process.roles", "broker,controller",
              "node.id", String.valueOf(id),
              "log.dirs", scratch.resolve("node-" + id).toString(),
              "controller.quorum.voters", voters,
              "controller.listener.names", "CONTROLLER",
              "listeners",
                  "PLAINTEXT://%s,CONTROLLER://%s"
                      .formatted(addresses.get(id), controllers.get(id)),
              "log.cleaner.dedupe.buffer.size", "2097152",
              "log.index.size.max.bytes", "262144",
              "initial.broker.registration.timeout.ms", "180000");
      nodes.add(Child.java(scratch, Node.class, TestKafka.save(scratch, settings), cluster));
    }
    try (Admin admin =
        Admin.create(
            Map.of("bootstrap.servers", bootstrap(), "default.api.timeout.ms", "180000"))) {
      node(0).await(() -> admin.describeCluster().nodes().get().size() == IDS.size());
    }
  }

  String bootstrap() {
    return String.join(",", addresses);
  }

  Child node(int id) {
    return nodes.get(id);
  }

  @Override
  public void close() {
    nodes.forEach(Child::close);
  }
}
