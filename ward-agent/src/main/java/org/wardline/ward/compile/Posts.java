package org.wardline.ward.compile;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wardline.events.AgencyShift;
import org.wardline.events.Demand;
import org.wardline.events.Duty;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.Post;

/** A ward's demand, added up by slot and task. */
final class Posts {
  private final WardIndex ward;
  private final Post[][] posts;

  Posts(WardIndex ward) {
    this.ward = ward;
    posts = new Post[ward.slots().size()][ward.tasks().size()];
    for (Post[] ofSlot : posts) {
      Arrays.setAll(ofSlot, task -> Post.exactly(task, 0));
    }
    Agencies agencies = new Agencies(ward);
    for (List<Demand> entries :
        ward.ward().getDemand().stream()
            .collect(groupingBy(it -> List.of(it.getDay(), it.getShift(), it.getTask())))
            .values()) {
      Demand any = entries.get(0);
      int task = ward.tasks().indexOf(any.getTask());
      int most =
          entries.stream()
              .mapToInt(it -> requireNonNullElse(it.getMostPeople(), it.getPeople()))
              .sum();
      Penalty over =
          entries.stream()
              .map(it -> WardCompiler.penalty(it.getOverWeight(), Penalty.BREACH))
              .max(Penalty.BY_SEVERITY)
              .orElseThrow();
      posts[ward.slot(any.getDay(), any.getShift())][task] =
          new Post(task, tiers(entries, agencies), most, over);
    }
  }

  private static List<Post.Tier> tiers(List<Demand> entries, Agencies agencies) {
    Map<Penalty, Integer> places = new TreeMap<>(Penalty.BY_SEVERITY.reversed());
    for (Demand entry : entries) {
      places.merge(
          WardCompiler.penalty(entry.getUnderWeight(), Penalty.UNCOVERED),
          entry.getPeople(),
          Integer::sum);
    }
    Demand any = entries.get(0);
    int hired =
        agencies
            .hire(
                any.getDay(),
                any.getShift(),
                any.getTask(),
                places.getOrDefault(Penalty.UNCOVERED, 0))
            .stream()
            .mapToInt(AgencyShift::getPeople)
            .sum();
    if (hired > 0) {
      places.put(Penalty.HIRED, hired);
      places.merge(Penalty.UNCOVERED, -hired, Integer::sum);
    }
    return places.entrySet().stream().map(it -> new Post.Tier(it.getValue(), it.getKey())).toList();
  }

  /** A task that nobody asked for has a post with no places. */
  Post of(int slot, String task) {
    int number = ward.tasks().indexOf(task);
    return number < 0 || posts[slot][number].max() == 0
        ? Post.exactly(number, 0)
        : posts[slot][number];
  }

  /** The same, with places for the overridden duties where it could not take them. */
  Post withRoomFor(List<Duty> overridden, int slot, String task) {
    Post post = of(slot, task);
    int people =
        (int)
            overridden.stream()
                .filter(it -> ward.slot(it) == slot && it.getTask().equals(task))
                .count();
    return post.over().isHard() && people > post.max()
        ? new Post(post.task(), post.tiers(), people, post.over())
        : post;
  }
}
