package org.wardline.ward.protocol.token;

import static org.wardline.log.agent.StateCheck.illegalMove;
import static org.wardline.log.agent.StateCheck.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wardline.events.Event;
import org.wardline.events.TreeExtended;
import org.wardline.events.TreeReturned;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Events;

/**
 * A ward's node in the tree, found by a depth-first search over the links between managers and
 * users. The list of unvisited wards travels down with TreeExtended and back with TreeReturned.
 *
 * <pre>
 * Outside -> Root   it starts the search
 * Outside -> Child  TreeExtended
 * </pre>
 */
final class SpanningTree {
  private final TokenWardState tokenState;
  private final List<String> branches = new ArrayList<>();
  private State state = new Outside();

  private sealed interface State {}

  private record Outside() implements State {}

  private record Root() implements State {}

  private record Child(String parent) implements State {}

  SpanningTree(TokenWardState tokenState) {
    this.tokenState = tokenState;
  }

  /** The parent, if any, and the children. */
  List<String> branches() {
    return branches;
  }

  void becomeRoot(Event cause) {
    require(Outside.class, state, cause);
    state = new Root();
  }

  void becomeChildOfSender(Event extension) {
    require(Outside.class, state, extension);
    String parent = Address.wardName(extension.getSender());
    state = new Child(parent);
    branches.add(parent);
  }

  /** Takes the search one step on. Returns true at the root, when the tree is whole. */
  boolean explore(List<String> unvisited, Event cause) {
    if (state instanceof Outside) {
      throw illegalMove(state, cause);
    }
    int iteration = Events.iteration(cause);
    Set<String> neighbours = tokenState.neighbours();
    // The root adopts wards that no line links to it, so that there is one tree and one token.
    Optional<String> next =
        unvisited.stream()
            .filter(neighbours::contains)
            .findFirst()
            .or(() -> state instanceof Root ? unvisited.stream().findFirst() : Optional.empty());
    if (next.isPresent()) {
      List<String> rest = unvisited.stream().filter(ward -> !ward.equals(next.get())).toList();
      branches.add(next.get());
      tokenState.sendToWard(next.get(), cause, new TreeExtended(iteration, rest));
    } else if (state instanceof Child child) {
      tokenState.sendToWard(child.parent, cause, new TreeReturned(iteration, unvisited));
    }
    return next.isEmpty() && state instanceof Root;
  }
}
