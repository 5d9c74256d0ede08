package org.wardline.rostering.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Matches a crew to one slot's posts at the least penalty, without allocating.
 *
 * <p>The crew is given as counts of kinds, where people of a kind may do the same tasks. Places are
 * filled from the most wanted to the least along augmenting paths, which never empty a filled
 * place. Sets of fillable places form a matroid, so this greedy order is optimal.
 */
public final class TaskMatcher {
  /** Places of one post that are equally wanted. */
  private record PlaceGroup(int post, int places, long urgency) {}

  private final long[] postsOfKind;
  private final PlaceGroup[] groups;
  private final int[][] matched;
  private final int[] filled;
  private final int[] unmatched;
  private long visited;

  /** Takes, for each kind of person, the bits of the tasks that it may do. */
  public TaskMatcher(List<Post> posts, long[] tasksOfKind) {
    postsOfKind = new long[tasksOfKind.length];
    List<PlaceGroup> all = new ArrayList<>();
    for (int i = 0; i < posts.size(); i++) {
      Post post = posts.get(i);
      for (Post.Tier tier : post.tiers()) {
        all.add(new PlaceGroup(i, tier.places(), urgency(tier.ifEmpty())));
      }
      all.add(new PlaceGroup(i, post.max() - post.min(), 0));
      all.add(new PlaceGroup(i, Integer.MAX_VALUE, -urgency(post.over())));
      for (int kind = 0; kind < tasksOfKind.length; kind++) {
        postsOfKind[kind] |= (tasksOfKind[kind] >>> post.task() & 1) << i;
      }
    }
    all.sort(Comparator.comparingLong(group -> -group.urgency));
    groups = all.toArray(PlaceGroup[]::new);
    matched = new int[posts.size()][tasksOfKind.length];
    filled = new int[posts.size()];
    unmatched = new int[tasksOfKind.length];
  }

  /** Matches a crew with so many people of each kind. */
  public void match(int[] crew) {
    int left = 0;
    for (int kind = 0; kind < unmatched.length; kind++) {
      unmatched[kind] = crew[kind];
      left += crew[kind];
    }
    Arrays.fill(filled, 0);
    for (int[] ofPost : matched) {
      Arrays.fill(ofPost, 0);
    }
    for (PlaceGroup group : groups) {
      for (int open = group.places; open > 0 && left > 0; ) {
        visited = 0;
        int found = fillPlaces(group.post, open);
        if (found == 0) {
          break;
        }
        filled[group.post] += found;
        open -= found;
        left -= found;
      }
    }
  }

  /** How many people the last matching gave to the post, which is a position in the slot's list. */
  public int filled(int post) {
    return filled[post];
  }

  int matched(int post, int kind) {
    return matched[post][kind];
  }

  /**
   * Brings up to so many people to the post: unmatched ones, or ones whose places others can take.
   */
  private int fillPlaces(int post, int most) {
    visited |= 1L << post;
    for (int kind = 0; kind < unmatched.length; kind++) {
      if (unmatched[kind] > 0 && (postsOfKind[kind] >>> post & 1) != 0) {
        int found = Math.min(most, unmatched[kind]);
        unmatched[kind] -= found;
        matched[post][kind] += found;
        return found;
      }
    }
    for (int other = 0; other < matched.length; other++) {
      for (int kind = 0; kind < unmatched.length && (visited >>> other & 1) == 0; kind++) {
        if (matched[other][kind] > 0 && (postsOfKind[kind] >>> post & 1) != 0) {
          int found = fillPlaces(other, Math.min(most, matched[other][kind]));
          if (found > 0) {
            matched[other][kind] -= found;
            matched[post][kind] += found;
            return found;
          }
        }
      }
    }
    return 0;
  }

  /** Any weight is an int, so the hard levels lie above all weights, in their own order. */
  private static long urgency(Penalty penalty) {
    return switch (penalty.level()) {
      case POINTS -> penalty.weight();
      case SHORTFALL -> 1L << 40;
      case HIRED -> 1L << 41;
      case UNCOVERED -> 1L << 42;
      case BREACH -> 1L << 43;
    };
  }
}
