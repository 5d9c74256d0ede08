package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static org.wardline.replay.audit.basis.Violation.require;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wardline.events.AgencyOffer;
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

  /** The slots that need anyone, and are open. Rules about crews look at these alone. */
  private final List<AuditSlot> staffed;

  private final List<AgencyOffer> agencies;
  private final PlannedDays days;
  private final WardDecisions decisions;

  /**
   * The overridden duties, unless they cannot all stand without breaking a rule that none names.
   */
  private final List<Duty> mustStay;

  public WardRules(AuditCalendar calendar, Ward ward) {
    this.calendar = calendar;
    this.rules = RuleInForce.of(ward);
    this.agencies = ward.getAgencies();
    this.days = new PlannedDays(calendar, ward);
    this.decisions = new WardDecisions(ward, calendar, days);
    Colleagues colleagues = new WholeWard(ward);
    for (Person person : ward.getStaff()) {
      StaffMember known =
          staff.put(person.getId(), new StaffMember(person, ward, colleagues, calendar, rules));
      require(known == null, "two people have the id %s", person.getId());
    }
    ward.getRequests().forEach(request -> member(request.getPerson()).note(request));
    ward.getLeave().forEach(leave -> member(leave.getPerson()));
    ward.getHistory().forEach(past -> member(past.getPerson()).note(past));
    Optional.ofNullable(ward.getOtherPlans())
        .ifPresent(
            it ->
                it.getShifts()
                    .forEach(shift -> member(shift.getPerson()).noteFromOtherPlan(shift)));
    for (Demand row : ward.getDemand()) {
      AuditPost post = new AuditPost(calendar.slot(row.getDay(), row.getShift()), row.getTask());
      if (days.isOwn(row.getDay())) {
        demand.merge(post, new PostDemand(post, List.of(row)), PostDemand::plus);
      }
    }
    staffed =
        demand.values().stream()
            .filter(postDemand -> postDemand.most() > 0)
            .map(postDemand -> postDemand.post().slot())
            .filter(days::isOpen)
            .distinct()
            .toList();
    List<Duty> overridden = decisions.overridden();
    mustStay = overridden.isEmpty() || overriddenDutiesCanStand(ward) ? overridden : List.of();
  }

  private boolean overriddenDutiesCanStand(Ward ward) {
    List<Duty> duties = new ArrayList<>(decisions.overridden());
    Optional.ofNullable(ward.getBaseline()).stream()
        .flatMap(it -> it.getDuties().stream())
        .filter(duty -> days.isFrozen(AuditPost.of(duty, calendar).slot()))
        .forEach(duties::add);
    try {
      evaluate(duties);
      return true;
    } catch (Violation illegal) {
      return false;
    }
  }

  /** Objects if the roster is illegal. */
  public CheckedRoster roster(List<Duty> duties) {
    return withOverriddenDuties(evaluate(duties));
  }

  private CheckedRoster withOverriddenDuties(CheckedRoster roster) {
    for (Duty duty : mustStay) {
      AuditPost post = AuditPost.of(duty, calendar);
      require(
          roster.duties(duty.getPerson()).contains(post),
          "it takes %s off %s, which an override keeps",
          duty.getPerson(),
          post.slot());
    }
    return roster;
  }

  private CheckedRoster evaluate(List<Duty> duties) {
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
    return withOverriddenDuties(evaluate(base.schedules(), changed, added));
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
    List<AuditPost> overridden =
        decisions.letOff("demand", null).stream()
            .map(duty -> AuditPost.of(duty, calendar))
            .toList();
    people.forEach(
        (post, count) -> {
          if (!days.isFrozen(post.slot())) {
            parts.add(
                demand
                    .getOrDefault(post, new PostDemand(post, List.of()))
                    .evaluate(count, Collections.frequency(overridden, post), agencies));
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
          List<Person> overridden = rule.isHardCeiling() ? overriddenOn(slot, rule) : List.of();
          List<Person> crew =
              Stream.concat(crews.getOrDefault(slot, List.of()).stream(), overridden.stream())
                  .distinct()
                  .toList();
          Units broken = check.units(rule, crew);
          long units =
              (overridden.isEmpty() ? broken : broken.beyond(check.units(rule, overridden)))
                  .total();
          parts.add(rule.evaluate(units, AuditGap.of(slot, null)));
        }
      }
    }
    return ScoreAndGaps.sum(parts);
  }

  private List<Person> overriddenOn(AuditSlot slot, RuleInForce rule) {
    return decisions.letOff(rule.name(), null).stream()
        .filter(duty -> AuditPost.of(duty, calendar).slot().equals(slot))
        .map(duty -> member(duty.getPerson()).person())
        .toList();
  }

  private List<AuditPost> dutiesOf(
      Duty duty, Map<String, CheckedRoster.Schedule> base, Map<String, List<AuditPost>> changed) {
    return changed.computeIfAbsent(
        member(duty.getPerson()).person().getId(),
        id -> new ArrayList<>(requireNonNull(base.get(id)).duties()));
  }

  Collection<StaffMember> staff() {
    return staff.values();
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
    public PlannedDays days() {
      return days;
    }

    @Override
    public WardDecisions decisions() {
      return decisions;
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
