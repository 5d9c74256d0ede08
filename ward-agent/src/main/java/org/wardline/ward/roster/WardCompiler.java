package org.wardline.ward.roster;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Demand;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Rule;
import org.wardline.negotiation.week.Week;
import org.wardline.ward.model.Constraint;
import org.wardline.ward.model.Model;
import org.wardline.ward.model.Penalty;
import org.wardline.ward.model.Post;
import org.wardline.ward.model.Selection;
import org.wardline.ward.rules.MinRest;

/** Builds the model of one ward's week. */
final class WardCompiler {
  private final WardIndex ward;
  private final Model.Builder model;

  private WardCompiler(WardIndex ward) {
    this.ward = ward;
    model = new Model.Builder(ward.staff().size(), Week.DAYS, ward.shifts());
  }

  static Model compile(WardIndex ward) {
    WardCompiler compiler = new WardCompiler(ward);
    compiler.addPosts();
    compiler.addWishes();
    compiler.addRules();
    return compiler.model.build();
  }

  private void addPosts() {
    int[][] people = new int[ward.slots().size()][ward.tasks().size()];
    for (Demand demand : ward.ward().getDemand()) {
      int slot = ward.slot(demand.getDay(), demand.getShift());
      people[slot][ward.tasks().indexOf(demand.getTask())] += demand.getPeople();
    }
    for (int slot = 0; slot < people.length; slot++) {
      for (int task = 0; task < people[slot].length; task++) {
        if (people[slot][task] > 0) {
          model.add(slot, Post.exactly(task, people[slot][task]));
        }
      }
    }
  }

  private void addWishes() {
    Preference[][] wishes = wishes();
    for (int person = 0; person < wishes.length; person++) {
      long tasks = 0;
      for (String task : ward.staff().get(person).getTasks()) {
        tasks |= ward.tasks().contains(task) ? 1L << ward.tasks().indexOf(task) : 0;
      }
      for (int slot = 0; slot < wishes[person].length; slot++) {
        Preference wish = wishes[person][slot];
        model.allow(person, slot, wish == Preference.REFUSE ? 0 : tasks);
        model.addPoints(person, slot, points(wish));
      }
    }
  }

  private Preference[][] wishes() {
    Preference[][] wishes = new Preference[ward.staff().size()][ward.slots().size()];
    for (Preference[] row : wishes) {
      Arrays.fill(row, Preference.NEUTRAL);
    }
    List<Request> requests = ward.ward().getRequests();
    for (Request request : requests) {
      if (request.getShift() == null) {
        int first = ward.slot(request.getDay(), ward.slots().get(0).shift());
        Preference[] row = wishes[ward.person(request.getPerson())];
        Arrays.fill(row, first, first + ward.shifts(), request.getPreference());
      }
    }
    for (Request request : requests) {
      String shift = request.getShift();
      if (shift != null) {
        int slot = ward.slot(request.getDay(), shift);
        wishes[ward.person(request.getPerson())][slot] = request.getPreference();
      }
    }
    return wishes;
  }

  private static int points(Preference wish) {
    return switch (wish) {
      case ASK -> 100;
      case LIKE -> 10;
      case NEUTRAL, REFUSE -> 0;
      case DISLIKE -> -10;
    };
  }

  private void addRules() {
    Selection all = Selection.all(Week.DAYS);
    for (int i = 0; i < ward.staff().size(); i++) {
      Person person = ward.staff().get(i);
      MinRest noOverlap = new MinRest(all, ward.times(), 0, ward.past(i, any -> true).lastEnd());
      model.add(i, new Constraint("overlapping shifts", noOverlap, Penalty.BREACH));
      addOwnLimit(i, "min_shifts", person.getMinShifts());
      addOwnLimit(i, "max_shifts", person.getMaxShifts());
    }
    for (Rule rule : ward.ward().getRules()) {
      add(rule, RuleRow.named(rule.getWho(), ward.staff()));
    }
  }

  private void addOwnLimit(int person, String kind, @Nullable Integer value) {
    if (value != null) {
      Rule rule =
          Rule.newBuilder()
              .setKind(kind)
              .setWho(List.of())
              .setShifts(List.of())
              .setWeekdays(List.of())
              .setDates(List.of())
              .setValue(value)
              .build();
      add(rule, List.of(person));
    }
  }

  private void add(Rule rule, List<Integer> people) {
    RuleKinds.apply(rule.getKind(), new RuleRow(rule, people, ward, model));
  }
}
