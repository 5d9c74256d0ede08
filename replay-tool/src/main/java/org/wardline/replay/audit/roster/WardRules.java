package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static org.wardline.replay.audit.basis.Violation.require;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Baseline;
import org.wardline.events.Demand;
import org.wardline.events.Duty;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.Violation;

/** All that one ward asks of a roster. */
public final class WardRules {
  private final AuditCalendar calendar;
  private final List<RuleInForce> rules;
  private final Map<String, StaffMember> staff = new LinkedHashMap<>();
  private final Map<AuditPost, PostDemand> demand = new LinkedHashMap<>();

  /** The slots that need anyone, and are not frozen. Rules about crews look at these alone. */
  private final List<AuditSlot> staffed;

  private final @Nullable Baseline baseline;

  public WardRules(AuditCalendar calendar, Ward ward) {
    this.calendar = calendar;
    this.rules = RuleInForce.of(ward);
    this.baseline = ward.getBaseline();
    Colleagues colleagues = new WholeWard(ward);
    for (Person person : ward.getStaff()) {
      StaffMember known =
          staff.put(person.getId(), new StaffMember(person, ward, colleagues, calendar, rules));
      require(known == null, "two people have the id %s", person.getId());
    }
    ward.getRequests().forEach(request -> member(request.getPerson()).note(request));
    ward.getLeave().forEach(leave -> member(leave.getPerson()).note(leave));
    ward.getHistory().forEach(past -> member(past.getPerson()).note(past));
    for (Demand row : ward.getDemand()) {
      AuditPost post = new AuditPost(calendar.slot(row.getDay(), row.getShift()), row.getTask());
      demand.merge(post, PostDemand.of(post, row), PostDemand::plus);
    }
    staffed =
        demand.values().stream()
            .filter(postDemand -> postDemand.most() > 0)
            .map(postDemand -> postDemand.post().slot())
            .filter(slot -> !PinAndBaselineChecks.isFrozen(slot, baseline))
            .distinct()
            .toList();
  }

  /** The kinds of rule that can be checked. A ward with any other fails the audit. */
  public static Set<String> kinds() {
    return RuleChecks.kinds();
  }

  /** Objects if the roster is illegal. */
  public CheckedRoster roster(List<Duty> duties) {
    Map<String, List<AuditPost>> changed = new HashMap<>();
    staff.keySet().forEach(id -> changed.put(id, new ArrayList<>()));
    return evaluate(Map.of(), changed, duties);
  }

  /** Objects if the changed roster is illegal. */
  public CheckedRoster change(CheckedRoster base, List<Duty> removed, List<Duty> added) {
    Map<String, List<AuditPost>> changed = new HashMap<>();
    for (Duty duty : removed) {
      boolean had = dutiesOf(duty, base.schedules(), changed).remove(AuditPost.of(duty, calendar));
      require(had, "it removes a duty that is not there: %s", duty);
    }
    return evaluate(base.schedules(), changed, added);
  }

  /** Only the people whose duties changed are judged anew. */
  private CheckedRoster evaluate(
      Map<String, CheckedRoster.Schedule> base,
      Map<String, List<AuditPost>> changed,
      List<Duty> added) {
    added.forEach(duty -> dutiesOf(duty, base, changed).add(AuditPost.of(duty, calendar)));
    Map<String, CheckedRoster.Schedule> schedules = new LinkedHashMap<>();
    List<ScoreAndGaps> parts = new ArrayList<>();
    staff.forEach(
        (id, member) -> {
          List<AuditPost> duties = changed.get(id);
          CheckedRoster.Schedule schedule =
              duties == null
                  ? requireNonNull(base.get(id))
                  : new CheckedRoster.Schedule(
                      member.person(), List.copyOf(duties), member.evaluate(duties));
          schedules.put(id, schedule);
          parts.add(schedule.scoreAndGaps());
        });
    parts.add(evaluateDemand(schedules.values()));
    parts.add(evaluateCrews(schedules.values()));
    return new CheckedRoster(calendar, schedules, ScoreAndGaps.sum(parts));
  }

  private ScoreAndGaps evaluateDemand(Collection<CheckedRoster.Schedule> schedules) {
    Map<AuditPost, Integer> people = new LinkedHashMap<>();
    demand.keySet().forEach(post -> people.put(post, 0));
    schedules.forEach(
        schedule -> schedule.duties().forEach(post -> people.merge(post, 1, Integer::sum)));
    List<ScoreAndGaps> parts = new ArrayList<>();
    people.forEach(
        (post, count) -> {
          if (!PinAndBaselineChecks.isFrozen(post.slot(), baseline)) {
            parts.add(
                demand.getOrDefault(post, new PostDemand(post, 0, 0, null, null)).evaluate(count));
          }
        });
    return ScoreAndGaps.sum(parts);
  }

  private ScoreAndGaps evaluateCrews(Collection<CheckedRoster.Schedule> schedules) {
    Map<AuditSlot, List<Person>> crews = new HashMap<>();
    for (CheckedRoster.Schedule schedule : schedules) {
      for (AuditPost post : schedule.duties()) {
        crews.computeIfAbsent(post.slot(), slot -> new ArrayList<>()).add(schedule.person());
      }
    }
    List<ScoreAndGaps> parts = new ArrayList<>();
    for (RuleInForce rule : rules) {
      RuleChecks.OfCrew check = rule.check().ofCrew();
      if (check != null) {
        for (AuditSlot slot : staffed.stream().filter(rule::looksAt).toList()) {
          long units = check.units(rule, crews.getOrDefault(slot, List.of()));
          parts.add(rule.evaluate(units, AuditGap.of(slot, null)));
        }
      }
    }
    return ScoreAndGaps.sum(parts);
  }

  private List<AuditPost> dutiesOf(
      Duty duty, Map<String, CheckedRoster.Schedule> base, Map<String, List<AuditPost>> changed) {
    return changed.computeIfAbsent(
        member(duty.getPerson()).person().getId(),
        id -> new ArrayList<>(requireNonNull(base.get(id)).duties()));
  }

  private StaffMember member(String id) {
    return Violation.present(staff.get(id), "the ward has nobody with the id " + id);
  }

  private final class WholeWard implements Colleagues {
    private final Set<LocalDate> pastDays;
    private final Map<Rule, FairShares> shares = new HashMap<>();

    WholeWard(Ward ward) {
      pastDays = ward.getHistory().stream().map(PastShift::getDay).collect(toSet());
    }

    @Override
    public boolean hasHistoryOn(LocalDate day) {
      return pastDays.contains(day);
    }

    @Override
    public FairShares shares(RuleInForce rule) {
      return shares.computeIfAbsent(
          rule.rule(), row -> new FairShares(rule, staff.values(), demand.values(), calendar));
    }
  }
}
