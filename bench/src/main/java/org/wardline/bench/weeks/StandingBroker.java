package org.wardline.bench.weeks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.wardline.log.broker.EmbeddedBroker;

/** A broker in this process, for other processes to use as their cluster. */
final class StandingBroker implements AutoCloseable {
  private final EmbeddedBroker broker;
  private final Path settings;

  StandingBroker(Launcher wardline) throws IOException {
    broker = EmbeddedBroker.start(wardline.newPath());
    settings = wardline.newPath();
    Properties properties = new Properties();
    properties.putAll(broker.clientSettings());
    try (Writer file = Files.newBufferedWriter(settings)) {
      properties.store(file, null);
    }
  }

  /** Points a command at this broker. */
  String option() {
    return "--kafka-config=" + settings;
  }

  @Override
  public void close() {
    broker.close();
  }
}
