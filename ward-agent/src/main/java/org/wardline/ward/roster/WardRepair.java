package org.wardline.ward.roster;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wardline.events.Baseline;
import org.wardline.events.Duty;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.RepairScope;
import org.wardline.events.Ward;
import org.wardline.negotiation.week.Slot;
import org.wardline.rostering.model.Crew;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.repair.ChangedRoster;
import org.wardline.rostering.repair.RepairSearch;
import org.wardline.rostering.repair.UnwantedShifts;
import org.wardline.ward.compile.AbsentPeople;
import org.wardline.ward.compile.EditedBaseline;
import org.wardline.ward.compile.WardIndex;

/** The ways to repair a ward's baseline. */
public final class WardRepair {
  private static final int STEPS = 300_000;

  // They steer the general solver to a small repair, which the exact search then has to beat.
  private static final int POINTS_PER_CHANGE = 1_000;
  private static final int POINTS_PER_PERSON = 20_000;

  /**
   * What it would mean if one person took one more shift, and nobody else moved.
   *
   * @param obstacle empty if they can
   * @param points what the ward's score would lose; negative for a gain
   * @param retasked how many others on the shift would change task
   */
  public record StandIn(Person person, Optional<String> obstacle, long points, long retasked) {}

  private final Hospital hospital;
  private final WardProblem problem;
  private final WardIndex ward;
  private final Model model;
  private final Baseline baseline;
  private final Map<List<Object>, String> publishedTasks = new HashMap<>();
  private final long[][] published;

  /** The ward must have a baseline. */
  public WardRepair(Hospital hospital, WardProblem problem) {
    this.hospital = hospital;
    this.problem = problem;
    ward = problem.ward();
    model = problem.model();
    baseline = requireNonNull(ward.ward().getBaseline());
    baseline.getDuties().forEach(duty -> publishedTasks.put(attendance(duty), duty.getTask()));
    published = problem.roster(baseline.getDuties()).schedules();
  }

  /**
   * The rosters with the fewest gaps, then the fewest new shifts for absent people, then the fewest
   * people changed, then the fewest shifts, then the fewest tasks. The highest score comes first. A
   * repair of edits only has just one roster.
   */
  public List<Roster> smallest(long seed, double effort) {
    if (ward.hasScope(RepairScope.EDITS_ONLY)) {
      return List.of(problem.roster(new EditedBaseline(ward).duties()));
    }
    UnwantedShifts unwanted = new AbsentPeople(ward).unwantedShifts();
    Model steered = unwanted.discouragedIn(withPricedChanges().model());
    RepairSearch search = new RepairSearch(new ChangedRoster(steered, published), unwanted);
    if (!remainder().evaluation().keepsAllHardRules()) {
      search.offer(WardProblem.solve(steered, seed, effort).schedules());
    }
    List<Roster> found =
        search.search(Math.round(Math.max(1, effort) * STEPS)).stream()
            .map(problem::roster)
            .toList();
    // The search does not see what a new shift does for an absent person's own minimum.
    return withLeast(this::retasked, withLeast(roster -> roster.evaluation().shortfall(), found))
        .stream()
        .sorted(Comparator.comparingLong(roster -> -roster.score()))
        .toList();
  }

  private static List<Roster> withLeast(Function<Roster, Long> measure, List<Roster> rosters) {
    return rosters.stream()
        .collect(groupingBy(measure, TreeMap::new, toList()))
        .firstEntry()
        .getValue();
  }

  /** The shifts to come that are short of people, before anyone stands in. */
  public List<Slot> shortSlots() {
    long[][] schedules = remainder().schedules();
    return ward.slots().stream().filter(slot -> missing(schedules, slot.index()) > 0).toList();
  }

  /** Everyone who is not on the shift, in the order of the staff. */
  public List<StandIn> standIns(Slot slot) {
    Roster without = remainder();
    return IntStream.range(0, model.people())
        .filter(person -> !without.works(person, slot.index()))
        .mapToObj(person -> standIn(without, person, slot.index()))
        .toList();
  }

  private StandIn standIn(Roster without, int person, int slot) {
    long[][] schedules = without.schedules().clone();
    Obstacles obstacles = new Obstacles(ward, model, without.schedules());
    schedules[person] = obstacles.with(person, slot);
    Roster with = problem.roster(schedules);
    String obstacle = obstacles.of(person, slot);
    boolean helps = missing(schedules, slot) < missing(without.schedules(), slot);
    if (model.mayWork(person, slot) && !helps) {
      obstacle = "Lacks the task";
    }
    return new StandIn(
        ward.staff().get(person),
        Optional.of(obstacle).filter(it -> !it.equals(Obstacles.FREE)),
        without.score() - with.score(),
        Math.max(0, retasked(with) - retasked(without)));
  }

  private long missing(long[][] schedules, int slot) {
    Crew crew = Crew.of(model, schedules, slot);
    List<Post> posts = model.posts(slot);
    long ofTasks =
        IntStream.range(0, posts.size())
            .mapToLong(post -> Math.max(0, posts.get(post).min() - crew.on(post).length))
            .sum();
    return ofTasks
        + model.crewRules(slot).stream()
            .filter(rule -> rule.penalty().equals(Penalty.UNCOVERED))
            .mapToLong(crew::units)
            .sum();
  }

  /** The baseline, less the shifts that people may no longer work. */
  public Roster remainder() {
    return problem.roster(new ChangedRoster(model, published).schedules());
  }

  private WardProblem withPricedChanges() {
    Baseline priced =
        Baseline.newBuilder(baseline)
            .setPointsPerChange(POINTS_PER_CHANGE)
            .setPointsPerPerson(POINTS_PER_PERSON)
            .build();
    return WardProblem.of(
        hospital, Ward.newBuilder(ward.ward()).setBaseline(priced).setGira(null).build());
  }

  private long retasked(Roster roster) {
    return roster.duties().stream()
        .filter(
            it -> !publishedTasks.getOrDefault(attendance(it), it.getTask()).equals(it.getTask()))
        .count();
  }

  private static List<Object> attendance(Duty duty) {
    return List.of(duty.getPerson(), duty.getDay(), duty.getShift());
  }
}
