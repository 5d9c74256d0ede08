package org.wardline.files;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wardline.events.Ward;
import org.wardline.files.value.CalendarWords;
import org.wardline.files.value.Spelling;
import org.wardline.files.value.Text;
import org.wardline.files.value.Times;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.BadInputException;
import org.wardline.planning.revise.RepairRequest.Absence;
import org.wardline.planning.revise.RepairRequest.CallIn;
import org.wardline.planning.revise.RosterEdits;
import org.wardline.planning.text.Words;

/** Reads the people, days and shifts that are typed after the options of a repair. */
public record TypedChanges(List<Ward> wards, Week week, Clock clock) {

  private static final Pattern DAY_AND_TIME =
      Pattern.compile(
          "(?i)(.+?)(?: +|(?<=\\d)T)(\\d{1,2}[:.]\\d\\d(?::00)?(?: ?[ap]m)?|\\d{1,2} ?[ap]m)");

  private record Member(String ward, String id, String name, List<String> otherWards) {
    boolean isSamePersonAs(Member other) {
      return id.equals(other.id) && (ward.equals(other.ward) || otherWards.contains(other.ward));
    }

    String inFull() {
      return ward + "/" + id;
    }
  }

  public List<Absence> absences(String option, List<String> words) {
    if (words.size() < 2) {
      throw new BadInputException(
          "%s: give an id and at least one day, such as %1$s 17 Tue Wed.".formatted(option));
    }
    // An absence holds in all of a person's wards, so it need not name one.
    Member member = member(option, words.get(0), Member::isSamePersonAs);
    return words.stream()
        .skip(1)
        .map(typed -> new Absence(member.ward(), member.id(), dayInPeriod(option, typed)))
        .toList();
  }

  public CallIn callIn(List<String> words) {
    if (words.size() != 3) {
      throw new BadInputException(
          "--call-in: give an id, a day and a shift, such as --call-in 17 Tue Night.");
    }
    Member member = member("--call-in", words.get(0));
    Map<String, String> shifts = shiftsByLabel(member.ward());
    String shift =
        requireNonNull(
            shifts.get(TypedName.among(List.copyOf(shifts.keySet()), "--call-in", words.get(2))));
    return new CallIn(member.ward(), member.id(), dayInPeriod("--call-in", words.get(1)), shift);
  }

  /** Where several shifts have one label, the ward means the one that it has demand for. */
  private Map<String, String> shiftsByLabel(String ward) {
    Map<String, String> shifts = new LinkedHashMap<>();
    week.slots().forEach(slot -> shifts.putIfAbsent(week.label(slot.shift()), slot.shift()));
    wards.stream()
        .filter(it -> it.getName().equals(ward))
        .flatMap(it -> it.getDemand().stream())
        .forEach(it -> shifts.put(week.label(it.getShift()), it.getShift()));
    return shifts;
  }

  public void swap(List<String> words, RosterEdits edits) {
    if (words.size() < 3) {
      throw new BadInputException(
          "--swap: give two ids and at least one day, such as --swap 17 23 Tue Thu.");
    }
    Member one = member("--swap", words.get(0));
    Member other = member("--swap", words.get(1));
    if (one.equals(other) || !one.ward().equals(other.ward())) {
      throw new BadInputException("--swap: name two different people of one ward.");
    }
    words.stream()
        .skip(2)
        .map(typed -> dayInPeriod("--swap", typed))
        .distinct()
        .forEach(day -> edits.swap(one.ward(), one.id(), other.id(), day));
  }

  /** The value of --from: a day, with or without a time. */
  public static Instant moment(String typed, Week week, Clock clock) {
    Matcher parts = DAY_AND_TIME.matcher(Text.clean(typed));
    boolean timed = parts.matches();
    LocalDate day = day("--from", timed ? parts.group(1) : typed, week, clock);
    return day.atTime(timed ? time(parts.group(2)) : LocalTime.MIDNIGHT)
        .atZone(week.zone())
        .toInstant();
  }

  private static LocalTime time(String typed) {
    return TypedOption.read("--from", () -> Times.time(typed));
  }

  /** A date, a weekday of the week, today or tomorrow. */
  private static LocalDate day(String option, String typed, Week week, Clock clock) {
    int daysAhead = List.of("today", "tomorrow").indexOf(Text.fold(typed));
    if (daysAhead >= 0) {
      return LocalDate.now(clock.withZone(week.zone())).plusDays(daysAhead);
    }
    if (week.length() > Week.DAYS && CalendarWords.weekday(Text.clean(typed)).isPresent()) {
      throw new BadInputException(
          "%s: the run has %d days, so a weekday is not enough. Give a date, such as %s."
              .formatted(option, week.length(), week.days().get(0)));
    }
    return TypedDates.dayOfPeriod(option, typed, week.days());
  }

  private LocalDate dayInPeriod(String option, String typed) {
    LocalDate day = day(option, typed, week, clock);
    if (!week.days().contains(day)) {
      throw new BadInputException(
          "%s: %s is not in the run's period, from %s to %s. Replan each period by itself."
              .formatted(option, day, week.days().get(0), week.days().get(week.length() - 1)));
    }
    return day;
  }

  private Member member(String option, String typed) {
    return member(option, typed, Member::equals);
  }

  private Member member(String option, String typed, BiPredicate<Member, Member> alike) {
    List<Member> all =
        wards.stream()
            .flatMap(
                ward ->
                    ward.getStaff().stream()
                        .map(
                            it ->
                                new Member(
                                    ward.getName(), it.getId(), it.getName(), it.getOtherWards())))
            .toList();
    List<Member> found = matching(all, typed::equals);
    if (found.isEmpty()) {
      found = matching(all, name -> Text.fold(name).equals(Text.fold(typed)));
    }
    if (found.isEmpty()) {
      found = all.stream().filter(it -> Text.fold(it.name()).equals(Text.fold(typed))).toList();
    }
    Member first = found.isEmpty() ? null : found.get(0);
    if (first != null && found.stream().allMatch(it -> alike.test(first, it))) {
      return first;
    }
    String problem =
        found.isEmpty()
            ? "nobody has the id or name %s.%s".formatted(Text.quote(typed), hint(all, typed))
            : "several people go by %s. Give one of %s."
                .formatted(
                    Text.quote(typed), found.stream().map(Member::inFull).collect(joining(", ")));
    throw new BadInputException(Words.printable(option + ": " + problem));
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
