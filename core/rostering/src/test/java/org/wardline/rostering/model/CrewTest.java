package org.wardline.rostering.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CrewTest {
  @Property(tries = 300, seed = "1")
  void matchesTheTasksAsWellAsAnyMatchingCan(@ForAll long seed) {
    RandomModels random = new RandomModels(seed, 12, 1, 1);
    Model model = random.model();
    long[][] schedules = random.roster(model);
    int[] people = IntStream.range(0, 12).filter(p -> model.works(schedules[p], 0)).toArray();
    Crew crew = Crew.of(model, schedules, 0);
    List<Post> posts = model.posts(0);
    int[] filled = new int[posts.size()];
    for (int post = 0; post < filled.length; post++) {
      filled[post] = crew.on(post).length;
      for (int person : crew.on(post)) {
        assertThat(model.mayDo(person, 0, posts.get(post).task())).isTrue();
      }
    }
    assertThat(IntStream.range(0, filled.length).flatMap(post -> IntStream.of(crew.on(post))))
        .containsExactlyInAnyOrderElementsOf(IntStream.of(people).boxed().toList());
    assertThat(evaluate(posts, filled))
        .isEqualTo(bestMatching(model, people, 0, new int[filled.length]));
  }

  private static Evaluation bestMatching(Model model, int[] people, int next, int[] filled) {
    List<Post> posts = model.posts(0);
    if (next == people.length) {
      return evaluate(posts, filled);
    }
    Evaluation best = new Evaluation(Long.MAX_VALUE, 0, 0, 0);
    for (int post = 0; post < filled.length; post++) {
      if (model.mayDo(people[next], 0, posts.get(post).task())) {
        filled[post]++;
        best = Collections.min(List.of(best, bestMatching(model, people, next + 1, filled)));
        filled[post]--;
      }
    }
    return best;
  }

  private static Evaluation evaluate(List<Post> posts, int[] filled) {
    return IntStream.range(0, filled.length)
        .mapToObj(post -> posts.get(post).evaluate(filled[post]))
        .reduce(Evaluation.ZERO, Evaluation::plus);
  }
}
