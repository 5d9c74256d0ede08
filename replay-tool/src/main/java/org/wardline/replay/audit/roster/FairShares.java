package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.SpanOfDates;

/** What each of a fair_share rule's people is due in this period, in thousandths of a shift. */
final class FairShares {
  private static final int WEEKS_BACK = 13;
  private static final long ONE = 1000;

  private final Map<String, Long> due = new HashMap<>();

  FairShares(
      RuleInForce rule,
      Collection<StaffMember> staff,
      Collection<PostDemand> demand,
      AuditCalendar calendar) {
    List<StaffMember> sharers =
        staff.stream().filter(it -> rule.binds().test(it.person())).toList();
    LocalDate since = calendar.firstDay().minusWeeks(WEEKS_BACK);
    ToLongFunction<StaffMember> done =
        member -> ONE * member.historySince(since).filter(rule::counts).count();
    ToLongFunction<StaffMember> claim =
        member ->
            member.contract().inHalves()
                * (member.daysPresent() + daysPresentEarlier(member, since));
    long total = sharers.stream().mapToLong(done).sum();
    for (PostDemand postDemand : demand) {
      long everyones = ableFor(postDemand.post().task(), staff);
      if (everyones > 0 && rule.counts(postDemand.post().slot())) {
        total += ONE * postDemand.fewest() * ableFor(postDemand.post().task(), sharers) / everyones;
      }
    }
    long claims = Math.max(1, sharers.stream().mapToLong(claim).sum());
    for (StaffMember member : sharers) {
      long share = total * claim.applyAsLong(member) / claims;
      due.put(member.person().getId(), share - done.applyAsLong(member));
    }
  }

  static Units over(CountedWork work) {
    long most = Math.floorDiv(dueTo(work) + ONE - 1, ONE) + work.limit();
    long worked = work.shiftsOnOwnDays();
    return Units.of(LongStream.rangeClosed(1, worked).map(nth -> units(nth - most, work)).sum());
  }

  static Units under(CountedWork work) {
    long fewest = Math.floorDiv(dueTo(work), ONE) - work.limit();
    long possible =
        work.calendar().slots().stream()
            .filter(slot -> work.rule().counts(slot) && work.member().isAvailable(slot))
            .map(AuditSlot::day)
            .distinct()
            .count();
    return Units.of(
        LongStream.rangeClosed(work.shiftsOnOwnDays() + 1L, possible)
            .map(nth -> units(fewest - nth + 1, work))
            .sum());
  }

  /** What one shift costs that is so far outside the share. */
  private static long units(long distance, CountedWork work) {
    return Math.max(0, Math.min(distance, work.rule().rule().getWeight() == null ? 1 : 3));
  }

  private static long dueTo(CountedWork work) {
    FairShares shares = work.member().colleagues().shares(work.rule());
    return requireNonNull(shares.due.get(work.member().person().getId()));
  }

  /** The days of employment in the weeks in which they worked at all. */
  private static long daysPresentEarlier(StaffMember member, LocalDate since) {
    return member
        .historySince(since)
        .map(slot -> ChronoUnit.WEEKS.between(since, slot.day()))
        .distinct()
        .flatMap(week -> SpanOfDates.weekFrom(since.plusWeeks(week)).days().stream())
        .filter(member.contract()::isEmployed)
        .count();
  }

  private static long ableFor(String task, Collection<StaffMember> people) {
    return people.stream()
        .filter(member -> member.person().getTasks().contains(task))
        .mapToLong(member -> member.contract().inHalves() * member.daysPresent())
        .sum();
  }
}
