package org.wardline.planning.carry;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wardline.events.Baseline;
import org.wardline.events.Duty;
import org.wardline.events.Edit;
import org.wardline.events.Facts;
import org.wardline.events.Leave;
import org.wardline.events.RuleOverride;
import org.wardline.events.Ward;

/** One ward's absences, edits and overrides, while they are gathered and changed. */
public final class WardFacts {
  private final Set<Leave> absences = new TreeSet<>();
  private final List<Edit> edits = new ArrayList<>();
  private final List<RuleOverride> overrides = new ArrayList<>();

  /** Those that a logged ward has on these days. */
  public static WardFacts of(Ward logged, List<LocalDate> days) {
    WardFacts facts = new WardFacts();
    absencesOf(logged).stream()
        .filter(it -> days.contains(it.getDay()))
        .forEach(facts.absences::add);
    Facts stated = logged.getFacts();
    if (stated != null) {
      stated.getEdits().stream().filter(it -> days.contains(it.getDay())).forEach(facts.edits::add);
      facts.overrides.addAll(stated.getOverrides());
      facts.releaseOverridden(duty -> !days.contains(duty.getDay()));
    }
    return facts;
  }

  /** Before there were facts, a repair kept its absences in its baseline. */
  public static List<Leave> absencesOf(Ward logged) {
    return Optional.ofNullable(logged.getFacts())
        .map(Facts::getAbsences)
        .or(() -> Optional.ofNullable(logged.getBaseline()).map(Baseline::getAbsences))
        .orElse(List.of());
  }

  public List<Leave> absences() {
    return List.copyOf(absences);
  }

  public List<Edit> edits() {
    return List.copyOf(edits);
  }

  public List<RuleOverride> overrides() {
    return List.copyOf(overrides);
  }

  /** It takes back what was decided about that person's work on that day. */
  public void addAbsence(Leave absence) {
    absences.add(absence);
    edits.removeIf(it -> it.getWorks() && absence.equals(new Leave(it.getPerson(), it.getDay())));
    releaseOverridden(it -> absence.equals(new Leave(it.getPerson(), it.getDay())));
  }

  public void removeAbsence(Leave absence) {
    absences.remove(absence);
  }

  /** It takes the place of an earlier edit of that person's slot. */
  public void addEdit(Edit edit) {
    if (!edits.contains(edit)) {
      edits.removeIf(it -> isAbout(edit, it.getPerson(), it.getDay(), it.getShift()));
      edits.add(edit);
      releaseOverridden(it -> isAbout(edit, it.getPerson(), it.getDay(), it.getShift()));
    }
  }

  void addOverride(RuleOverride override) {
    overrides.add(override);
  }

  /** The ward with these facts. Its leave must be only what its files say. */
  public Ward addedTo(Ward stated) {
    Set<Leave> beyondLeave = new TreeSet<>(absences);
    stated.getLeave().forEach(beyondLeave::remove);
    boolean none = beyondLeave.isEmpty() && edits.isEmpty() && overrides.isEmpty();
    return Ward.newBuilder(stated)
        .setLeave(Stream.concat(stated.getLeave().stream(), beyondLeave.stream()).toList())
        .setPins(
            stated.getPins().stream()
                .filter(pin -> !beyondLeave.contains(new Leave(pin.getPerson(), pin.getDay())))
                .toList())
        .setFacts(none ? null : new Facts(List.copyOf(beyondLeave), edits(), overrides()))
        .build();
  }

  /** An override lasts only as long as one of its duties does. */
  private void releaseOverridden(Predicate<Duty> released) {
    overrides.replaceAll(
        it ->
            RuleOverride.newBuilder(it)
                .setDuties(it.getDuties().stream().filter(released.negate()).toList())
                .build());
    overrides.removeIf(it -> it.getDuties().isEmpty());
  }

  private static boolean isAbout(Edit edit, String person, LocalDate day, String shift) {
    return edit.getPerson().equals(person)
        && edit.getDay().equals(day)
        && edit.getShift().equals(shift);
  }
}
