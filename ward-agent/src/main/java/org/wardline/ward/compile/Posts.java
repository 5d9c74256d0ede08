package org.wardline.ward.compile;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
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
    for (Demand demand : ward.ward().getDemand()) {
      int slot = ward.slot(demand.getDay(), demand.getShift());
      int task = ward.tasks().indexOf(demand.getTask());
      posts[slot][task] =
          new Post(
              task,
              posts[slot][task].min() + demand.getPeople(),
              posts[slot][task].max()
                  + requireNonNullElse(demand.getMostPeople(), demand.getPeople()),
              WardCompiler.penalty(demand.getUnderWeight(), Penalty.UNCOVERED),
              WardCompiler.penalty(demand.getOverWeight(), Penalty.BREACH));
    }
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
        ? new Post(post.task(), post.min(), people, post.under(), post.over())
        : post;
  }
}
