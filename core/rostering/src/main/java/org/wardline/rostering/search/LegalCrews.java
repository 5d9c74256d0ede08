package org.wardline.rostering.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardline.rostering.model.Model;

/**
 * The crews of one slot that are no worse on a hard level than a given one, and of about its size.
 */
public final class LegalCrews {
  private static final int MOST_SIZE_CHANGE = 2;
  private static final int MOST_TRIED = 20_000;

  /** So many people of each kind, and the points that this loses. */
  @SuppressWarnings("ArrayRecordComponent") // Mixes are listed, and never compared.
  public record Mix(int[] counts, long penalty) {}

  private final CrewKinds kinds;
  private final int[][] people;
  private final List<Mix> mixes = new ArrayList<>();
  private final int[] counts;
  private final long givenCost;
  private int tried;

  /** Null if there are too many to list. */
  public static @Nullable LegalCrews around(Model model, int slot, long[][] roster) {
    LegalCrews crews = new LegalCrews(model, slot, roster);
    return crews.tried > MOST_TRIED || crews.mixes.isEmpty() ? null : crews;
  }

  private LegalCrews(Model model, int slot, long[][] roster) {
    kinds = new CrewKinds(model, slot);
    int[] kindOf = kinds.kindOfEach();
    people = new int[kinds.count()][];
    counts = new int[people.length];
    for (int i = 0; i < people.length; i++) {
      int kind = i;
      people[kind] =
          IntStream.range(0, kindOf.length)
              .filter(it -> kindOf[it] == kind && model.mayWork(it, slot))
              .toArray();
      counts[kind] =
          (int) Arrays.stream(people[kind]).filter(it -> model.works(roster[it], slot)).count();
    }
    givenCost = kinds.cost(counts);
    int size = Arrays.stream(counts).sum();
    int change = kinds.hasFixedSize() && givenCost < PackedCost.HARD ? 0 : MOST_SIZE_CHANGE;
    list(0, size - change, size + change);
  }

  /** By kind, those who may work the slot. Not a copy: callers leave it as it is. */
  public int[][] people() {
    return people;
  }

  public List<Mix> mixes() {
    return mixes;
  }

  private void list(int kind, int fewest, int most) {
    if (kind < counts.length) {
      int first = kind == counts.length - 1 ? Math.max(0, fewest) : 0;
      for (int count = first;
          count <= Math.min(most, people[kind].length) && tried++ < MOST_TRIED;
          count++) {
        counts[kind] = count;
        list(kind + 1, fewest - count, most - count);
      }
    } else {
      long cost = kinds.cost(counts);
      if (cost - givenCost < PackedCost.HARD) {
        mixes.add(new Mix(counts.clone(), PackedCost.points(cost)));
      }
    }
  }
}
