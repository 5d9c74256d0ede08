package org.wardline.rostering.gira;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.Post;

/**
 * One variable.
 *
 * @param post a position in the slot's list
 * @param domain the people who may fill it, and then nobody, whose number follows the last person's
 * @param ifEmpty what it adds to the roster's evaluation if nobody fills it
 */
@SuppressWarnings("ArrayRecordComponent") // Places are never compared, and the domain is hot.
record Place(int index, int slot, int post, int[] domain, Evaluation ifEmpty, Evaluation ifFilled) {
  /** By slot and post, the most needed first. A post has no more places than people to fill it. */
  static List<Place> allOf(Model model) {
    List<Place> places = new ArrayList<>();
    for (int slot = 0; slot < model.slots(); slot++) {
      for (int index = 0; index < model.posts(slot).size(); index++) {
        Post post = model.posts(slot).get(index);
        int[] domain = domain(model, slot, post.task());
        int able = domain.length - 1;
        int count = post.over().equals(Penalty.BREACH) ? Math.min(able, post.max()) : able;
        for (int rank = 0; rank < count; rank++) {
          Evaluation ifEmpty =
              rank < post.min()
                  ? post.evaluate(rank).minus(post.evaluate(rank + 1))
                  : Evaluation.ZERO;
          Evaluation ifFilled = Evaluation.ZERO.plus(post.over(), rank < post.max() ? 0 : 1);
          places.add(new Place(places.size(), slot, index, domain, ifEmpty, ifFilled));
        }
      }
    }
    return places;
  }

  /** What every roster starts from: the base score, and the demand that no place stands for. */
  static Evaluation unavoidable(Model model) {
    Evaluation evaluation = new Evaluation(0, 0, 0, model.baseScore());
    for (int slot = 0; slot < model.slots(); slot++) {
      for (Post post : model.posts(slot)) {
        int able = domain(model, slot, post.task()).length - 1;
        evaluation = evaluation.plus(post.evaluate(Math.min(able, post.min())));
      }
    }
    return evaluation;
  }

  private static int[] domain(Model model, int slot, int task) {
    return IntStream.rangeClosed(0, model.people())
        .filter(value -> value == model.people() || model.mayDo(value, slot, task))
        .toArray();
  }
}
