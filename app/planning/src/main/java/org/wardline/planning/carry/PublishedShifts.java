package org.wardline.planning.carry;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.wardline.events.Duty;
import org.wardline.events.PastShift;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.StandingPlan;

/** What this week's people work in some published plans. */
final class PublishedShifts {
  private record Source(StandingPlan standing, SamePeople people, ShiftNames shifts) {}

  private final List<Source> sources;

  PublishedShifts(WeekInput input, List<StandingPlan> plans) {
    sources =
        plans.stream()
            .map(
                it ->
                    new Source(
                        it,
                        new SamePeople(input.wards(), it.plan()),
                        new ShiftNames(input.hospital(), it.plan())))
            .toList();
  }

  List<PastShift> of(Ward ward) {
    List<PastShift> worked = new ArrayList<>();
    for (Source source : sources) {
      for (Duty duty :
          source.people().recordsOfAllWards(ward, source.standing()::duties, Duty::getPerson)) {
        source
            .shifts()
            .worked(duty.getPerson(), duty.getDay(), duty.getShift())
            .forEach(worked::add);
      }
    }
    return worked.stream().sorted().toList();
  }

  /** The shifts that are worked in those plans, and that no rule of this week can see. */
  Set<String> unknownShifts() {
    Set<String> unknown = new TreeSet<>();
    for (Source source : sources) {
      source.standing().plan().wards().stream()
          .flatMap(ward -> source.standing().duties(ward).stream())
          .map(Duty::getShift)
          .filter(shift -> source.shifts().of(shift).isEmpty())
          .forEach(unknown::add);
    }
    return unknown;
  }
}
