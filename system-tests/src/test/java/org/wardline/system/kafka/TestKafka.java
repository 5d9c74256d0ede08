package org.wardline.system.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.io.IOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.admin.GroupListing;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;
import org.wardline.log.broker.EmbeddedBroker;
import org.wardline.log.kafka.Cluster;

/**
 * A real broker for tests: Apache's image where there is Docker, and the embedded one otherwise.
 */
record TestKafka(Map<String, String> settings, Path configFile, AutoCloseable broker) {
  static TestKafka start(Path scratch) throws IOException {
    if (!hasLocalDocker()) {
      EmbeddedBroker broker = EmbeddedBroker.start(scratch.resolve("broker"));
      return new TestKafka(broker.clientSettings(), save(scratch, broker.clientSettings()), broker);
    }
    PortBinding loopback =
        new PortBinding(Ports.Binding.bindIp("127.0.0.1"), new ExposedPort(9092));
    KafkaContainer container =
        new KafkaContainer("apache/kafka:4.1.0")
            .withCreateContainerCmdModifier(
                create -> create.getHostConfig().withPortBindings(loopback));
    container.start();
    Map<String, String> settings = Map.of("bootstrap.servers", container.getBootstrapServers());
    return new TestKafka(settings, save(scratch, settings), container);
  }

  private static boolean hasLocalDocker() {
    return Files.exists(Path.of("/var/run/docker.sock"))
        && DockerClientFactory.instance().isDockerAvailable();
  }

  static Path save(Path scratch, Map<String, String> settings) throws IOException {
    Properties properties = new Properties();
    properties.putAll(settings);
    Path file = Files.createTempFile(scratch, "client", ".properties");
    try (Writer writer = Files.newBufferedWriter(file, UTF_8)) {
      properties.store(writer, null);
    }
    return file;
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  static List<String> groups(Cluster cluster) throws Exception {
    return cluster.admin().listGroups().all().get().stream().map(GroupListing::groupId).toList();
  }

  List<Object> options() {
    return List.of("--bootstrap", settings.get("bootstrap.servers"), "--kafka-config", configFile);
  }

  Cluster connect() {
    return Cluster.connect(settings, null);
  }
}
