package org.wardline.planning.kafka;

import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.KafkaCatalog;
import org.wardline.negotiation.Engine;

/** Agents that serve every run on a cluster. */
public final class AgentService implements AutoCloseable {
  public enum Role {
    WARDS,
    TRANSPORT,
    BILLING
  }

  private final KafkaCatalog catalog;
  private final HostedAgents agents;

  public AgentService(Cluster cluster) {
    catalog = new KafkaCatalog(cluster);
    agents = new HostedAgents(cluster);
  }

  /** Returns when {@code stop} is counted down. It calls {@code onReady} once it has its work. */
  public void serve(Set<Role> roles, CountDownLatch stop, Runnable onReady)
      throws InterruptedException {
    // An agent that cannot read the runs would skip their events, so it had better not start.
    catalog.runs();
    if (roles.contains(Role.WARDS)) {
      agents.startWards(host -> host.serveAll(catalog, Engine.VERSION));
    }
    if (roles.contains(Role.TRANSPORT)) {
      agents.startTransport(host -> host.serveAll(catalog, Engine.VERSION));
    }
    if (roles.contains(Role.BILLING)) {
      agents.startBilling();
    }
    boolean ready = false;
    while (!stop.await(100, TimeUnit.MILLISECONDS)) {
      agents.check();
      if (!ready && agents.areRunning()) {
        ready = true;
        onReady.run();
      }
    }
  }

  @Override
  public void close() {
    try (catalog) {
      agents.close();
    }
  }
}
