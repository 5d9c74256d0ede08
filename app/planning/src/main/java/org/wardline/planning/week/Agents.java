package org.wardline.planning.week;

import java.util.List;
import org.wardline.events.Event;
import org.wardline.log.agent.Agent;
import org.wardline.log.agent.InMemoryNetwork;
import org.wardline.log.catalog.Catalog;
import org.wardline.transport.TransportAgent;
import org.wardline.ward.agent.WardAgent;
import org.wardline.ward.protocol.managers.ResourceManager;

/** The one place where the two kinds of agent meet. */
public final class Agents {
  /** With the resource managers that wards launch. */
  public static final Agent.Factory WARDS =
      ((Agent.Factory) WardAgent::open).or(ResourceManager::open);

  public static final Agent.Factory TRANSPORT = TransportAgent::open;
  public static final Agent.Factory ALL = WARDS.or(TRANSPORT);

  private Agents() {}

  /** Negotiates a draft in memory, on every core, and returns its sealed log. */
  public static List<Event> negotiate(Submission submission) {
    List<Event> inputs = submission.events(submission.runId(Catalog.DRAFT), Catalog.DRAFT);
    return InMemoryNetwork.run(
        inputs, ALL, Runtime.getRuntime().availableProcessors(), event -> true);
  }
}
