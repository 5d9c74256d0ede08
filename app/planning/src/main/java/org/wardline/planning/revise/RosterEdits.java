package org.wardline.planning.revise;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wardline.events.Duty;
import org.wardline.events.Edit;
import org.wardline.planning.BadInputException;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;

/** Turns what a head nurse wants into edits of a published roster. */
public final class RosterEdits {
  private final SettledWeek week;
  private final Map<String, List<Duty>> wanted = new TreeMap<>();

  public RosterEdits(SettledWeek week) {
    this.week = week;
  }

  /** The wards of an edited file are to have exactly its rosters. */
  public void take(EditedRoster roster, String file) {
    roster
        .fromRun()
        .filter(run -> !run.equals(week.run()))
        .ifPresent(
            run -> {
              throw new BadInputException(
                  Words.printable(
                      "%s shows run %s, not run %s, so it would undo what has changed since. Make the edits in the newer file."
                          .formatted(file, run, week.run())));
            });
    roster
        .dutiesByWard()
        .forEach(
            (ward, duties) -> {
              if (wanted.put(ward, duties) != null) {
                throw new BadInputException(
                    Words.printable(
                        "%s: another file has the roster of %s too. Give each ward once."
                            .formatted(file, ward)));
              }
            });
  }

  /** Two people of one ward exchange whatever they work on a day. */
  public void swap(String ward, String one, String other, LocalDate day) {
    Map<String, String> partner = Map.of(one, other, other, one);
    List<Duty> before = wanted.getOrDefault(ward, published(ward));
    if (before.stream()
        .noneMatch(it -> it.getDay().equals(day) && partner.containsKey(it.getPerson()))) {
      throw new BadInputException(
          Words.printable(
              "--swap: neither %s nor %s works on %s. Name the days of the shifts that they exchange."
                  .formatted(one, other, Words.day(day))));
    }
    wanted.put(
        ward,
        before.stream()
            .map(
                it ->
                    it.getDay().equals(day)
                        ? Duty.newBuilder(it)
                            .setPerson(partner.getOrDefault(it.getPerson(), it.getPerson()))
                            .build()
                        : it)
            .toList());
  }

  /** By ward. A ward whose roster stays as it is has no entry. */
  public Map<String, List<Edit>> edits() {
    Map<String, List<Edit>> edits = new TreeMap<>();
    wanted.forEach((ward, duties) -> edits.put(ward, difference(published(ward), duties)));
    edits.values().removeIf(List::isEmpty);
    return edits;
  }

  private List<Duty> published(String ward) {
    return week.ward(ward).orElseThrow().duties();
  }

  private static List<Edit> difference(List<Duty> before, List<Duty> after) {
    Set<Edit> kept = after.stream().map(RosterEdits::dropped).collect(toSet());
    Stream<Edit> dropped =
        before.stream().map(RosterEdits::dropped).filter(it -> !kept.contains(it));
    Stream<Edit> added =
        after.stream()
            .filter(it -> !before.contains(it))
            .map(it -> Edit.newBuilder(dropped(it)).setWorks(true).setTask(it.getTask()).build());
    return Stream.concat(dropped, added).sorted().toList();
  }

  private static Edit dropped(Duty duty) {
    return Edit.newBuilder()
        .setPerson(duty.getPerson())
        .setDay(duty.getDay())
        .setShift(duty.getShift())
        .setWorks(false)
        .build();
  }
}
