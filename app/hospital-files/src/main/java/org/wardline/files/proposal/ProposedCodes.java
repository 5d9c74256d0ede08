package org.wardline.files.proposal;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wardline.files.grid.Codes;
import org.wardline.files.proposal.CodeGuesser.Guess;
import org.wardline.files.value.Text;
import org.wardline.files.write.TableText;
import org.wardline.planning.text.Words;

/** The codes of an old roster, what each is taken to mean, and the new shifts among them. */
final class ProposedCodes {
  private record Code(String text, int cells, Guess guess) {
    boolean isUnknown() {
      return guess.meaning().isEmpty();
    }

    /** A text that means nothing known, and is in only one cell, is more likely a note. */
    boolean isNote() {
      return isUnknown() && cells == 1;
    }
  }

  private final CodeSpellings spellings;
  private final Map<String, Code> codes = new LinkedHashMap<>();

  ProposedCodes(OldRoster roster, CodeGuesser guesser) {
    spellings = new CodeSpellings(roster.uses(), guesser.legend());
    Map<String, CodeUse> uses = new LinkedHashMap<>();
    for (OldRoster.Member member : roster.staff()) {
      daysByCode(member)
          .forEach((code, days) -> uses.computeIfAbsent(code, key -> new CodeUse()).add(days));
    }
    uses.forEach(
        (code, use) -> codes.put(code, new Code(code, use.cells(), guesser.guess(code, use))));
  }

  private Map<String, List<LocalDate>> daysByCode(OldRoster.Member member) {
    Map<String, List<LocalDate>> days = new LinkedHashMap<>();
    member
        .entries()
        .forEach(
            (day, texts) ->
                texts.stream()
                    .flatMap(text -> spellings.codesIn(text).stream())
                    .distinct()
                    .forEach(
                        code -> days.computeIfAbsent(code, key -> new ArrayList<>()).add(day)));
    return days;
  }

  /** One for each code in the text of a cell. */
  List<Guess> meaningsOf(String text) {
    return spellings.codesIn(text).stream()
        .map(code -> Objects.requireNonNull(codes.get(code)).guess())
        .toList();
  }

  /** The shifts that the hospital lacks, or has at other hours, by their start. */
  List<Guess> newShifts() {
    Map<String, Guess> byName = new TreeMap<>();
    codes.values().stream()
        .map(Code::guess)
        .filter(Guess::isNew)
        .forEach(it -> byName.putIfAbsent(it.meaning(), it));
    return byName.values().stream()
        .sorted(
            Comparator.comparing(it -> it.hours().map(WorkingHours::start).orElse(LocalTime.MAX)))
        .toList();
  }

  /** The commonest first. A dash already means that nothing is entered. */
  private Stream<Code> needingARow() {
    return codes.values().stream()
        .filter(
            it -> !it.isNote() && !it.text().equals(it.guess().meaning()) && !it.text().equals("-"))
        .sorted(Comparator.comparingInt(Code::cells).reversed().thenComparing(Code::text));
  }

  TableText table() {
    TableText table = TableText.withNotes(Codes.LAYOUT, "Why this is proposed.");
    for (Code code : needingARow().toList()) {
      table.add(code.text(), code.guess().meaning());
      table.note(
          ("It is in " + Words.count(code.cells(), "cell") + ". " + code.guess().reason()).strip());
    }
    return table;
  }

  /** Such as "N = Night". */
  Stream<String> known() {
    return needingARow()
        .filter(it -> !it.isUnknown())
        .map(it -> it.text() + " = " + it.guess().meaning());
  }

  Stream<String> unknown() {
    return needingARow().filter(Code::isUnknown).map(it -> Text.quote(it.text()));
  }

  Stream<String> notes() {
    return codes.values().stream().filter(Code::isNote).map(it -> Text.quote(it.text()));
  }
}
