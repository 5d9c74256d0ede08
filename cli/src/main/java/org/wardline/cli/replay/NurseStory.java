package org.wardline.cli.replay;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wardline.cli.output.view.Changes;
import org.wardline.cli.output.view.Words;
import org.wardline.events.Gap;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.replay.compare.DutyChange;
import org.wardline.replay.compare.WardHistory;
import org.wardline.replay.week.NamedRide;
import org.wardline.replay.week.WardWeek;

/** One person's week, and how it came about. */
record NurseStory(Telling telling, WardHistory history, Person person) {
  void tell(Page page) {
    WardWeek ward = history.ward();
    page.line(
        "%s of %s, in the week from %s"
            .formatted(
                Telling.person(person),
                ward.name(),
                Words.date(telling.week().settlement().getWeek())));
    if (ward.drafts().isEmpty()) {
      page.line("The ward never answered, so it has no roster.");
      return;
    }
    List<WardHistory.Change> changes = Telling.changesOf(history, person);
    page.section("Works", or(shifts(), "No shift this week."));
    page.section("Changed by the repair", repaired());
    page.section(
        "Changed from the ward's own best roster",
        or(changes.stream().map(this::change).toList(), "Nothing."));
    page.section("Agreed in", telling.agreements(changes));
    if (person.getTown() == null && changes.stream().anyMatch(it -> !it.duty().isOfTaskOnly())) {
      page.line("  This person needs no transport, and changed places with colleagues.");
    }
    page.section("Rides", rides());
    page.section(
        "Gaps",
        ward.gaps().stream()
            .filter(gap -> person.getId().equals(gap.getPerson()))
            .map(Gap::getReason)
            .toList());
  }

  private List<String> repaired() {
    return Changes.of(telling.week()).stream()
        .flatMap(changes -> changes.nurses().stream())
        .filter(it -> it.ward().equals(history.ward().name()) && it.person().equals(person))
        .map(it -> it.when() + ". " + it.sentence() + ".")
        .toList();
  }

  private List<String> shifts() {
    return history.ward().duties().stream()
        .filter(duty -> duty.getPerson().equals(person.getId()))
        .map(
            duty ->
                Telling.shift(duty.getDay(), duty.getShift())
                    + ", "
                    + duty.getTask()
                    + wish(duty.getDay(), duty.getShift()))
        .toList();
  }

  private String change(WardHistory.Change change) {
    DutyChange duty = change.duty();
    return "Since round %s, %s%s."
        .formatted(
            change.step().agreement().round(),
            Telling.change(duty),
            duty.isOfTaskOnly() ? "" : wish(duty.day(), duty.shift()));
  }

  private String wish(LocalDate day, String shift) {
    Preference wish =
        history.ward().ward().getRequests().stream()
            .filter(it -> it.getPerson().equals(person.getId()) && it.getDay().equals(day))
            .filter(it -> it.getShift() == null || shift.equals(it.getShift()))
            .max(Comparator.comparing(it -> it.getShift() != null))
            .map(Request::getPreference)
            .orElse(Preference.NEUTRAL);
    return switch (wish) {
      case ASK -> " (asked for)";
      case LIKE -> " (liked)";
      case DISLIKE -> " (disliked)";
      case REFUSE -> " (refused)";
      case NEUTRAL -> "";
    };
  }

  private List<String> rides() {
    List<String> lines = new ArrayList<>();
    for (NamedRide ride : telling.week().rides()) {
      for (NamedRide.Passenger passenger : ride.passengers()) {
        if (passenger.seat().getWard().equals(history.ward().name())
            && passenger.person().getId().equals(person.getId())) {
          lines.add(
              "%s: %s, a share of %s (ride %s)"
                  .formatted(
                      telling.trip(ride.trip()),
                      ride.isFallback() ? "their own way" : ride.ride().getVehicle(),
                      telling.money(passenger.seat().getShare()),
                      ride.ride().getId()));
        }
      }
    }
    return lines;
  }

  private static List<String> or(List<String> lines, String none) {
    return lines.isEmpty() ? List.of(none) : lines;
  }
}
