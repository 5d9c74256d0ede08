package org.wardline.ward.compile;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Baseline;
import org.wardline.events.Demand;
import org.wardline.events.Duty;
import org.wardline.events.Person;
import org.wardline.events.Pin;
import org.wardline.events.Preference;
import org.wardline.events.Rule;
import org.wardline.events.WishPoints;
import org.wardline.negotiation.week.Week;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.rules.MinRest;
import org.wardline.rostering.rules.Pinned;
import org.wardline.rostering.rules.ScheduleChanged;
import org.wardline.rostering.rules.ShiftsChanged;

/** Builds the model of one ward's week. */
public final class WardCompiler {
  /**
   * A missed pin weighs as so many uncovered places: as many as its person fills in a full week.
   */
  static final int PLACES_PER_PIN = Week.DAYS;

  private final WardIndex ward;
  private final FrozenPast frozen;
  private final Model.Builder model;
  private final WishPoints wishPoints;
  private final long[] staffed = new long[Week.DAYS];

  private WardCompiler(WardIndex ward, FrozenPast frozen) {
    this.ward = ward;
    this.frozen = frozen;
    wishPoints = requireNonNullElse(ward.ward().getWishPoints(), usualPoints());
    model = new Model.Builder(ward.staff().size(), Week.DAYS, ward.shifts());
  }

  /** What wishes are worth in a ward that does not say. */
  public static WishPoints usualPoints() {
    return new WishPoints(100, 10, -10, false);
  }

  public static Model compile(WardIndex ward, FrozenPast frozen) {
    WardCompiler compiler = new WardCompiler(ward, frozen);
    compiler.addPosts();
    compiler.addWishes();
    compiler.addRules();
    ward.ward().getPins().forEach(compiler::addPin);
    Optional.ofNullable(ward.ward().getBaseline()).ifPresent(compiler::addBaseline);
    return compiler.model.build();
  }

  static Penalty penalty(@Nullable Integer weight, Penalty hard) {
    return weight == null ? hard : Penalty.points(weight);
  }

  WardIndex ward() {
    return ward;
  }

  /** The bits of the day's shifts that have a post. */
  long staffed(int day) {
    return staffed[day];
  }

  void add(int person, Constraint constraint) {
    model.add(person, frozen.withFrozenShifts(person, constraint));
  }

  void add(CrewRule rule) {
    model.add(rule);
  }

  private void addPosts() {
    Post[][] posts = new Post[ward.slots().size()][ward.tasks().size()];
    for (Demand demand : ward.ward().getDemand()) {
      int slot = ward.slot(demand.getDay(), demand.getShift());
      int task = ward.tasks().indexOf(demand.getTask());
      Post before = requireNonNullElse(posts[slot][task], Post.exactly(task, 0));
      posts[slot][task] =
          new Post(
              task,
              before.min() + demand.getPeople(),
              before.max() + requireNonNullElse(demand.getMostPeople(), demand.getPeople()),
              penalty(demand.getUnderWeight(), Penalty.UNCOVERED),
              penalty(demand.getOverWeight(), Penalty.BREACH));
    }
    for (int slot = 0; slot < posts.length; slot++) {
      for (Post post : posts[slot]) {
        if (post != null && post.max() > 0 && !frozen.contains(slot)) {
          model.add(slot, post);
          staffed[slot / ward.shifts()] |= 1L << (slot % ward.shifts());
        }
      }
    }
  }

  private void addWishes() {
    for (int person = 0; person < ward.staff().size(); person++) {
      long tasks = ward.taskBits(ward.staff().get(person).getTasks());
      for (int slot = 0; slot < ward.slots().size(); slot++) {
        Preference wish = ward.wish(person, slot);
        model.allow(person, slot, wish == Preference.REFUSE ? 0 : tasks);
        model.addPoints(person, slot, points(person, wish));
      }
    }
  }

  private int points(int person, Preference wish) {
    int points =
        switch (wish) {
          case ASK -> wishPoints.getAsk();
          case LIKE -> wishPoints.getLike();
          case NEUTRAL, REFUSE -> 0;
          case DISLIKE -> wishPoints.getDislike();
        };
    if (!wishPoints.getNormalised()) {
      return points;
    }
    // Scaled to a full-time contract. Contracts count in half shifts, and none as under one shift.
    double halfShifts = Math.max(2, ward.contractInHalves(person));
    return Integer.signum(points)
        * (int) Math.round(2.0 * WardIndex.FULL_TIME * Math.abs(points) / halfShifts);
  }

  private void addRules() {
    SlotSelection all = SlotSelection.all(Week.DAYS);
    for (int i = 0; i < ward.staff().size(); i++) {
      Person person = ward.staff().get(i);
      MinRest noOverlap = new MinRest(all, ward.times(), 0, ward.past(i).lastEnd());
      add(i, new Constraint("overlapping shifts", noOverlap, Penalty.BREACH));
      addOwnLimit(i, "min_shifts", person.getMinShifts());
      addOwnLimit(i, "max_shifts", person.getMaxShifts());
    }
    for (Rule rule : ward.ward().getRules()) {
      addRow(rule, ward.named(rule.getWho()));
    }
  }

  private void addOwnLimit(int person, String kind, @Nullable Integer value) {
    if (value != null) {
      Rule.Builder rule = Rule.newBuilder().setKind(kind).setValue(value).setWho(List.of());
      rule.setShifts(List.of()).setWeekdays(List.of()).setDates(List.of());
      addRow(rule.build(), List.of(person));
    }
  }

  private void addRow(Rule rule, List<Integer> people) {
    RuleKinds.apply(rule.getKind(), new RuleRow(rule, people, this));
  }

  private void addPin(Pin pin) {
    int person = ward.person(pin.getPerson());
    int slot = ward.slot(pin.getDay(), pin.getShift());
    if (frozen.contains(slot)) {
      return;
    }
    int units = pin.getWeight() == null ? PLACES_PER_PIN : 1;
    model.add(
        person,
        new Constraint(
            "the pin on " + pin.getDay() + " " + pin.getShift(),
            new Pinned(slot / ward.shifts(), slot % ward.shifts(), units),
            penalty(pin.getWeight(), Penalty.UNCOVERED)));
    String task = pin.getTask();
    if (task != null && ward.wish(person, slot) != Preference.REFUSE) {
      long able = ward.taskBits(ward.staff().get(person).getTasks());
      model.allow(person, slot, able & ward.taskBits(List.of(task)));
    }
  }

  private void addBaseline(Baseline baseline) {
    for (Duty duty : baseline.getDuties()) {
      model.setUsualTask(
          ward.person(duty.getPerson()), ward.slot(duty), ward.taskBits(List.of(duty.getTask())));
    }
    long[][] schedules = frozen.schedulesAfter(baseline.getDuties());
    for (int person = 0; person < schedules.length; person++) {
      long[] schedule = schedules[person];
      SlotSelection published = SlotSelection.of(Week.DAYS, day -> schedule[day]);
      Penalty perChange = Penalty.points(baseline.getPointsPerChange());
      Penalty perPerson = Penalty.points(baseline.getPointsPerPerson());
      model.add(person, new Constraint("changed shifts", new ShiftsChanged(published), perChange));
      model.add(
          person, new Constraint("a changed week", new ScheduleChanged(published), perPerson));
    }
  }
}
