package org.wardline.files.proposal;

import java.util.List;
import java.util.Optional;
import org.wardline.events.Preference;
import org.wardline.events.Shift;
import org.wardline.files.grid.Codes;
import org.wardline.files.grid.DayMark;
import org.wardline.files.value.Text;

/**
 * Says what a code most likely means. The ward's legend goes first, and then the hospital's tables.
 */
record CodeGuesser(Legend legend, Codes known, List<Shift> hospitalShifts) {
  private static final int LONGEST_NAME = 40;

  /**
   * What is proposed for one code.
   *
   * @param meaning as the codes table has it, or empty if the ward must say
   * @param shifts those that someone with this code works
   * @param isNew whether its one shift is not the hospital's
   */
  record Guess(
      String meaning,
      List<String> shifts,
      boolean isNew,
      Optional<WorkingHours> hours,
      String reason) {
    static Guess noShift(String meaning, String reason) {
      return new Guess(meaning, List.of(), false, Optional.empty(), reason);
    }

    static Guess ofHospital(List<String> shifts, String reason) {
      return new Guess(String.join("+", shifts), shifts, false, Optional.empty(), reason);
    }

    static Guess newShift(String name, Optional<WorkingHours> hours, String reason) {
      return new Guess(name, List.of(name), true, hours, reason);
    }

    /** A shift's name and hours, unless the name has them. */
    String withHours() {
      String times = hours.map(WorkingHours::toString).orElse("");
      return meaning.endsWith(times) ? meaning : meaning + " " + times;
    }

    boolean isFreeDay() {
      return meaning.equals(AbsenceWords.OFF);
    }
  }

  Guess guess(String code, CodeUse use) {
    Optional<String> explained = legend.of(code);
    String text = explained.orElse(code);
    String words = WorkingHours.wordsOf(text);
    Optional<WorkingHours> hours = WorkingHours.in(text);
    String reason = explained.map(it -> "The legend says " + Text.quote(it) + ".").orElse("");
    Optional<String> absence = AbsenceWords.meaningOf(words).filter(any -> !words.isEmpty());
    Optional<Guess> ofHospital =
        hours.isPresent()
            ? hospitalShifts.stream()
                .filter(hours.get()::areOf)
                .findFirst()
                .map(it -> Guess.ofHospital(List.of(it.getName()), reason))
            : fromTables(words.isEmpty() ? code : words, reason);
    if (ofHospital.isPresent() && (hours.isEmpty() || absence.isEmpty())) {
      return ofHospital.get();
    }
    if (absence.isPresent()) {
      return Guess.noShift(
          absence.get(), reason.isEmpty() ? "Many wards use it for that." : reason);
    }
    if (explained.isPresent() && WorkingHours.areIn(text)) {
      return Guess.newShift(name(words.isEmpty() ? code : words, hours), hours, reason);
    }
    if (use.isStaffedLikeAShift() || (hours.isPresent() && use.cells() > 2)) {
      return Guess.newShift(
          name(words.isEmpty() ? code : words, hours),
          hours,
          reason.isEmpty() ? "It is staffed like a shift." : reason);
    }
    return Guess.noShift("", reason);
  }

  private Optional<Guess> fromTables(String text, String fromLegend) {
    List<DayMark> marks = known.quietly(text);
    String reason = fromLegend.isEmpty() ? "It fits the hospital's shifts or codes." : fromLegend;
    if (!marks.isEmpty() && marks.stream().allMatch(DayMark::isShift)) {
      return Optional.of(Guess.ofHospital(marks.stream().map(DayMark::shift).toList(), reason));
    }
    return marks.stream()
        .filter(
            mark ->
                marks.size() == 1
                    && mark.shift().isEmpty()
                    && mark.preference() == Preference.REFUSE)
        .findFirst()
        .map(mark -> Guess.noShift(mark.leave() ? AbsenceWords.LEAVE : AbsenceWords.OFF, reason));
  }

  /** A hospital's shift of the same name is replaced in this ward, so it must be spelt alike. */
  private String name(String text, Optional<WorkingHours> hours) {
    if (text.chars().noneMatch(Character::isLetter)
        || WorkingHours.areIn(text)
        || text.length() > LONGEST_NAME) {
      return "Shift " + hours.map(WorkingHours::toString).orElse(text);
    }
    return hospitalShifts.stream()
        .map(Shift::getName)
        .filter(name -> Text.fold(name).equals(Text.fold(text)))
        .findFirst()
        .orElse(text);
  }
}
