package org.wardline.ward.compile;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Baseline;
import org.wardline.events.Duty;
import org.wardline.events.Person;
import org.wardline.events.Pin;
import org.wardline.events.Preference;
import org.wardline.events.RepairScope;
import org.wardline.events.Rule;
import org.wardline.events.WishPoints;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.PersonRule;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.BothParts;
import org.wardline.rostering.rules.MinRest;
import org.wardline.rostering.rules.Pinned;
import org.wardline.rostering.rules.ScheduleChanged;
import org.wardline.rostering.rules.ShiftsChanged;
import org.wardline.rostering.rules.TwoPartDuties;

/** Builds the model of one ward's period. */
public final class WardCompiler {
  private final WardIndex ward;
  private final FixedShifts fixed;
  private final Decisions decisions;
  private final Model.Builder model;
  private final WishPoints wishPoints;

  /** The slots that have any demand. */
  private final BitSet staffed = new BitSet();

  private WardCompiler(WardIndex ward, FixedShifts fixed) {
    this.ward = ward;
    this.fixed = fixed;
    decisions = new Decisions(ward);

    wishPoints = requireNonNullElse(ward.ward().getWishPoints(), usualPoints());
    model = new Model.Builder(ward.staff().size(), ward.days(), ward.shifts());
  }

  /** What wishes are worth in a ward that does not say. */
  public static WishPoints usualPoints() {
    return new WishPoints(100, 10, -10, false);
  }

  public static Model compile(WardIndex ward, FixedShifts fixed) {
    WardCompiler compiler = new WardCompiler(ward, fixed);
    compiler.addPosts();
    compiler.addWishes();
    compiler.addRules();
    compiler.decisions.pins().forEach(compiler::addPin);
    if (ward.hasScope(RepairScope.EDITS_ONLY)) {
      compiler.keepTasks(new EditedBaseline(ward).duties());
    }
    Optional.ofNullable(ward.ward().getBaseline()).ifPresent(compiler::addBaseline);
    return compiler.model.build();
  }

  static Penalty penalty(@Nullable Integer weight, Penalty hard) {
    return weight == null ? hard : Penalty.points(weight);
  }

  WardIndex ward() {
    return ward;
  }

  FixedShifts fixed() {
    return fixed;
  }

  /**
   * Adds a rule about all the days in view.
   *
   * @param form restates the rule that is put in force, with the same units
   */
  void add(int person, Constraint stated, boolean isCeiling, UnaryOperator<PersonRule> form) {
    if (!isCeiling && ward.hasFloorsElsewhere(person)) {
      return;
    }
    PersonRule rule;
    if (!isCeiling) {
      rule = fixed.floor(person, stated.rule());
    } else if (stated.penalty().isHard()) {
      List<Duty> overridden =
          decisions.overridden(RuleLabel.ruleOf(stated.label()), ward.staff().get(person).getId());
      rule = fixed.hardCeiling(person, stated.rule(), overridden);
    } else {
      rule = fixed.weightedCeiling(person, stated.rule());
    }
    model.add(person, new Constraint(stated.label(), form.apply(rule), stated.penalty()));
  }

  /** Adds a weighted ceiling that also charges what the person cannot help. */
  void addInFull(int person, String label, TotalLimit limit, Penalty penalty) {
    model.add(person, new Constraint(label, fixed.inFull(person, limit), penalty));
  }

  /** Adds the rule to those of the slots that have any demand. */
  void addToCrews(SlotSelection slots, CrewRule rule) {
    List<Duty> overridden = decisions.overridden(RuleLabel.ruleOf(rule.label()), null);
    boolean letsOff = !overridden.isEmpty() && rule.penalty().equals(Penalty.BREACH);
    staffed.stream()
        .filter(slot -> slots.has(slot, ward.shifts()))
        .forEach(slot -> model.add(slot, letsOff ? beyond(overridden, rule, slot) : rule));
  }

  /** The rule on one slot, for those who join the people with overridden duties. */
  private CrewRule beyond(List<Duty> overridden, CrewRule rule, int slot) {
    List<Integer> weights = new ArrayList<>(rule.weights());
    int room = rule.limit();
    for (Duty duty : overridden) {
      if (ward.slot(duty) == slot) {
        room -= weights.set(ward.person(duty.getPerson()), 0);
      }
    }
    return new CrewRule(rule.label(), weights, Math.max(0, room), rule.penalty());
  }

  private void addPosts() {
    Posts posts = new Posts(ward);
    List<Duty> overridden = decisions.overridden(BuiltInRule.DEMAND.text(), null);
    for (int slot = 0; slot < ward.slots().size(); slot++) {
      for (String task : ward.isOpen(slot) ? ward.tasks() : List.<String>of()) {
        Post post = posts.withRoomFor(overridden, slot, task);
        if (post.max() > 0) {
          model.add(slot, post);
        }
        if (posts.of(slot, task).max() > 0) {
          staffed.set(slot);
        }
      }
    }
  }

  private void addWishes() {
    AbsentPeople absent = new AbsentPeople(ward);
    for (int person = 0; person < ward.staff().size(); person++) {
      for (int slot = 0; slot < ward.slots().size(); slot++) {
        boolean keptOff =
            ward.isKeptOff(person, slot)
                || decisions.isTakenOff(person, slot)
                || absent.runsIntoAbsence(person, slot);
        model.allow(person, slot, keptOff ? 0 : allowed(ward.tasks(), person, slot));
        model.addPoints(person, slot, points(person, ward.wish(person, slot)));
      }
    }
  }

  private void keepTasks(List<Duty> duties) {
    for (Duty duty : duties) {
      int person = ward.person(duty.getPerson());
      model.allow(
          person, ward.slot(duty), allowed(List.of(duty.getTask()), person, ward.slot(duty)));
    }
  }

  private long allowed(List<String> tasks, int person, int slot) {
    return ward.taskBits(
        tasks.stream().filter(task -> decisions.forbidding(person, slot, task).isEmpty()).toList());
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
    double halfShifts = Math.max(2, ward.contract(person).halfShifts());
    return Integer.signum(points)
        * (int) Math.round(2.0 * Contract.FULL_TIME * Math.abs(points) / halfShifts);
  }

  private void addRules() {
    SlotSelection all = SlotSelection.all(ward.daysInView());
    for (int i = 0; i < ward.staff().size(); i++) {
      Person person = ward.staff().get(i);
      MinRest noOverlap = new MinRest(all, ward.times(), 0, ward.past(i).lastEnd());
      addBuiltIn(i, BuiltInRule.OVERLAP, noOverlap);
      TwoPartDuties duties = ward.shiftTypes().twoPartDuties();
      if (!duties.pairs().isEmpty()) {
        addBuiltIn(i, BuiltInRule.TWO_PARTS, new BothParts(duties));
      }
      if (person.getMinShifts() != null) {
        RuleKinds.apply("min_shifts", ownLimit(i, "min_shifts", person.getMinShifts()));
      }
      if (person.getMaxShifts() != null) {
        RuleKinds.applyMostShiftsOfContract(ownLimit(i, "max_shifts", person.getMaxShifts()));
      }
    }
    for (Rule rule : ward.ward().getRules()) {
      RuleKinds.apply(rule.getKind(), new RuleRow(rule, ward.named(rule.getWho()), this));
    }
  }

  private void addBuiltIn(int person, BuiltInRule name, PersonRule ceiling) {
    add(
        person,
        new Constraint(name.text(), ceiling, Penalty.BREACH),
        true,
        UnaryOperator.identity());
  }

  private RuleRow ownLimit(int person, String kind, int value) {
    Rule.Builder rule = Rule.newBuilder().setKind(kind).setValue(value).setWho(List.of());
    rule.setShifts(List.of()).setWeekdays(List.of()).setDates(List.of());
    return new RuleRow(rule.build(), List.of(person), this);
  }

  private void addPin(Decisions.RankedPin ranked) {
    Pin pin = ranked.pin();
    int person = ward.person(pin.getPerson());
    int slot = ward.slot(pin.getDay(), pin.getShift());
    int units = pin.getWeight() == null ? ranked.places() : 1;
    model.add(
        person,
        new Constraint(
            "the pin on " + pin.getDay() + " " + ward.label(pin.getShift()),
            new Pinned(slot / ward.shifts(), slot % ward.shifts(), units),
            penalty(pin.getWeight(), Penalty.UNCOVERED)));
  }

  private void addBaseline(Baseline baseline) {
    for (Duty duty : baseline.getDuties()) {
      model.setUsualTask(
          ward.person(duty.getPerson()), ward.slot(duty), ward.taskBits(List.of(duty.getTask())));
    }
    long[][] schedules = ward.schedulesToCome(baseline.getDuties());
    for (int person = 0; person < schedules.length; person++) {
      SlotSelection published = SlotSelection.of(schedules[person]);
      Penalty perChange = Penalty.points(baseline.getPointsPerChange());
      Penalty perPerson = Penalty.points(baseline.getPointsPerPerson());
      model.add(person, new Constraint("changed shifts", new ShiftsChanged(published), perChange));
      model.add(
          person, new Constraint("a changed week", new ScheduleChanged(published), perPerson));
    }
  }
}
