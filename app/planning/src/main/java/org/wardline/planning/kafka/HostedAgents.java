package org.wardline.planning.kafka;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.wardline.log.kafka.AgentHost;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.StreamsApp;
import org.wardline.log.kafka.Topics;
import org.wardline.planning.week.Agents;

/** The Kafka Streams applications that this process runs. */
final class HostedAgents implements AutoCloseable {
  private final Cluster cluster;
  private final List<StreamsApp> apps = new ArrayList<>();

  HostedAgents(Cluster cluster) {
    this.cluster = cluster;
  }

  void startWards(Function<AgentHost, StreamsApp> serve) {
    int cores = Runtime.getRuntime().availableProcessors();
    int threads = Math.min(cores, Topics.wardPartitions(cluster));
    apps.add(serve.apply(new AgentHost(cluster, Topics.WARDS, Agents.WARDS, threads)));
  }

  void startTransport(Function<AgentHost, StreamsApp> serve) {
    apps.add(serve.apply(new AgentHost(cluster, Topics.TRANSPORT, Agents.TRANSPORT, 1)));
  }

  /** Throws if one of them has failed. */
  void check() {
    apps.forEach(StreamsApp::check);
  }

  boolean areRunning() {
    return apps.stream().allMatch(StreamsApp::isRunning);
  }

  @Override
  public void close() {
    // Closing is mostly waiting, so all wait together.
    apps.stream()
        .map(app -> CompletableFuture.runAsync(app::close, task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
  }
}
