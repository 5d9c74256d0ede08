package org.wardline.bench.peers;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.Post;

/** At most so many of these people work the slot. Each one more is a unit of the penalty. */
public record CrewLimit(int slot, List<Nurse> people, int most, Penalty penalty) {
  /**
   * The ward's rules about crews, and its tasks. By Hall's theorem a crew of the right size can be
   * dealt its tasks unless, for some set of tasks, more people can do nothing else than those tasks
   * have places. So no peer has to search for who does what.
   */
  static List<CrewLimit> of(Model model, List<Nurse> staff, int slot) {
    List<CrewLimit> limits = new ArrayList<>();
    List<Nurse> able = those(staff, person -> model.mayWork(person, slot));
    for (CrewRule rule : model.crewRules(slot)) {
      List<Nurse> people = those(able, person -> rule.weights().get(person) != 0);
      limits.add(new CrewLimit(slot, people, rule.limit(), rule.penalty()));
    }
    Set<Long> taskSets = new TreeSet<>();
    for (Nurse nurse : able) {
      long own = model.tasks(nurse.person(), slot);
      if (!taskSets.contains(own)) {
        taskSets.addAll(taskSets.stream().map(tasks -> tasks | own).toList());
        taskSets.add(own);
      }
    }
    for (long tasks : taskSets) {
      List<Nurse> confined = those(able, person -> (model.tasks(person, slot) & ~tasks) == 0);
      limits.add(new CrewLimit(slot, confined, places(model, slot, tasks), Penalty.BREACH));
    }
    limits.removeIf(it -> it.most >= Math.min(it.people.size(), crewSize(model, slot)));
    return limits;
  }

  public static int crewSize(Model model, int slot) {
    return places(model, slot, -1L);
  }

  private static int places(Model model, int slot, long tasks) {
    return model.posts(slot).stream()
        .filter(post -> (tasks >>> post.task() & 1) != 0)
        .mapToInt(Post::min)
        .sum();
  }

  private static List<Nurse> those(List<Nurse> staff, IntPredicate person) {
    return staff.stream().filter(nurse -> person.test(nurse.person())).toList();
  }
}
