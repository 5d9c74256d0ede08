package org.wardline.log.kafka;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.DeleteConsumerGroupsOptions;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.ListGroupsOptions;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.apache.kafka.common.GroupState;
import org.slf4j.LoggerFactory;
import org.wardline.log.LogException;

/**
 * The consumer groups of one batch's own agents. They are of no use after it, so it deletes them,
 * and also those that earlier batches left behind. Not thread-safe.
 */
public final class BatchGroups {
  private static final Pattern NAME =
      Pattern.compile(
          "wardline\\.(wards|transport)\\.\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final int TIMEOUT_MS = 10_000;

  private final Cluster cluster;
  private final List<String> own = new ArrayList<>();
  private final Future<Collection<GroupListing>> earlier;

  /**
   * Make it before the run. A group is empty for a moment while its batch starts, so only those
   * that are older than this whole run count as left behind.
   */
  public BatchGroups(Cluster cluster) {
    this.cluster = cluster;
    this.earlier =
        cluster.admin().listGroups(new ListGroupsOptions().timeoutMs(TIMEOUT_MS)).valid();
  }

  String newGroup(String inbox) {
    String group = inbox + "." + UUID.randomUUID();
    own.add(group);
    return group;
  }

  /** Call it when the agents have stopped. Kafka refuses to delete a group that has members. */
  public void delete() {
    List<String> groups = new ArrayList<>(own);
    for (GroupListing group : orNothing(earlier).orElse(List.of())) {
      if (NAME.matcher(group.groupId()).matches() && !own.contains(group.groupId())) {
        groups.add(group.groupId());
        // No other batch is alive on the embedded broker, so any members were killed.
        if (cluster.isEmbedded() && !group.groupState().equals(Optional.of(GroupState.EMPTY))) {
          removeMembers(group.groupId());
        }
      }
    }
    DeleteConsumerGroupsOptions options = new DeleteConsumerGroupsOptions().timeoutMs(TIMEOUT_MS);
    orNothing(cluster.admin().deleteConsumerGroups(groups, options).all());
  }

  private void removeMembers(String group) {
    RemoveMembersFromConsumerGroupOptions all =
        new RemoveMembersFromConsumerGroupOptions().timeoutMs(TIMEOUT_MS);
    orNothing(cluster.admin().removeMembersFromConsumerGroup(group, all).all());
  }

  /** A group that stays does no harm, so a refusal, as for want of an ACL, fails no run. */
  private <T> Optional<T> orNothing(Future<T> answer) {
    try {
      return Optional.ofNullable(cluster.await(answer));
    } catch (LogException e) {
      LoggerFactory.getLogger(BatchGroups.class).debug("Some consumer groups stay.", e);
      return Optional.empty();
    }
  }
}
