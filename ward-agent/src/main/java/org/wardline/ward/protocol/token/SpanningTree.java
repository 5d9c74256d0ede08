package org.wardline.ward.protocol.token;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Event;
import org.wardline.events.TreeExtended;
import org.wardline.events.TreeReturned;
import org.wardline.log.agent.Events;

/**
 * A ward's place in the tree, found by a depth-first search over the links between managers and
 * users. The list of unvisited wards travels down with TreeExtended and back with TreeReturned.
 */
final class SpanningTree {
  private final TokenWardState station;
  private final List<String> branches = new ArrayList<>();
  private @Nullable String parent;

  SpanningTree(TokenWardState station) {
    this.station = station;
  }

  /** The parent, if any, and the children. */
  List<String> branches() {
    return branches;
  }

  void join(String newParent) {
    parent = newParent;
    branches.add(newParent);
  }

  /** Takes the search one step on. Returns true at the root, when the tree is whole. */
  boolean explore(List<String> unvisited, Event cause) {
    int iteration = Events.iteration(cause);
    Set<String> neighbours = station.neighbours();
    // The root adopts wards that no line links to it, so that there is one tree and one token.
    Optional<String> child =
        unvisited.stream()
            .filter(neighbours::contains)
            .findFirst()
            .or(() -> parent == null ? unvisited.stream().findFirst() : Optional.empty());
    if (child.isPresent()) {
      List<String> rest = unvisited.stream().filter(ward -> !ward.equals(child.get())).toList();
      branches.add(child.get());
      station.tell(child.get(), cause, new TreeExtended(iteration, rest));
    } else if (parent != null) {
      station.tell(parent, cause, new TreeReturned(iteration, unvisited));
    }
    return child.isEmpty() && parent == null;
  }
}
