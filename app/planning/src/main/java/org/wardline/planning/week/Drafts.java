package org.wardline.planning.week;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wardline.events.Duty;
import org.wardline.events.OwnBestFound;
import org.wardline.events.RosterDrafted;

/** Every roster that one ward drafted. Draft 0 is its own best. */
public final class Drafts {
  private final OwnBestFound ownBest;
  private final List<RosterDrafted> later = new ArrayList<>();

  Drafts(OwnBestFound ownBest) {
    this.ownBest = ownBest;
  }

  void add(RosterDrafted draft) {
    if (draft.getDraft() != later.size() + 1 || draft.getBasedOn() >= draft.getDraft()) {
      throw new IllegalArgumentException("Draft " + draft.getDraft() + " is out of order");
    }
    later.add(draft);
  }

  public OwnBestFound ownBest() {
    return ownBest;
  }

  public long score(int draft) {
    return draft == 0 ? ownBest.getScore() : later.get(draft - 1).getScore();
  }

  /** The changes that lead from the ward's own best to this draft, oldest first. */
  private List<RosterDrafted> pathTo(int draft) {
    Deque<RosterDrafted> path = new ArrayDeque<>();
    for (int at = draft; at != 0; at = path.getFirst().getBasedOn()) {
      path.addFirst(later.get(at - 1));
    }
    return List.copyOf(path);
  }

  public List<Duty> duties(int draft) {
    Set<Duty> duties = new LinkedHashSet<>(ownBest.getDuties());
    for (RosterDrafted change : pathTo(draft)) {
      change.getRemoved().forEach(duties::remove);
      duties.addAll(change.getAdded());
    }
    return List.copyOf(duties);
  }
}
