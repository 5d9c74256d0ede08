package org.wardline.ward.compile;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.events.Baseline;
import org.wardline.events.Leave;
import org.wardline.events.RepairScope;
import org.wardline.negotiation.week.Slot;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.repair.UnwantedShifts;

/** What a smallest repair spares the people who have an absence in this period. */
public final class AbsentPeople {
  private final WardIndex ward;
  private final Decisions decisions;
  private final long[][] published;
  private final Map<Integer, List<Leave>> absences;

  public AbsentPeople(WardIndex ward) {
    this.ward = ward;
    decisions = new Decisions(ward);
    published = ward.schedulesToCome(ward.baselineDuties());
    Baseline baseline = ward.ward().getBaseline();
    absences =
        baseline == null || !ward.hasScope(RepairScope.SMALLEST)
            ? Map.of()
            : Stream.concat(ward.facts().getAbsences().stream(), baseline.getAbsences().stream())
                .collect(groupingBy(it -> ward.person(it.getPerson())));
  }

  /** Their shifts that no baseline, pin or edit asks for. */
  public UnwantedShifts unwantedShifts() {
    return new UnwantedShifts(
        IntStream.range(0, published.length)
            .mapToObj(
                person ->
                    SlotSelection.slots(
                        ward.days(), ward.shifts(), slot -> isUnwanted(person, slot)))
            .toList());
  }

  /** Whether the shift would be new to the person, and end on a day of their absence. */
  public boolean runsIntoAbsence(int person, int slot) {
    Slot shift = ward.slots().get(slot);
    LocalDate nextDay = shift.day().plusDays(1);
    return absences.getOrDefault(person, List.of()).stream()
            .anyMatch(it -> it.getDay().equals(nextDay))
        && shift.end().isAfter(ward.startOf(nextDay))
        && isUnwanted(person, slot);
  }

  private boolean isUnwanted(int person, int slot) {
    return absences.containsKey(person)
        && !ward.works(published[person], slot)
        && !decisions.isPinned(person, slot);
  }
}
