package org.wardline.rostering.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Deals one slot's posts to a crew at the least penalty, without allocating.
 *
 * <p>The crew is given as counts of kinds, where people of a kind may do the same tasks. Places are
 * filled from the most wanted to the least along augmenting paths, which never empty a filled
 * place. Sets of fillable places form a matroid, so this greedy order is optimal.
 */
public final class TaskMatcher {
  /** Places of one post that are equally wanted. */
  private record Tier(int post, int places, long urgency) {}

  private final long[] postsOfKind;
  private final Tier[] tiers;
  private final int[][] dealt;
  private final int[] filled;
  private final int[] idle;
  private long visited;

  /** Takes, for each kind of person, the bits of the tasks that it may do. */
  public TaskMatcher(List<Post> posts, long[] tasksOfKind) {
    postsOfKind = new long[tasksOfKind.length];
    List<Tier> all = new ArrayList<>();
    for (int i = 0; i < posts.size(); i++) {
      Post post = posts.get(i);
      all.add(new Tier(i, post.min(), urgency(post.under())));
      all.add(new Tier(i, post.max() - post.min(), 0));
      all.add(new Tier(i, Integer.MAX_VALUE, -urgency(post.over())));
      for (int kind = 0; kind < tasksOfKind.length; kind++) {
        postsOfKind[kind] |= (tasksOfKind[kind] >>> post.task() & 1) << i;
      }
    }
    all.sort(Comparator.comparingLong(tier -> -tier.urgency));
    tiers = all.toArray(Tier[]::new);
    dealt = new int[posts.size()][tasksOfKind.length];
    filled = new int[posts.size()];
    idle = new int[tasksOfKind.length];
  }

  /** Deals to a crew with so many people of each kind. */
  public void deal(int[] crew) {
    int left = 0;
    for (int kind = 0; kind < idle.length; kind++) {
      idle[kind] = crew[kind];
      left += crew[kind];
    }
    Arrays.fill(filled, 0);
    for (int[] row : dealt) {
      Arrays.fill(row, 0);
    }
    for (Tier tier : tiers) {
      for (int open = tier.places; open > 0 && left > 0; ) {
        visited = 0;
        int found = recruit(tier.post, open);
        if (found == 0) {
          break;
        }
        filled[tier.post] += found;
        open -= found;
        left -= found;
      }
    }
  }

  /** How many people the last deal gave to the post, which is a position in the slot's list. */
  public int filled(int post) {
    return filled[post];
  }

  int dealt(int post, int kind) {
    return dealt[post][kind];
  }

  /** Brings up to so many people to the post: idle ones, or ones whose places others can take. */
  private int recruit(int post, int most) {
    visited |= 1L << post;
    for (int kind = 0; kind < idle.length; kind++) {
      if (idle[kind] > 0 && (postsOfKind[kind] >>> post & 1) != 0) {
        int found = Math.min(most, idle[kind]);
        idle[kind] -= found;
        dealt[post][kind] += found;
        return found;
      }
    }
    for (int other = 0; other < dealt.length; other++) {
      for (int kind = 0; kind < idle.length && (visited >>> other & 1) == 0; kind++) {
        if (dealt[other][kind] > 0 && (postsOfKind[kind] >>> post & 1) != 0) {
          int found = recruit(other, Math.min(most, dealt[other][kind]));
          if (found > 0) {
            dealt[other][kind] -= found;
            dealt[post][kind] += found;
            return found;
          }
        }
      }
    }
    return 0;
  }

  private static long urgency(Penalty penalty) {
    return switch (penalty.level()) {
      case POINTS -> penalty.weight();
      case SHORTFALL -> 1L << 40;
      case UNCOVERED -> 1L << 41;
      case BREACH -> 1L << 42;
    };
  }
}
