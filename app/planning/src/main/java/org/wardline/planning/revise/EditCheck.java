package org.wardline.planning.revise;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.wardline.events.Edit;
import org.wardline.events.Facts;
import org.wardline.events.PastShift;
import org.wardline.events.RepairScope;
import org.wardline.events.RuleOverride;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.BadInputException;
import org.wardline.planning.carry.PartnerWards;
import org.wardline.planning.text.Words;
import org.wardline.ward.roster.Breach;

/**
 * Refuses edits that break a hard rule, unless the head nurse gives a reason, which is then logged.
 */
final class EditCheck {
  private EditCheck() {}

  /** The repair's input, with an override for each rule that its edits break. */
  static WeekInput checked(WeekInput input, RepairRequest request) {
    Map<String, List<Breach>> breaches = new TreeMap<>();
    for (Ward ward : PartnerWards.aroundOneAnother(input).wards()) {
      request
          .edits()
          .getOrDefault(ward.getName(), List.of())
          .forEach(edit -> requireFree(new Week(input.hospital().getCalendar()), ward, edit));
      // When only edits count, a ward without any cannot mend its roster either.
      if (request.edits().containsKey(ward.getName())
          || request.scope() == RepairScope.EDITS_ONLY) {
        breaches.put(ward.getName(), Breach.inEditedRoster(input.hospital(), ward));
      }
    }
    breaches.values().removeIf(List::isEmpty);
    if (breaches.isEmpty()) {
      return input;
    }
    String reason = request.overrideReason().orElseThrow(() -> refusal(breaches));
    return input.withEachWard(
        ward ->
            breaches.containsKey(ward.getName())
                ? overridden(ward, breaches.get(ward.getName()), reason)
                : ward);
  }

  /** No reason can put someone in two wards at once. */
  private static void requireFree(Week week, Ward ward, Edit edit) {
    if (edit.getWorks()
        && ward.getKeptOff()
            .contains(new PastShift(edit.getPerson(), edit.getDay(), edit.getShift()))) {
      throw new BadInputException(
          Words.printable(
              "%s: %s works in another ward during %s, so nothing was changed. Take them off that ward's shift too, or choose someone else."
                  .formatted(
                      ward.getName(),
                      edit.getPerson(),
                      Words.shift(week, edit.getDay(), edit.getShift()))));
    }
  }

  private static Ward overridden(Ward ward, List<Breach> breaches, String reason) {
    Facts facts = requireNonNullElse(ward.getFacts(), new Facts(List.of(), List.of(), List.of()));
    List<RuleOverride> overrides = new ArrayList<>(facts.getOverrides());
    breaches.forEach(breach -> overrides.add(breach.overridden(reason)));
    return Ward.newBuilder(ward)
        .setFacts(Facts.newBuilder(facts).setOverrides(overrides).build())
        .build();
  }

  private static BadInputException refusal(Map<String, List<Breach>> breaches) {
    StringJoiner message =
        new StringJoiner("\n").add("The edits break a hard rule, so nothing was changed.");
    breaches.forEach(
        (ward, ofWard) ->
            ofWard.forEach(it -> message.add(Words.printable("  " + ward + ": " + it.sentence()))));
    return new BadInputException(
        message
            .add(
                "Change the edits, or keep them with --override 'YOUR REASON', which the audit will show.")
            .toString());
  }
}
