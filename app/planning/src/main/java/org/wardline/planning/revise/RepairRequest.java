package org.wardline.planning.revise;

import static java.util.function.Function.identity;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wardline.events.Edit;
import org.wardline.events.Leave;
import org.wardline.events.RepairScope;
import org.wardline.events.Ward;
import org.wardline.log.agent.Digests;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.carry.PartnerWards;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/**
 * What has happened, or been decided, since a week was settled.
 *
 * @param files the hospital's files as they now are, if they are to be read again
 * @param recoveries the absences that are taken back
 * @param edits by ward
 * @param overrideReason why the edits stand, even if they break a hard rule
 */
public record RepairRequest(
    Optional<WeekInput> files,
    List<Absence> absences,
    List<Absence> recoveries,
    List<CallIn> callIns,
    Map<String, List<Edit>> edits,
    Optional<String> overrideReason) {
  static final RepairRequest NOTHING = new RepairRequest(Optional.empty(), List.of(), List.of());

  /** Someone works no shift that starts on this day, in any of their wards. */
  public record Absence(String ward, String person, LocalDate day) {
    Leave leave() {
      return new Leave(person, day);
    }

    boolean concerns(Ward any) {
      return PartnerWards.has(any, ward, person);
    }
  }

  /** Someone has agreed to work this shift. It lifts an absence of theirs on that day. */
  public record CallIn(String ward, String person, LocalDate day, String shift) {}

  public RepairRequest(Optional<WeekInput> files, List<Absence> absences, List<CallIn> callIns) {
    this(files, absences, List.of(), callIns, Map.of(), Optional.empty());
  }

  /** A head nurse who only edits her roster expects nothing else to move. */
  RepairScope scope() {
    boolean onlyEdits =
        files.isEmpty() && absences.isEmpty() && recoveries.isEmpty() && callIns.isEmpty();
    return onlyEdits && !edits.isEmpty() ? RepairScope.EDITS_ONLY : RepairScope.SMALLEST;
  }

  /** Every day that the request is about. */
  Stream<LocalDate> days() {
    return Stream.of(
            absences.stream().map(Absence::day),
            recoveries.stream().map(Absence::day),
            callIns.stream().map(CallIn::day),
            allEdits().map(Edit::getDay))
        .flatMap(identity());
  }

  Stream<Edit> allEdits() {
    return edits.values().stream().flatMap(List::stream);
  }

  /**
   * Equal for two commands that ask the same of the same run. The calendar keeps it for good, so it
   * covers the wards' private input too. Else one could find who was sick by trying ids and days.
   */
  String digest(SettledWeek mended) {
    List<Ward> secrets = mended.wards().stream().map(WardWeek::ward).toList();
    Object read = files.map(it -> List.of(it.hospital(), it.wards())).orElse(List.of());
    String typed =
        List.of(absences, recoveries, callIns, new TreeMap<>(edits), overrideReason).toString();
    return Digests.of(mended.run(), secrets, read, typed);
  }
}
