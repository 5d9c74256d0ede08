package org.wardline.replay.joins;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wardline.events.Person;
import org.wardline.planning.week.StandingPlan;

/** Lays plans end to end, and finds the hard ceilings that they break only together. */
public final class JoinCheck {
  /**
   * One breach in words.
   *
   * @param days those of the shifts that break the rule, in order
   * @param run the plan of the last of them
   */
  public record Broken(String sentence, List<LocalDate> days, String run) {}

  private record WardAndId(String ward, String id) {}

  private final List<Timeline> timelines = new ArrayList<>();
  private final Map<WardAndId, Timeline> byLatestWard = new HashMap<>();

  private JoinCheck() {}

  /** In order of their sentences. No two plans may have the same day. */
  public static List<Broken> brokenBetween(List<StandingPlan> plans, CopiedPast copied) {
    List<Stretch> stretches = Stretch.of(plans);
    JoinCheck check = new JoinCheck();
    stretches.forEach(check::add);
    Map<String, Broken> broken = new TreeMap<>();
    for (Timeline timeline : check.timelines) {
      for (JoinBreach breach : timeline.breaches(stretches.get(0).firstDay(), copied)) {
        broken.put(breach.sentence(), new Broken(breach.sentence(), breach.days(), breach.run()));
      }
    }
    return List.copyOf(broken.values());
  }

  private void add(Stretch stretch) {
    List<PlannedPerson> people = PlannedPerson.allIn(stretch);
    Set<Timeline> left = new HashSet<>(byLatestWard.values());
    people.stream().flatMap(this::timelinesInTheirWards).forEach(left::remove);
    for (PlannedPerson planned : people) {
      Timeline timeline =
          timelinesInTheirWards(planned)
              .findFirst()
              .orElseGet(() -> movedOrNew(planned.person(), left));
      timeline
          .latest()
          .ifPresent(before -> keys(before).forEach(key -> byLatestWard.remove(key, timeline)));
      keys(planned).forEach(key -> byLatestWard.put(key, timeline));
      timeline.add(planned);
    }
  }

  private Stream<Timeline> timelinesInTheirWards(PlannedPerson planned) {
    return keys(planned).flatMap(key -> Stream.ofNullable(byLatestWard.get(key)));
  }

  private static Stream<WardAndId> keys(PlannedPerson planned) {
    return planned.wards().stream().map(ward -> new WardAndId(ward, planned.person().getId()));
  }

  /** Someone has moved if just one person with their id and name has left another ward. */
  private Timeline movedOrNew(Person person, Set<Timeline> left) {
    List<Timeline> namesakes =
        left.stream()
            .filter(
                it -> {
                  Person other = it.latest().orElseThrow().person();
                  return other.getId().equals(person.getId())
                      && other.getName().equals(person.getName());
                })
            .toList();
    if (namesakes.size() == 1) {
      left.remove(namesakes.get(0));
      return namesakes.get(0);
    }
    Timeline timeline = new Timeline();
    timelines.add(timeline);
    return timeline;
  }
}
