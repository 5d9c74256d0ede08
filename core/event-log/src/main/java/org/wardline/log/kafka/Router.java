package org.wardline.log.kafka;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.Map;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.StartOffset;
import org.wardline.events.Event;
import org.wardline.log.agent.Address;

/**
 * Says where one run's events go. All of an agent's events are in one partition, so their order is
 * on record. The listing decides, so partitions that are added during a run do not move its agents.
 */
final class Router {
  record Route(String topic, int partition, String key) {}

  private final Map<String, Long> partitionsByTopic;
  private final Map<String, Integer> positions = new HashMap<>();

  Router(RunListing run) {
    partitionsByTopic =
        run.getStarts().stream().collect(groupingBy(StartOffset::getTopic, counting()));
    run.getWards().forEach(ward -> positions.put(Address.ward(ward), positions.size()));
  }

  Route route(Event event) {
    String recipient = event.getRecipient();
    String topic = Topics.inboxOf(recipient);
    int spread =
        switch (topic) {
          case Topics.WARDS -> positions.getOrDefault(recipient, recipient.hashCode());
          // Billing compares a week's revisions, so it must see them all.
          case Topics.SETTLEMENTS -> 0;
          default -> event.getRun().hashCode();
        };
    int partition = Math.floorMod(spread, partitionsByTopic.getOrDefault(topic, 1L).intValue());
    return new Route(topic, partition, event.getRun());
  }
}
