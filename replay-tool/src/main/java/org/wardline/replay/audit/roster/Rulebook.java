package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNull;
import static org.wardline.replay.audit.basis.Violation.require;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wardline.events.Demand;
import org.wardline.events.Duty;
import org.wardline.events.Person;
import org.wardline.events.Ward;
import org.wardline.replay.audit.basis.Slot;
import org.wardline.replay.audit.basis.Timetable;
import org.wardline.replay.audit.basis.Violation;

/** All that one ward asks of a roster. */
public final class Rulebook {
  private final Timetable timetable;
  private final List<RuleInForce> rules;
  private final Map<String, Member> staff = new LinkedHashMap<>();
  private final Map<Assignment, Integer> demand = new LinkedHashMap<>();

  public Rulebook(Timetable timetable, Ward ward) {
    this.timetable = timetable;
    this.rules = RuleInForce.of(ward);
    for (Person person : ward.getStaff()) {
      Member known = staff.put(person.getId(), new Member(person, timetable, rules));
      require(known == null, "two people have the id %s", person.getId());
    }
    ward.getRequests().forEach(request -> member(request.getPerson()).note(request));
    ward.getLeave().forEach(leave -> member(leave.getPerson()).note(leave));
    ward.getHistory().forEach(past -> member(past.getPerson()).note(past));
    for (Demand row : ward.getDemand()) {
      Slot slot = timetable.slot(row.getDay(), row.getShift());
      demand.merge(new Assignment(slot, row.getTask()), row.getPeople(), Math::addExact);
    }
  }

  /** The kinds of rule that can be checked. A ward with any other fails the audit. */
  public static Set<String> kinds() {
    return RuleChecks.kinds();
  }

  /** Objects if the roster is illegal. */
  public Roster roster(List<Duty> duties) {
    Map<String, List<Assignment>> weeks = new HashMap<>();
    staff.keySet().forEach(id -> weeks.put(id, new ArrayList<>()));
    return judge(Map.of(), weeks, duties);
  }

  /** Objects if the changed roster is illegal. */
  public Roster change(Roster base, List<Duty> removed, List<Duty> added) {
    Map<String, List<Assignment>> weeks = new HashMap<>();
    for (Duty duty : removed) {
      boolean had = weekOf(duty, base.rows(), weeks).remove(assignment(duty));
      require(had, "it removes a duty that is not there: %s", duty);
    }
    return judge(base.rows(), weeks, added);
  }

  /** Only the people with a changed week are judged anew. */
  private Roster judge(
      Map<String, Roster.Row> base, Map<String, List<Assignment>> weeks, List<Duty> added) {
    added.forEach(duty -> weekOf(duty, base, weeks).add(assignment(duty)));
    Map<String, Roster.Row> rows = new LinkedHashMap<>();
    List<Judgement> parts = new ArrayList<>();
    staff.forEach(
        (id, member) -> {
          List<Assignment> week = weeks.get(id);
          Roster.Row row =
              week == null
                  ? requireNonNull(base.get(id))
                  : new Roster.Row(member.person(), List.copyOf(week), member.judge(week));
          rows.put(id, row);
          parts.add(row.judgement());
        });
    parts.add(judgeCover(rows.values()));
    parts.add(judgeCrews(rows.values()));
    return new Roster(timetable, rows, Judgement.sum(parts));
  }

  private Judgement judgeCover(Collection<Roster.Row> rows) {
    Map<Assignment, Integer> open = new LinkedHashMap<>(demand);
    for (Roster.Row row : rows) {
      for (Assignment post : row.week()) {
        require(
            open.merge(post, -1, Integer::sum) >= 0,
            "%s has more people on %s than it needs",
            post.slot(),
            post.task());
      }
    }
    List<Shortage> gaps = new ArrayList<>();
    open.forEach(
        (post, missing) -> {
          if (missing > 0) {
            gaps.add(Shortage.of(post.slot(), post.task()).by(missing));
          }
        });
    return new Judgement(0, gaps);
  }

  private Judgement judgeCrews(Collection<Roster.Row> rows) {
    List<Judgement> parts = new ArrayList<>();
    for (RuleInForce rule : rules) {
      RuleChecks.OfShift check = rule.check().ofShift();
      if (check != null) {
        List<Roster.Row> bound =
            rows.stream().filter(row -> rule.binds().test(row.person())).toList();
        for (Slot slot : timetable.slots().stream().filter(rule::looksAt).toList()) {
          List<Person> crew =
              bound.stream().filter(row -> row.works(slot)).map(Roster.Row::person).toList();
          parts.add(rule.judge(check.units(rule.rule(), crew), Shortage.of(slot, null)));
        }
      }
    }
    return Judgement.sum(parts);
  }

  private List<Assignment> weekOf(
      Duty duty, Map<String, Roster.Row> base, Map<String, List<Assignment>> weeks) {
    return weeks.computeIfAbsent(
        member(duty.getPerson()).person().getId(),
        id -> new ArrayList<>(requireNonNull(base.get(id)).week()));
  }

  private Assignment assignment(Duty duty) {
    return new Assignment(timetable.slot(duty.getDay(), duty.getShift()), duty.getTask());
  }

  private Member member(String id) {
    return Violation.present(staff.get(id), "the ward has nobody with the id " + id);
  }
}
