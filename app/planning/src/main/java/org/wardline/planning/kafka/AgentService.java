package org.wardline.planning.kafka;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.wardline.log.catalog.Catalog;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.KafkaCalendars;
import org.wardline.negotiation.Engine;
import org.wardline.transport.billing.BillingService;

/** Agents that serve every run on a cluster. */
public final class AgentService implements AutoCloseable {
  public enum Role {
    WARDS,
    TRANSPORT,
    BILLING
  }

  private final Cluster cluster;
  private final KafkaCalendars calendars;
  private final HostedAgents agents;

  public AgentService(Cluster cluster) {
    this.cluster = cluster;
    calendars = new KafkaCalendars(cluster);
    agents = new HostedAgents(cluster);
  }

  /** Returns when {@code stop} is counted down. It calls {@code onReady} once it has its work. */
  public void serve(Set<Role> roles, CountDownLatch stop, Runnable onReady)
      throws InterruptedException {
    Catalog catalog = calendars.catalog();
    // An agent that cannot read the runs would skip their events, so it had better not start.
    catalog.runs();
    if (roles.contains(Role.WARDS)) {
      agents.startWards(host -> host.serveAll(catalog, Engine.VERSION));
    }
    if (roles.contains(Role.TRANSPORT)) {
      agents.startTransport(host -> host.serveAll(catalog, Engine.VERSION));
    }
    Optional<BillingService> billing =
        roles.contains(Role.BILLING)
            ? Optional.of(new BillingService(cluster, calendars))
            : Optional.empty();
    boolean ready = false;
    while (!stop.await(100, TimeUnit.MILLISECONDS)) {
      agents.check();
      if (!ready && agents.areRunning()) {
        ready = true;
        onReady.run();
      }
      billing.ifPresent(BillingService::poll);
    }
  }

  @Override
  public void close() {
    try (calendars) {
      agents.close();
    }
  }
}
