package org.wardline.cli.replan;

import static java.util.stream.Collectors.joining;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.wardline.cli.BadInputException;
import org.wardline.cli.input.TypedDates;
import org.wardline.cli.input.value.Spelling;
import org.wardline.cli.input.value.Text;
import org.wardline.cli.replay.Choice;
import org.wardline.events.Ward;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.replay.repair.Happenings.Absence;
import org.wardline.replay.repair.Happenings.CallIn;
import org.wardline.replay.show.Prose;

/** Reads the people, days and shifts that are typed after --absent and --call-in. */
record TypedNews(List<Ward> wards, Week week, Clock clock) {

  private record Member(String ward, String id, String name) {
    String inFull() {
      return ward + "/" + id;
    }
  }

  List<Absence> absences(List<String> words) {
    if (words.size() < 2) {
      throw new BadInputException(
          "--absent: give an id and at least one day, such as --absent 17 Tue Wed.");
    }
    Member member = member("--absent", words.get(0));
    return words.stream()
        .skip(1)
        .map(typed -> new Absence(member.ward(), member.id(), dayInWeek("--absent", typed)))
        .toList();
  }

  CallIn callIn(List<String> words) {
    if (words.size() != 3) {
      throw new BadInputException(
          "--call-in: give an id, a day and a shift, such as --call-in 17 Tue Night.");
    }
    Member member = member("--call-in", words.get(0));
    List<String> shifts = week.slots().stream().map(Slot::shift).distinct().toList();
    String shift = Choice.among(shifts, "--call-in", words.get(2));
    return new CallIn(member.ward(), member.id(), dayInWeek("--call-in", words.get(1)), shift);
  }

  /** A date, a weekday of the week, today or tomorrow. */
  static LocalDate day(String option, String typed, Week week, Clock clock) {
    int daysAhead = List.of("today", "tomorrow").indexOf(Text.fold(typed));
    return daysAhead >= 0
        ? LocalDate.now(clock.withZone(week.zone())).plusDays(daysAhead)
        : TypedDates.dayOfWeek(option, typed, week.days().get(0));
  }

  private LocalDate dayInWeek(String option, String typed) {
    LocalDate day = day(option, typed, week, clock);
    if (!week.days().contains(day)) {
      throw new BadInputException(
          "%s: %s is not in the run's week, from %s to %s. Replan each week by itself."
              .formatted(option, day, week.days().get(0), week.days().get(Week.DAYS - 1)));
    }
    return day;
  }

  private Member member(String option, String typed) {
    List<Member> all =
        wards.stream()
            .flatMap(
                ward ->
                    ward.getStaff().stream()
                        .map(it -> new Member(ward.getName(), it.getId(), it.getName())))
            .toList();
    List<Member> found = matching(all, typed::equals);
    if (found.isEmpty()) {
      found = matching(all, name -> Text.fold(name).equals(Text.fold(typed)));
    }
    if (found.isEmpty()) {
      found = all.stream().filter(it -> Text.fold(it.name()).equals(Text.fold(typed))).toList();
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    String problem =
        found.isEmpty()
            ? "nobody has the id or name %s.%s".formatted(Text.quote(typed), hint(all, typed))
            : "several people go by %s. Give one of %s."
                .formatted(
                    Text.quote(typed), found.stream().map(Member::inFull).collect(joining(", ")));
    throw new BadInputException(Prose.printable(option + ": " + problem));
  }

  private static List<Member> matching(List<Member> all, Predicate<String> typed) {
    return all.stream().filter(it -> typed.test(it.id()) || typed.test(it.inFull())).toList();
  }

  private static String hint(List<Member> all, String typed) {
    String hint =
        Spelling.hint(
            typed, all.stream().map(typed.contains("/") ? Member::inFull : Member::id).toList());
    return hint.isEmpty() ? " The ids are in roster.csv and in the staff tables." : hint;
  }
}
