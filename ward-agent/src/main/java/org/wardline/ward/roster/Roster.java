package org.wardline.ward.roster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wardline.events.AgencyShift;
import org.wardline.events.Duty;
import org.wardline.negotiation.week.Slot;
import org.wardline.rostering.model.Crew;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Post;
import org.wardline.ward.compile.Agencies;
import org.wardline.ward.compile.FixedShifts;
import org.wardline.ward.compile.WardIndex;

/**
 * Who works which slots in one ward. It is immutable. People are numbered as in the ward's staff
 * list, and slots as in the week. Two rosters are equal if the same people work the same slots.
 */
public final class Roster {
  private final WardIndex ward;
  private final FixedShifts fixed;
  private final Model model;
  private final long[][] schedules;
  private final Evaluation evaluation;

  Roster(WardIndex ward, FixedShifts fixed, Model model, long[][] schedules) {
    this.fixed = fixed;
    this.ward = ward;
    this.model = model;
    this.schedules = schedules;
    evaluation = model.evaluate(schedules);
  }

  public long score() {
    return evaluation.score();
  }

  /** One person's part of the score: their wishes, less the weighted rules that bind them alone. */
  public long score(int person) {
    return model.evaluate(person, schedules[person]).score();
  }

  /** The score, with the hard rules broken and the floors missed. */
  public Evaluation evaluation() {
    return evaluation;
  }

  public boolean works(int person, int slot) {
    return model.works(schedules[person], slot) || fixed.isFrozenOn(person, slot);
  }

  /** The slots that the person works, in order. */
  public int[] slots(int person) {
    return IntStream.range(0, model.slots()).filter(slot -> works(person, slot)).toArray();
  }

  /** By slot, then task, then person. Who does which task follows from who is on the slot. */
  public List<Duty> duties() {
    List<Duty> duties = new ArrayList<>();
    for (Slot slot : ward.slots()) {
      fixed.frozenDuties().stream()
          .filter(duty -> ward.slot(duty) == slot.index())
          .forEach(duties::add);
      Crew crew = Crew.of(model, schedules, slot.index());
      List<Post> posts = model.posts(slot.index());
      for (int post = 0; post < posts.size(); post++) {
        String task = ward.tasks().get(posts.get(post).task());
        for (int person : crew.on(post)) {
          duties.add(new Duty(ward.staff().get(person).getId(), slot.day(), slot.shift(), task));
        }
      }
    }
    return duties;
  }

  /** The places that are filled from outside, by slot and task. Frozen slots have none. */
  public List<AgencyShift> agencyShifts() {
    Agencies agencies = new Agencies(ward);
    List<AgencyShift> hired = new ArrayList<>();
    for (Slot slot : ward.slots()) {
      Crew crew = Crew.of(model, schedules, slot.index());
      List<Post> posts = model.posts(slot.index());
      for (int i = 0; i < posts.size(); i++) {
        int places = (int) posts.get(i).evaluate(crew.on(i).length).hired();
        hired.addAll(
            agencies.hire(slot.day(), slot.shift(), ward.tasks().get(posts.get(i).task()), places));
      }
    }
    return hired;
  }

  /** Without the frozen past. Not a copy: callers leave it as it is. */
  long[][] schedules() {
    return schedules;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Roster that && Arrays.deepEquals(schedules, that.schedules);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(schedules);
  }
}
