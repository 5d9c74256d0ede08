package org.wardline.log.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import kafka.server.KafkaConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.common.utils.internals.Exit;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.Feature;
import org.apache.kafka.server.common.MetadataVersion;
import org.apache.kafka.storage.internals.log.UnifiedLog;
import org.wardline.log.LogException;

/** Apache Kafka in KRaft mode, storing in a data folder and listening on loopback. */
public final class EmbeddedBroker implements AutoCloseable {
  private final DataFolder data;
  private final Map<String, String> clientSettings;
  private final SingleNode node;

  private EmbeddedBroker(DataFolder data, UnaryOperator<Map<String, String>> adjust)
      throws Exception {
    this.data = data;
    if (!Files.isDirectory(data.log())) {
      format(data.log());
    }
    // On a fatal fault, Kafka ends the process and says why only in its own log.
    Exit.Procedure explainAndHalt =
        (status, message) -> {
          System.err.println(data.likelyFault());
          Runtime.getRuntime().halt(1);
        };
    Exit.setHaltProcedure(explainAndHalt);
    Exit.setExitProcedure(explainAndHalt);
    BrokerSettings settings = new BrokerSettings();
    clientSettings = settings.forClients();
    KafkaConfig config = new KafkaConfig(adjust.apply(settings.forBroker(data.log())), false);
    node = new SingleNode(config);
    node.start();
  }

  public static EmbeddedBroker start(Path folder) {
    return start(folder, UnaryOperator.identity());
  }

  /** With changes to the broker's settings, such as more listeners or an authorizer. */
  public static EmbeddedBroker start(Path folder, UnaryOperator<Map<String, String>> adjust) {
    DataFolder data = DataFolder.open(folder);
    try {
      return new EmbeddedBroker(data, adjust);
    } catch (Exception e) {
      Utils.closeQuietly(data, "the data folder");
      throw new LogException(data.likelyFault() + " Kafka says: " + e, e);
    }
  }

  /** Whether a broker has ever stored anything in the folder. */
  public static boolean hasLog(Path folder) {
    return Files.isDirectory(DataFolder.logIn(folder));
  }

  /** They hold the password, so they must not be shown. */
  public Map<String, String> clientSettings() {
    return clientSettings;
  }

  /** Formats beside the final place, so that a crash cannot leave a half-formatted log. */
  private static void format(Path log) throws Exception {
    Path fresh = log.resolveSibling(log.getFileName() + ".new");
    Utils.delete(fresh.toFile());
    DataFolder.makePrivate(Files.createDirectory(fresh));
    new Formatter()
        .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
        .setSupportedFeatures(Feature.PRODUCTION_FEATURES)
        .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
        .setNodeId(BrokerSettings.NODE)
        .setClusterId(Uuid.randomUuid().toString())
        .setControllerListenerName(BrokerSettings.CONTROLLER)
        .setDirectories(List.of(fresh.toString()))
        .setMetadataLogDirectory(fresh.toString())
        .run();
    Utils.flushDir(fresh);
    Files.move(fresh, log, StandardCopyOption.ATOMIC_MOVE);
    Utils.flushDir(log.getParent());
  }

  /**
   * Returns when every record so far would outlast a power cut. Kafka alone does not see to that.
   */
  public void sync() {
    try {
      node.flush();
      Utils.flushDir(data.log());
    } catch (IOException | KafkaException e) {
      throw new LogException(data.likelyFault(), e);
    }
  }

  /** Has the next record of each of these topics' partitions begin a new file. */
  public void startNewSegments(List<String> topics) {
    try {
      for (UnifiedLog log : node.logsOf(topics)) {
        if (log.activeSegment().size() > 0) {
          log.roll();
        }
      }
    } catch (IOException | KafkaException e) {
      throw new LogException(data.likelyFault(), e);
    }
  }

  /** Returns when the files that hold only deleted records are gone. Kafka alone takes minutes. */
  public void removeDeletedSegments(List<String> topics) {
    try {
      for (UnifiedLog log : node.logsOf(topics)) {
        log.deleteOldSegments();
        // Kafka has only renamed them so far, and does not mind if they are gone when it comes
        // back.
        try (DirectoryStream<Path> files =
            Files.newDirectoryStream(log.dir().toPath(), "*.deleted")) {
          for (Path file : files) {
            Files.deleteIfExists(file);
          }
        }
        Utils.flushDir(log.dir().toPath());
      }
    } catch (IOException | KafkaException e) {
      throw new LogException(data.likelyFault(), e);
    }
  }

  /** Returns once every record is on disk. */
  @Override
  public void close() {
    try (data) {
      try {
        // Kafka flushes as it stops too, but it keeps a failure to itself.
        sync();
      } finally {
        node.stop();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
