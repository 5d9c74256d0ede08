package org.wardline.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.terminal.Screen;
import org.wardline.log.avro.SchemaRegistry;
import org.wardline.log.broker.EmbeddedBroker;
import org.wardline.log.kafka.Topics;
import org.wardline.planning.BadInputException;
import org.wardline.planning.kafka.AgentHosting;
import org.wardline.planning.kafka.Connection;
import org.wardline.planning.kafka.KafkaLog;
import org.wardline.planning.log.PlanningLog;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say where the log is. */
public final class ClusterOptions {
  private static final String BOOTSTRAP_SERVERS = "bootstrap.servers";

  @Spec private CommandSpec command;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The embedded broker's storage (default: ~/.local/share/wardline).")
  private @Nullable Path data;

  @Option(
      names = "--bootstrap",
      paramLabel = "HOST:PORT",
      description = "A Kafka cluster to use instead of the embedded broker.")
  private @Nullable String bootstrap;

  @Option(
      names = "--kafka-config",
      paramLabel = "FILE",
      description =
          "Kafka client properties, such as SASL and TLS, and the registry's URL and login.")
  private @Nullable Path config;

  @Option(
      names = "--schema-registry",
      paramLabel = "URL",
      description = "Write records in Confluent's format, with schemas in this registry.")
  private @Nullable String registry;

  /** Whether the options name a cluster, which then takes the place of the embedded broker. */
  public boolean isExternal() {
    return settings().containsKey(BOOTSTRAP_SERVERS);
  }

  /** Starts the embedded broker, unless a cluster is named. */
  public Connection connect() {
    URI registryUrl = registryUrl();
    return isExternal()
        ? Connection.external(settings(), registryUrl)
        : Connection.embedded(dataFolder(), settings(), registryUrl);
  }

  /** Whether the user said where the log is, or left that to the default. */
  public boolean isNamed() {
    return data != null || isExternal();
  }

  /** For commands that only read, where an empty log most likely means the wrong place. */
  public Connection connectToExistingLog() {
    if (!isExternal()) {
      requireDataFolder();
    }
    return withRuns(connect());
  }

  /** It creates no topic, so an auditor's rights are enough. */
  public <T> T ask(Function<PlanningLog, T> question) {
    try (Connection connection = connectToExistingLog()) {
      return KafkaLog.use(connection.cluster(), AgentHosting.USUAL, question);
    }
  }

  /** Creates the topics that a writer needs, or else closes the connection. */
  public Connection prepared(Connection connection) {
    try {
      Screen.errors(command).print(Topics.prepare(connection.cluster()));
      return connection;
    } catch (RuntimeException e) {
      connection.close();
      throw e;
    }
  }

  private static Connection withRuns(Connection connection) {
    if (!Topics.exist(connection.cluster())) {
      connection.close();
      throw new BadInputException(
          "Kafka holds no runs, or none that this user may see. Check --data or --bootstrap.");
    }
    return connection;
  }

  /** The embedded broker on the data folder, whether or not a cluster is named too. */
  public Connection connectToDataFolder() {
    requireDataFolder();
    // The folder may have been written with the registry, but knows nothing of the cluster's login.
    Map<String, String> ofRegistry = settings();
    ofRegistry.keySet().removeIf(name -> !SchemaRegistry.isSetting(name));
    return withRuns(Connection.embedded(dataFolder(), ofRegistry, registryUrl()));
  }

  private void requireDataFolder() {
    if (!EmbeddedBroker.hasLog(dataFolder())) {
      throw new BadInputException(
          dataFolder()
              + " holds no runs. Name the run's folder with --data, or its cluster with --bootstrap.");
    }
  }

  private Path dataFolder() {
    if (data != null) {
      return data;
    }
    // The same from every working directory, since a retry must find the run that it repeats.
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    String shared = System.getenv().getOrDefault("XDG_DATA_HOME", "");
    return shared.isEmpty()
        ? Path.of(home, ".local", "share", "wardline")
        : Path.of(shared, "wardline");
  }

  private Map<String, String> settings() {
    Properties file = new Properties();
    if (config != null) {
      try (Reader reader = Files.newBufferedReader(config, UTF_8)) {
        file.load(reader);
      } catch (IOException | IllegalArgumentException e) {
        throw new BadInputException(
            "--kafka-config: cannot read " + config + ". Name a UTF-8 file of name=value lines.");
      }
    }
    Map<String, String> settings = new HashMap<>();
    file.stringPropertyNames().forEach(name -> settings.put(name, file.getProperty(name).strip()));
    if (bootstrap != null) {
      settings.put(BOOTSTRAP_SERVERS, bootstrap);
    }
    return settings;
  }

  private @Nullable URI registryUrl() {
    if (registry != null) {
      return parseUrl("--schema-registry", registry);
    }
    // Confluent's clients take a list of addresses, which all lead to one registry.
    String first = settings().getOrDefault(SchemaRegistry.URL, "").split(",", -1)[0].strip();
    return first.isEmpty() ? null : parseUrl(SchemaRegistry.URL + " in " + config, first);
  }

  private static URI parseUrl(String place, String text) {
    try {
      URI url = new URI(text);
      if (url.getHost() != null && String.valueOf(url.getScheme()).matches("https?")) {
        return url;
      }
    } catch (URISyntaxException e) {
      // Its message would repeat the URL, which may hold a password.
    }
    throw new BadInputException(place + ": give a URL such as https://registry.example:8081.");
  }
}
