package org.wardline.rostering.ahead;

import java.util.List;
import java.util.function.UnaryOperator;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.Post;

/** Joins the model of a period to the coming days of a longer one. */
final class JointModel {

  private JointModel() {}

  static Model of(
      Model period, Model longer, int days, ComingWeights weights, List<JointRules> rules) {
    Model.Builder joint = new Model.Builder(period.people(), days, period.shifts());
    for (int slot = 0; slot < days * period.shifts(); slot++) {
      boolean isComing = slot >= period.slots();
      Model source = isComing ? longer : period;
      UnaryOperator<Penalty> inForce = penalty -> isComing ? weights.ofCrew(penalty) : penalty;
      for (Post post : source.posts(slot)) {
        joint.add(slot, isComing ? post.repriced(inForce, inForce.apply(post.over())) : post);
      }
      for (CrewRule rule : source.crewRules(slot)) {
        joint.add(slot, rule.repriced(inForce.apply(rule.penalty())));
      }
      for (int person = 0; person < period.people(); person++) {
        joint.allow(person, slot, source.tasks(person, slot));
        joint.addPoints(person, slot, source.points(person, slot));
      }
    }
    for (int person = 0; person < period.people(); person++) {
      for (Constraint constraint : rules.get(person).constraints()) {
        joint.add(person, constraint);
      }
    }
    return joint.build();
  }
}
