package org.wardline.ward.protocol.shared;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.events.Duty;
import org.wardline.events.Hospital;
import org.wardline.events.PastShift;
import org.wardline.events.RepairScope;
import org.wardline.events.Terms;
import org.wardline.events.WantedShift;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.events.Worth;
import org.wardline.log.agent.ProtocolName;
import org.wardline.negotiation.week.Week;
import org.wardline.rostering.model.Evaluation;
import org.wardline.ward.roster.Roster;
import org.wardline.ward.roster.WardProblem;
import org.wardline.ward.roster.WardRepair;

/** The searches of one ward's turn: what to hold, what to make room for, and what to ask for. */
final class ClaimSearch {
  /** Each costs as much as an own best roster. */
  private static final int MOST_TRIALS_PER_TURN = 6;

  private static final Worth NOTHING = new Worth(0L, 0L, 0L, 0L);

  /** Avro compares records field by field, which is the order of a worth's figures. */
  private static final Comparator<Worth> LEAST_FIRST = Comparator.naturalOrder();

  /** What a pass is for. */
  enum Aim {
    GAPS,
    GAPS_THEN_POINTS
  }

  /** All that a search depends on. It has pins only if it looks for shifts to ask for. */
  private record Question(Aim aim, Set<PastShift> elsewhere, Optional<Set<PastShift>> pinned) {}

  private final Hospital hospital;
  private final Ward ward;
  private final Week week;
  private final Terms terms;
  private final boolean isRepair;

  // Most turns ask what an earlier one did.
  private final Map<Question, List<Duty>> answers = new HashMap<>();

  ClaimSearch(WardBriefed brief) {
    hospital = brief.getHospital();
    ward = brief.getWard();
    week = new Week(hospital.getCalendar());
    terms = brief.getTerms();
    isRepair = ProtocolName.of(terms) == ProtocolName.REPAIR;
  }

  /** A repair moves nobody for points. */
  Aim aimOf(int pass) {
    return pass == 1 || isRepair ? Aim.GAPS : Aim.GAPS_THEN_POINTS;
  }

  /** The duties that stand before any turn: frozen ones, and in a repair all that can stay. */
  List<Duty> opening() {
    WardProblem problem = WardProblem.of(hospital, ward);
    if (!isRepair) {
      return problem.roster(List.of()).duties();
    }
    boolean editsOnly = requireNonNull(hospital.getRepair()).getScope() == RepairScope.EDITS_ONLY;
    return editsOnly ? solve(problem) : new WardRepair(hospital, problem).remainder().duties();
  }

  /**
   * The best roster around what others hold. It leaves room for each shift that is worth more to
   * the ward that wants it than the room costs this one.
   */
  List<Duty> hold(Aim aim, List<PastShift> elsewhere, List<WantedShift> wanted) {
    Question asItIs = around(aim, elsewhere);
    List<PastShift> leftFree = elsewhere;
    List<Duty> roster = answer(asItIs);
    int trials = 0;
    for (WantedShift want :
        wanted.stream()
            .sorted(Comparator.comparing(WantedShift::getWorth, LEAST_FIRST.reversed()))
            .toList()) {
      List<PastShift> more = SharedPeople.both(leftFree, List.of(want.getShift()));
      Question withRoom = around(aim, more);
      if (fits(roster, withRoom)) {
        leftFree = more;
      } else if (trials++ < MOST_TRIALS_PER_TURN) {
        List<Duty> yielding = answer(withRoom);
        Worth cost =
            lead(aim, evaluate(roster, around(aim, leftFree)), evaluate(yielding, withRoom));
        // The partner may never take the shift, so the roster must be legal without it too.
        if (LEAST_FIRST.compare(cost, want.getWorth()) < 0 && fits(yielding, asItIs)) {
          leftFree = more;
          roster = yielding;
        }
      }
    }
    return roster;
  }

  /**
   * The shifts that the ward would add to those of the roster, if only the immovable ones were in
   * the way.
   */
  List<WantedShift> want(Aim aim, List<Duty> roster, List<PastShift> immovable) {
    List<PastShift> held = SharedPeople.shiftsIn(ward, roster);
    Question free = new Question(aim, Set.copyOf(immovable), Optional.of(Set.copyOf(held)));
    WardProblem problem = problem(free);
    Evaluation now = problem.roster(roster).evaluation();
    if (aim == Aim.GAPS && lead(aim, Evaluation.ZERO, now).equals(NOTHING)) {
      return List.of();
    }
    List<Duty> best = answer(free);
    Worth gain = lead(aim, problem.roster(best).evaluation(), now);
    List<String> shared = SharedPeople.ids(ward);
    return best.stream()
        .filter(it -> shared.contains(it.getPerson()) && !held.contains(SharedPeople.shiftOf(it)))
        .map(it -> new WantedShift(SharedPeople.shiftOf(it), worthOf(it, best, gain, aim, problem)))
        .filter(it -> LEAST_FIRST.compare(it.getWorth(), NOTHING) > 0)
        .toList();
  }

  /**
   * What the roster loses if the duty goes to the best stand-in or to nobody, but no more than its
   * whole gain.
   */
  private Worth worthOf(Duty duty, List<Duty> roster, Worth gain, Aim aim, WardProblem problem) {
    Evaluation with = problem.roster(roster).evaluation();
    List<Duty> without = roster.stream().filter(it -> !it.equals(duty)).toList();
    int slot = week.slot(duty.getDay(), duty.getShift()).index();
    Stream<List<Duty>> withStandIn =
        IntStream.range(0, ward.getStaff().size())
            .filter(person -> problem.model().mayWork(person, slot))
            .mapToObj(ward.getStaff()::get)
            .filter(person -> person.getOtherWards().isEmpty())
            .map(person -> Duty.newBuilder(duty).setPerson(person.getId()).build())
            .map(standIn -> SharedPeople.both(without, List.of(standIn)));
    return Stream.concat(Stream.of(without), withStandIn)
        .map(duties -> problem.roster(duties).evaluation())
        .filter(it -> it.breaches() == 0)
        .map(it -> lead(aim, with, it))
        .reduce(gain, BinaryOperator.minBy(LEAST_FIRST));
  }

  /** By how much one roster is better than another. */
  private static Worth lead(Aim aim, Evaluation one, Evaluation other) {
    return Worth.newBuilder()
        .setPlaces(other.uncovered() - one.uncovered())
        .setHires(other.hired() - one.hired())
        .setShortfall(other.shortfall() - one.shortfall())
        .setPoints(aim == Aim.GAPS ? 0 : one.score() - other.score())
        .build();
  }

  private static Question around(Aim aim, List<PastShift> elsewhere) {
    return new Question(aim, Set.copyOf(elsewhere), Optional.empty());
  }

  private boolean fits(List<Duty> roster, Question question) {
    return Collections.disjoint(
            SharedPeople.shiftsIn(ward, roster),
            SharedPeople.overlapping(question.elsewhere(), week))
        && evaluate(roster, question).breaches() == 0;
  }

  private Evaluation evaluate(List<Duty> roster, Question question) {
    return problem(question).roster(roster).evaluation();
  }

  private List<Duty> answer(Question question) {
    return answers.computeIfAbsent(question, unseen -> solve(problem(unseen)));
  }

  private WardProblem problem(Question question) {
    Ward changed = SharedPeople.around(ward, new TreeSet<>(question.elsewhere()), week);
    if (question.pinned().isPresent()) {
      // It does not see what the others hold, so it would take every minimum for unmet.
      changed = SharedPeople.withoutFloorsOf(changed, SharedPeople.ids(ward));
      changed = SharedPeople.pinnedTo(changed, new TreeSet<>(question.pinned().get()));
    }
    boolean spares = question.aim() == Aim.GAPS && !isRepair;
    return WardProblem.of(
        hospital, spares ? SharedPeople.sparing(changed, hospital.getCalendar()) : changed);
  }

  private List<Duty> solve(WardProblem problem) {
    Roster best =
        isRepair
            ? new WardRepair(hospital, problem).smallest(terms.getSeed(), terms.getEffort()).get(0)
            : problem.ownBest(terms.getSeed(), terms.getEffort());
    return best.duties();
  }
}
