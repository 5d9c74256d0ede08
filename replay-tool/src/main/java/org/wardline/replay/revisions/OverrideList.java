package org.wardline.replay.revisions;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wardline.events.Duty;
import org.wardline.events.RuleOverride;
import org.wardline.events.Ward;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.WardWeek;

/** The hard rules that head nurses have overridden, in words. */
public final class OverrideList {
  private OverrideList() {}

  /** A sentence for each override in a run. */
  public static List<String> of(SettledWeek run) {
    return of(StandingPlan.whole(run), day -> true);
  }

  /** Only those of which a duty still stands, and that are about a wanted date. */
  public static List<String> of(StandingPlan standing, Predicate<LocalDate> wanted) {
    return standing.plan().wards().stream()
        .map(WardWeek::ward)
        .flatMap(
            ward ->
                Stream.ofNullable(ward.getFacts())
                    .flatMap(facts -> facts.getOverrides().stream())
                    .filter(
                        it ->
                            it.getDuties().isEmpty()
                                || it.getDuties().stream()
                                    .map(Duty::getDay)
                                    .anyMatch(standing.days()::contains))
                    .filter(
                        it ->
                            Stream.concat(
                                    it.getDays().stream(),
                                    it.getDuties().stream().map(Duty::getDay))
                                .anyMatch(wanted))
                    .map(it -> sentence(ward, it)))
        .toList();
  }

  private static String sentence(Ward ward, RuleOverride override) {
    Set<String> ids =
        Stream.concat(
                Stream.ofNullable(override.getPerson()),
                override.getDuties().stream().map(Duty::getPerson))
            .collect(toSet());
    String people =
        ward.getStaff().stream()
            .filter(it -> ids.contains(it.getId()))
            .map(it -> Words.name(it) + " (" + it.getId() + ")")
            .collect(joining(" and "));
    return "%s: %s for %s on %s. Reason: %s"
        .formatted(
            ward.getName(),
            override.getRule(),
            people,
            Words.dates(override.getDays().stream().distinct().sorted().toList()),
            override.getReason());
  }
}
