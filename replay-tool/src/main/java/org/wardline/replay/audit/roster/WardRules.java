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
  private final AuditCalendar timetable;
  private final List<RuleInForce> rules;
  private final Map<String, StaffMember> staff = new LinkedHashMap<>();
  private final Map<ShiftTask, TaskDemand> demand = new LinkedHashMap<>();

  /** The shifts that need anyone, and are not frozen. Rules about crews look at these alone. */
  private final List<AuditSlot> staffed;

  private final @Nullable Baseline baseline;

  public WardRules(AuditCalendar timetable, Ward ward) {
    this.timetable = timetable;
    this.rules = RuleInForce.of(ward);
    this.baseline = ward.getBaseline();
    Colleagues team = new WholeWard(ward);
    for (Person person : ward.getStaff()) {
      StaffMember known =
          staff.put(person.getId(), new StaffMember(person, ward, team, timetable, rules));
      require(known == null, "two people have the id %s", person.getId());
    }
    ward.getRequests().forEach(request -> member(request.getPerson()).note(request));
    ward.getLeave().forEach(leave -> member(leave.getPerson()).note(leave));
    ward.getHistory().forEach(past -> member(past.getPerson()).note(past));
    for (Demand row : ward.getDemand()) {
      ShiftTask post = new ShiftTask(timetable.slot(row.getDay(), row.getShift()), row.getTask());
      demand.merge(post, TaskDemand.of(post, row), TaskDemand::plus);
    }
    staffed =
        demand.values().stream()
            .filter(cover -> cover.most() > 0)
            .map(cover -> cover.post().slot())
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
    Map<String, List<ShiftTask>> weeks = new HashMap<>();
    staff.keySet().forEach(id -> weeks.put(id, new ArrayList<>()));
    return judge(Map.of(), weeks, duties);
  }

  /** Objects if the changed roster is illegal. */
  public CheckedRoster change(CheckedRoster base, List<Duty> removed, List<Duty> added) {
    Map<String, List<ShiftTask>> weeks = new HashMap<>();
    for (Duty duty : removed) {
      boolean had = weekOf(duty, base.rows(), weeks).remove(ShiftTask.of(duty, timetable));
      require(had, "it removes a duty that is not there: %s", duty);
    }
    return judge(base.rows(), weeks, added);
  }

  /** Only the people with a changed week are judged anew. */
  private CheckedRoster judge(
      Map<String, CheckedRoster.Row> base, Map<String, List<ShiftTask>> weeks, List<Duty> added) {
    added.forEach(duty -> weekOf(duty, base, weeks).add(ShiftTask.of(duty, timetable)));
    Map<String, CheckedRoster.Row> rows = new LinkedHashMap<>();
    List<RosterScore> parts = new ArrayList<>();
    staff.forEach(
        (id, member) -> {
          List<ShiftTask> week = weeks.get(id);
          CheckedRoster.Row row =
              week == null
                  ? requireNonNull(base.get(id))
                  : new CheckedRoster.Row(member.person(), List.copyOf(week), member.judge(week));
          rows.put(id, row);
          parts.add(row.judgement());
        });
    parts.add(judgeCover(rows.values()));
    parts.add(judgeCrews(rows.values()));
    return new CheckedRoster(timetable, rows, RosterScore.sum(parts));
  }

  private RosterScore judgeCover(Collection<CheckedRoster.Row> rows) {
    Map<ShiftTask, Integer> people = new LinkedHashMap<>();
    demand.keySet().forEach(post -> people.put(post, 0));
    rows.forEach(row -> row.week().forEach(post -> people.merge(post, 1, Integer::sum)));
    List<RosterScore> parts = new ArrayList<>();
    people.forEach(
        (post, count) -> {
          if (!PinAndBaselineChecks.isFrozen(post.slot(), baseline)) {
            parts.add(
                demand.getOrDefault(post, new TaskDemand(post, 0, 0, null, null)).judge(count));
          }
        });
    return RosterScore.sum(parts);
  }

  private RosterScore judgeCrews(Collection<CheckedRoster.Row> rows) {
    Map<AuditSlot, List<Person>> crews = new HashMap<>();
    for (CheckedRoster.Row row : rows) {
      for (ShiftTask post : row.week()) {
        crews.computeIfAbsent(post.slot(), slot -> new ArrayList<>()).add(row.person());
      }
    }
    List<RosterScore> parts = new ArrayList<>();
    for (RuleInForce rule : rules) {
      RuleChecks.OfShift check = rule.check().ofShift();
      if (check != null) {
        for (AuditSlot slot : staffed.stream().filter(rule::looksAt).toList()) {
          long units = check.units(rule, crews.getOrDefault(slot, List.of()));
          parts.add(rule.judge(units, Shortage.of(slot, null)));
        }
      }
    }
    return RosterScore.sum(parts);
  }

  private List<ShiftTask> weekOf(
      Duty duty, Map<String, CheckedRoster.Row> base, Map<String, List<ShiftTask>> weeks) {
    return weeks.computeIfAbsent(
        member(duty.getPerson()).person().getId(),
        id -> new ArrayList<>(requireNonNull(base.get(id)).week()));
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
          rule.rule(), row -> new FairShares(rule, staff.values(), demand.values(), timetable));
    }
  }
}
