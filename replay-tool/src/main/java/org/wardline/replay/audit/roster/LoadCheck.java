package org.wardline.replay.audit.roster;

import static org.wardline.replay.audit.basis.Violation.require;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wardline.events.EvenLoad;
import org.wardline.events.MovedShifts;
import org.wardline.events.Person;
import org.wardline.events.Shift;
import org.wardline.events.Ward;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.Violation;

/**
 * Holds a ward's drafts to its load tolerance. A draft may always leave a balance where it is, or
 * move it towards zero, even if an earlier plan has left it beyond the tolerance.
 */
public record LoadCheck(AuditCalendar calendar, Ward ward) {
  public void check(CheckedRoster ownBest, CheckedRoster draft) {
    EvenLoad load = ward.getEvenLoad();
    if (load == null) {
      return;
    }
    for (Person person : ward.getStaff()) {
      if (!Boolean.TRUE.equals(person.getLoadMayMove())) {
        Map<String, Integer> moved = new TreeMap<>();
        draft.duties(person.getId()).forEach(post -> count(post.slot(), 1, moved));
        ownBest.duties(person.getId()).forEach(post -> count(post.slot(), -1, moved));
        moved.values().removeIf(count -> count == 0);
        moved.forEach((kind, count) -> requireRoom(load, person.getId(), kind, count));
      }
    }
  }

  private void count(AuditSlot slot, int one, Map<String, Integer> counts) {
    if (!slot.isSecondPart()) {
      kinds(slot.shift(), calendar.isWeekend(slot.day()))
          .forEach(kind -> counts.merge(kind, one, Integer::sum));
    }
  }

  private void requireRoom(EvenLoad load, String id, String kind, int moved) {

    Map<LocalDate, Integer> byLastDay = new TreeMap<>(Map.of(LocalDate.MIN, moved));
    Stream.concat(load.getBefore().stream(), load.getKept().stream())
        .filter(it -> concerns(it, id, kind))
        .forEach(it -> byLastDay.merge(LocalDate.MIN, it.getCount(), Math::addExact));
    load.getLater().stream()
        .filter(it -> concerns(it, id, kind))
        .forEach(
            it ->
                byLastDay.merge(
                    Violation.present(it.getDay(), "a later plan's load has no date"),
                    it.getCount(),
                    Math::addExact));
    long balance = 0;
    for (int ofPlan : byLastDay.values()) {
      balance += ofPlan;
      require(
          balance * Integer.signum(moved) <= load.getTolerance(),
          "it takes the balance of %s to %s for %s, but the load tolerance is %s",
          kind,
          balance,
          id,
          load.getTolerance());
    }
  }

  private boolean concerns(MovedShifts moved, String id, String kind) {
    return moved.getPerson().equals(id)
        && kinds(moved.getShift(), moved.getWeekend()).contains(kind);
  }

  /** The counts to which one shift adds. The calendar may have lost an earlier plan's shift. */
  private List<String> kinds(String shift, boolean weekend) {
    Optional<Shift> type = calendar.shift(shift);
    List<String> kinds = new ArrayList<>();
    kinds.add("shifts called " + type.map(Shift::getLabel).orElse(shift));
    if (!type.map(Shift::getOnCall).orElse(false)) {
      kinds.addAll(weekend ? List.of("all shifts", "weekend shifts") : List.of("all shifts"));
    }
    return kinds;
  }
}
