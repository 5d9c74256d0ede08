package org.wardline.ward.compile;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wardline.events.Duty;
import org.wardline.negotiation.week.Slot;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Post;

/** A ward's baseline on the open slots, less what falls on leave, with its edits applied. */
public final class EditedBaseline {
  private final WardIndex ward;
  private final Decisions decisions;
  private final Posts posts;
  private final List<Duty> duties = new ArrayList<>();

  public EditedBaseline(WardIndex ward) {
    this.ward = ward;
    decisions = new Decisions(ward);
    posts = new Posts(ward);
    ward.slots().stream().filter(slot -> ward.isOpen(slot.index())).forEach(this::addCrew);
  }

  public List<Duty> duties() {
    return duties;
  }

  /** The duties of each post that has more people than the demand and its overrides allow. */
  public List<List<Duty>> overfullPosts() {
    List<Duty> overridden = decisions.overridden(BuiltInRule.DEMAND.text(), null);
    Map<List<Object>, List<Duty>> byPost =
        duties.stream()
            .collect(
                groupingBy(
                    it -> List.of(ward.slot(it), it.getTask()), LinkedHashMap::new, toList()));
    return byPost.values().stream()
        .filter(
            on ->
                posts
                        .withRoomFor(overridden, ward.slot(on.get(0)), on.get(0).getTask())
                        .evaluate(on.size())
                        .breaches()
                    > 0)
        .toList();
  }

  private void addCrew(Slot slot) {
    int index = slot.index();
    Map<Integer, String> crew = new TreeMap<>();
    for (Duty duty : ward.baselineDuties()) {
      int person = ward.person(duty.getPerson());
      boolean away =
          ward.isOnLeave(person, index / ward.shifts()) && !decisions.isPutOn(person, index);
      if (ward.slot(duty) == index && !away && !decisions.isTakenOff(person, index)) {
        crew.put(person, duty.getTask());
      }
    }
    List<Integer> putOn =
        IntStream.range(0, ward.staff().size())
            .filter(it -> decisions.isPutOn(it, index))
            .boxed()
            .toList();
    putOn.forEach(
        person -> decisions.task(person, index).ifPresent(task -> crew.put(person, task)));
    for (int person : putOn) {
      if (!crew.containsKey(person)) {
        mostNeededTask(person, index, crew.values()).ifPresent(task -> crew.put(person, task));
      }
    }
    crew.forEach(
        (person, task) ->
            duties.add(new Duty(ward.staff().get(person).getId(), slot.day(), slot.shift(), task)));
  }

  /** Empty for someone with no task at all, whose edit is then a gap. */
  private Optional<String> mostNeededTask(int person, int slot, Collection<String> taken) {
    return ward.staff().get(person).getTasks().stream()
        .min(
            Comparator.comparing(
                task -> effectOfOneMore(posts.of(slot, task), Collections.frequency(taken, task))));
  }

  private static Evaluation effectOfOneMore(Post post, int people) {
    return post.evaluate(people + 1).minus(post.evaluate(people));
  }
}
