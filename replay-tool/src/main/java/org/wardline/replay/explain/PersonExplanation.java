package org.wardline.replay.explain;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wardline.events.Gap;
import org.wardline.events.Person;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.HoursWorked;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import org.wardline.replay.compare.DutyChange;
import org.wardline.replay.compare.NegotiatedChanges;
import org.wardline.reports.text.TextReport;
import org.wardline.reports.view.Colour;
import org.wardline.reports.view.RevisionChanges;
import org.wardline.reports.view.Wishes;

/** One person's period, and how it came about. */
public record PersonExplanation(WeekWords words, NegotiatedChanges negotiated, Person person) {
  public void write(TextReport report) {
    WardWeek ward = negotiated.ward();
    report.add(
        "%s of %s, in %s"
            .formatted(WeekWords.person(person), ward.name(), words.period().inFull()));
    if (ward.drafts().isEmpty()) {
      report.add("The ward never answered, so it has no roster.");
      return;
    }
    List<NegotiatedChanges.Change> changes = WeekWords.changesOf(negotiated, person);
    SettledWeek week = words.week();
    boolean wholeWeek = week.ownDays().equals(week.week().days());
    if (!wholeWeek) {
      report.add("This plan is only for " + Words.dates(week.ownDays()) + ".");
    }
    report.section(
        "Works",
        or(
            shifts(),
            wholeWeek
                ? "No shift this " + words.period().noun() + "."
                : "No shift on those days."));
    report.section("Works in other wards", elsewhere());
    report.section("Hours", hours());
    report.section(
        week.isRepair() ? "Changed by the repair" : "Changed from the plan that this one replaces",
        revised());
    report.section(
        "Changed from the ward's own best roster",
        or(changes.stream().map(this::change).toList(), "Nothing."));
    report.section("Agreed in", words.agreements(changes));
    if (person.getTown() == null && changes.stream().anyMatch(it -> !it.duty().isOfTaskOnly())) {
      report.add("  This person needs no transport, and changed places with colleagues.");
    }
    report.section("Rides", rides());
    report.section(
        "Gaps",
        ward.gaps().stream()
            .filter(gap -> person.getId().equals(gap.getPerson()))
            .map(Gap::getReason)
            .toList());
  }

  private List<String> elsewhere() {
    SettledWeek week = words.week();
    return week.wards().stream()
        .filter(ward -> person.getOtherWards().contains(ward.name()))
        .flatMap(
            ward ->
                ward.duties().stream()
                    .filter(duty -> duty.getPerson().equals(person.getId()))
                    .map(
                        duty ->
                            Words.shift(week.week(), duty.getDay(), duty.getShift())
                                + ", in "
                                + ward.name()))
        .toList();
  }

  /** Only for someone with a target. */
  private List<String> hours() {
    HoursWorked hours =
        requireNonNull(HoursWorked.in(words.week(), negotiated.ward()).get(person.getId()));
    return hours.balance().stream()
        .map(
            it ->
                "%s worked and %s of leave, against a target of %s. The balance goes from %s to %s."
                    .formatted(
                        Words.inHours(hours.paid()),
                        Words.inHours(hours.leave()),
                        Words.inHours(it.target()),
                        Words.balance(it.before()),
                        Words.balance(it.after())))
        .toList();
  }

  private List<String> revised() {
    return RevisionChanges.of(words.week()).stream()
        .flatMap(changes -> changes.nurses().stream())
        .filter(it -> it.ward().equals(negotiated.ward().name()) && it.person().equals(person))
        .map(it -> it.when() + ". " + it.sentence() + ".")
        .toList();
  }

  private List<String> shifts() {
    return negotiated.ward().duties().stream()
        .filter(duty -> duty.getPerson().equals(person.getId()))
        .map(
            duty ->
                Words.shift(words.week().week(), duty.getDay(), duty.getShift())
                    + ", "
                    + duty.getTask()
                    + wish(duty.getDay(), duty.getShift()))
        .toList();
  }

  private String change(NegotiatedChanges.Change change) {
    DutyChange duty = change.duty();
    return "Since round %s, %s%s."
        .formatted(
            change.step().agreement().round(),
            words.change(duty),
            duty.isOfTaskOnly() ? "" : wish(duty.day(), duty.shift()));
  }

  private String wish(LocalDate day, String shift) {
    Colour wish = new Wishes(negotiated.ward().ward()).of(person.getId(), day, shift);
    return wish == Colour.NEUTRAL ? "" : " (" + wish.label.toLowerCase(Locale.ROOT) + ")";
  }

  private List<String> rides() {
    List<String> rows = new ArrayList<>();
    for (NamedRide ride : words.week().rides()) {
      for (NamedRide.Passenger passenger : ride.passengers()) {
        if (passenger.seat().getWard().equals(negotiated.ward().name())
            && passenger.person().getId().equals(person.getId())) {
          rows.add(
              "%s: %s, a share of %s (ride %s)"
                  .formatted(
                      words.trip(ride.trip()),
                      ride.isFallback() ? "their own way" : ride.ride().getVehicle(),
                      words.money(passenger.seat().getShare()),
                      ride.ride().getId()));
        }
      }
    }
    return rows;
  }

  private static List<String> or(List<String> rows, String none) {
    return rows.isEmpty() ? List.of(none) : rows;
  }
}
