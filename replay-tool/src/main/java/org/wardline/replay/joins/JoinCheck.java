package org.wardline.replay.joins;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wardline.events.Person;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.WardWeek;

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
    Map<WardAndId, PlannedPerson> people = new LinkedHashMap<>();
    for (WardWeek ward : stretch.plan().wards()) {
      PlannedPerson.allIn(stretch, ward)
          .forEach(it -> people.put(new WardAndId(it.ward(), it.person().getId()), it));
    }
    Map<String, List<WardAndId>> leftById =
        byLatestWard.keySet().stream()
            .filter(it -> !people.containsKey(it))
            .collect(groupingBy(WardAndId::id));
    people.forEach(
        (key, planned) -> {
          if (!byLatestWard.containsKey(key)) {
            byLatestWard.put(
                key, movedOrNew(planned.person(), leftById.getOrDefault(key.id(), List.of())));
          }
          requireNonNull(byLatestWard.get(key)).add(planned);
        });
  }

  /** Someone has moved if just one person with their id and name has left another ward. */
  private Timeline movedOrNew(Person person, List<WardAndId> left) {
    List<WardAndId> namesakes =
        left.stream()
            .filter(
                it ->
                    byLatestWard.containsKey(it)
                        && byLatestWard
                            .get(it)
                            .latest()
                            .person()
                            .getName()
                            .equals(person.getName()))
            .toList();
    if (namesakes.size() == 1) {
      return requireNonNull(byLatestWard.remove(namesakes.get(0)));
    }
    Timeline timeline = new Timeline();
    timelines.add(timeline);
    return timeline;
  }
}
