package org.wardline.replay.audit.protocol.token;

import static java.util.Comparator.comparingLong;
import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wardline.events.AssessmentRequested;
import org.wardline.events.CostAnnounced;
import org.wardline.events.Event;
import org.wardline.events.InitialSolutionFound;
import org.wardline.events.LineUsers;
import org.wardline.events.RangeReported;
import org.wardline.events.SlotsSuggested;
import org.wardline.log.agent.Address;
import org.wardline.replay.audit.basis.AddressCheck;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.protocol.TableCopy;
import org.wardline.replay.audit.wards.HospitalProgress;
import org.wardline.replay.audit.wards.WardProgress;

/** Stage I of the token protocol, which settles who manages each line, and on what scale. */
final class AssessmentCheck {
  private final HospitalProgress progress;
  private final Map<String, List<String>> users = new HashMap<>();
  private final Map<String, Long> costs = new HashMap<>();
  private final Map<String, Long> ranges = new HashMap<>();

  AssessmentCheck(HospitalProgress progress) {
    this.progress = progress;
  }

  boolean check(Event event) {
    Object body = event.getBody();
    if (body instanceof AssessmentRequested request) {
      request(progress.activeWard(AddressCheck.toWard(event, Address.TRANSPORT)), request);
    } else if (body instanceof CostAnnounced announcement) {
      String ward = sender(event);
      requireEqual(
          "its cost",
          announcement.getCost(),
          costs.computeIfAbsent(ward, it -> announcement.getCost()));
    } else if (body instanceof SlotsSuggested suggestion) {
      requireManager(suggestion.getLine(), sender(event));
      require(
          suggestion.getSlots().stream().allMatch(it -> it.getLine().equals(suggestion.getLine())),
          "it suggests slots of another line");
      requireUser(suggestion.getLine(), Address.wardName(event.getRecipient()));
    } else if (body instanceof RangeReported report) {
      String ward = sender(event);
      requireManager(report.getLine(), Address.wardName(event.getRecipient()));
      requireUser(report.getLine(), ward);
      require(report.getRange() >= 1, "its range must be at least 1");
      requireEqual(
          "its range", report.getRange(), ranges.computeIfAbsent(ward, it -> report.getRange()));
    } else if (body instanceof InitialSolutionFound found) {
      requireEqual(
          "its cost", found.getCost(), cost(AddressCheck.fromWard(event, Address.TRANSPORT)));
    } else {
      return false;
    }
    return true;
  }

  private void request(WardProgress ward, AssessmentRequested request) {
    requireEqual(
        "its list of lines",
        request.getUsers().stream().map(LineUsers::getLine).sorted().toList(),
        ward.lines());
    for (LineUsers line : request.getUsers()) {
      requireEqual("its users of " + line.getLine(), line.getWards(), usersOf(line.getLine()));
    }
    new TableCopy(progress, ward.lines()).update(request.getTable());
  }

  List<String> usersOf(String line) {
    return users.computeIfAbsent(
        line,
        unused ->
            progress.wards().stream()
                .filter(ward -> !ward.hasTimedOut() && ward.lines().contains(line))
                .map(WardProgress::name)
                .toList());
  }

  /** Of equally costly users, the first in the run's order. */
  void requireManager(String line, String ward) {
    requireEqual(
        "the manager of " + line, ward, Collections.max(usersOf(line), comparingLong(this::cost)));
  }

  private void requireUser(String line, String ward) {
    require(usersOf(line).contains(ward), "%s does not use the line", ward);
  }

  long range(String ward) {
    return Violation.present(ranges.get(ward), ward + " has not reported its range");
  }

  private long cost(String ward) {
    return Violation.present(costs.get(ward), ward + " has not announced its cost");
  }

  private String sender(Event event) {
    progress.activeWard(AddressCheck.toWard(event, event.getSender()));
    return progress.activeWard(AddressCheck.fromWard(event, event.getRecipient())).name();
  }
}
