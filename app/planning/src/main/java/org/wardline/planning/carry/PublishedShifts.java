package org.wardline.planning.carry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wardline.events.Duty;
import org.wardline.events.HoursCarried;
import org.wardline.events.Leave;
import org.wardline.events.MovedShifts;
import org.wardline.events.PastShift;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.MovedLoad;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.WardWeek;
import org.wardline.ward.roster.HoursAccount;

/** What this period's people work in some published plans, and their leave. */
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

  List<Leave> leaveOf(Ward ward) {
    return records(
        ward,
        (standing, then) ->
            then.ward().getLeave().stream()
                .filter(it -> standing.days().contains(it.getDay()))
                .toList(),
        Leave::getPerson);
  }

  /** What those days added to each person's balance of hours. */
  List<HoursCarried> hoursOf(Ward ward) {
    return records(ward, PublishedShifts::hours, HoursCarried::getPerson);
  }

  /** What negotiation moved on those days. */
  Stream<MovedShifts> movedOf(Ward ward) {
    return sources.stream().flatMap(source -> moved(source, ward));
  }

  /** The same, dated to each plan's last day. */
  Stream<MovedShifts> movedByPlan(Ward ward) {
    return sources.stream()
        .flatMap(
            source ->
                moved(source, ward)
                    .map(it -> MovedLoad.dated(it, Collections.max(source.standing().days()))));
  }

  private static Stream<MovedShifts> moved(Source source, Ward ward) {
    StandingPlan standing = source.standing();
    return source
        .people()
        .recordsOfAnyWard(ward, then -> MovedLoad.in(standing.plan(), then), MovedShifts::getPerson)
        .stream()
        .filter(it -> standing.days().contains(it.getDay()))
        .map(source.shifts()::renamed);
  }

  private static List<HoursCarried> hours(StandingPlan standing, WardWeek ward) {
    StandingPlan whole = StandingPlan.whole(standing.plan());
    List<Duty> inAllWards =
        standing.plan().wards().stream()
            .flatMap(
                any ->
                    whole.duties(any).stream()
                        .filter(it -> PartnerWards.has(ward.ward(), any.name(), it.getPerson())))
            .toList();
    HoursAccount account = HoursAccount.of(standing.plan().hospital(), ward.ward(), inAllWards);
    return ward.ward().getStaff().stream()
        .map(it -> new HoursCarried(it.getId(), account.change(it.getId(), standing.days())))
        .toList();
  }

  private <T> List<T> records(
      Ward ward, BiFunction<StandingPlan, WardWeek, List<T>> ofWard, Function<T, String> idOf) {
    return sources.stream()
        .flatMap(
            source ->
                source
                    .people()
                    .recordsOfAnyWard(ward, then -> ofWard.apply(source.standing(), then), idOf)
                    .stream())
        .toList();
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
