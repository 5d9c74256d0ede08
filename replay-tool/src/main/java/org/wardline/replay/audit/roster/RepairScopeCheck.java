package org.wardline.replay.audit.roster;

import static org.wardline.replay.audit.basis.Violation.require;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wardline.events.Duty;
import org.wardline.events.Hospital;
import org.wardline.events.Leave;
import org.wardline.events.Repair;
import org.wardline.events.RepairScope;
import org.wardline.events.Ward;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.basis.WardReadings;

/** Holds a ward's rosters to what the scope of a repair lets change. */
public final class RepairScopeCheck {
  private final Optional<RepairScope> scope;
  private final AuditCalendar calendar;
  private final WardRules rules;
  private final List<Leave> absences;

  public RepairScopeCheck(Hospital hospital, Ward ward, WardRules rules) {
    this.rules = rules;
    scope = Optional.ofNullable(hospital.getRepair()).map(Repair::getScope);
    calendar = new AuditCalendar(hospital.getCalendar());
    absences = WardReadings.absences(ward);
  }

  /** Objects if the roster changes more than that. */
  public void check(CheckedRoster roster) {
    for (StaffMember member : rules.staff()) {
      String id = member.person().getId();
      if (scope.equals(Optional.of(RepairScope.EDITS_ONLY))) {
        member.pinsAndBaseline().requireEditsOnly(roster.duties(id), member.contract()::isOnLeave);
      } else if (scope.equals(Optional.of(RepairScope.SMALLEST))
          && absences.stream().anyMatch(it -> it.getPerson().equals(id))) {
        requireSpared(member, roster);
      }
    }
  }

  /** That nobody else could have closed the gap would take a search, and is not checked. */
  private void requireSpared(StaffMember member, CheckedRoster roster) {
    String id = member.person().getId();
    List<Duty> added = new ArrayList<>();
    for (AuditPost post : roster.duties(id)) {
      AuditSlot slot = post.slot();
      if (member.pinsAndBaseline().isUnasked(slot)) {
        LocalDate next = slot.day().plusDays(1);
        require(
            !absences.contains(new Leave(id, next)) || !slot.end().isAfter(calendar.startOf(next)),
            "it gives %s the shift %s, which runs into their absence",
            id,
            slot);
        added.add(new Duty(id, slot.day(), slot.shift(), post.task()));
      }
    }
    require(
        added.isEmpty() || areNeeded(added, roster),
        "it gives %s, who has an absence, new shifts that close no gap",
        id);
  }

  private boolean areNeeded(List<Duty> duties, CheckedRoster roster) {
    try {
      return rules.change(roster, duties, List.of()).scoreAndGaps().placesLacking()
          > roster.scoreAndGaps().placesLacking();
    } catch (Violation illegalWithout) {
      return true;
    }
  }
}
