package org.wardline.planning.revise;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.wardline.negotiation.WeekInput;

/**
 * What has happened since a week was settled.
 *
 * @param files the hospital's files as they now are, if they are to be read again
 */
public record RepairRequest(
    Optional<WeekInput> files, List<Absence> absences, List<CallIn> callIns) {

  /** Someone works no shift that starts on this day. */
  public record Absence(String ward, String person, LocalDate day) {}

  /** Someone has agreed to work this shift. It lifts an absence of theirs on that day. */
  public record CallIn(String ward, String person, LocalDate day, String shift) {}
}
