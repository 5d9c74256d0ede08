package org.wardline.files.proposal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.sheet.Sheet.TextRow;

/** What an old roster says of its own codes, under its grid or on any other sheet. */
final class Legend {
  /** The code in "F = Early", "F: Early" or "F - Early". */
  private static final Pattern CODE =
      Pattern.compile("(?<![^\\s,;|])([^\\s,;|=:]{1,8})(?: ?= ?|: | \\p{Pd} (?=\\p{L}))");

  private static final Pattern TIME = Pattern.compile("\\d\\d?[:.]\\d\\d(:00)?");

  private final Map<String, String> explanations = new LinkedHashMap<>();
  private final Set<String> codes;
  private final Set<String> ofPeople = new HashSet<>();

  Legend(List<Sheet> sheets, OldRoster roster) {
    codes = roster.uses().keySet();
    ofPeople.addAll(codes);
    for (OldRoster.Member member : roster.staff()) {
      ofPeople.add(member.name());
      member.facts().stream()
          .filter(fact -> !WorkingHours.areIn(fact) && AbsenceWords.meaningOf(fact).isEmpty())
          .forEach(ofPeople::add);
    }
    sheets.stream().flatMap(sheet -> sheet.rows().stream()).forEach(this::read);
  }

  private void read(TextRow row) {
    // A merged cell stands in each of its columns.
    List<String> cells =
        IntStream.range(0, row.cells().size())
            .filter(i -> !row.text(i).equals(row.text(i - 1)))
            .mapToObj(row::text)
            .filter(text -> !text.isEmpty() && !text.equals("="))
            .toList();
    for (int i = 0; i < cells.size(); i++) {
      readWithin(cells.get(i));
      if (codes.contains(cells.get(i))) {
        readBeside(cells.get(i), cells.subList(i + 1, Math.min(cells.size(), i + 4)));
      }
    }
  }

  private void readWithin(String text) {
    List<MatchResult> found = CODE.matcher(text).results().toList();
    for (int i = 0; i < found.size(); i++) {
      int end = i + 1 < found.size() ? found.get(i + 1).start() : text.length();
      put(
          found.get(i).group(1),
          text.substring(found.get(i).end(), end).replaceFirst("[\\s,;|]+$", ""));
    }
  }

  /** The next cells may hold words, and then hours, or a start and an end. */
  private void readBeside(String code, List<String> next) {
    boolean named =
        !next.isEmpty()
            && !ofPeople.contains(next.get(0))
            && !CODE.matcher(next.get(0)).find()
            && next.get(0).matches("(?s).*\\p{L}{3}.*");
    List<String> rest = next.subList(named ? 1 : 0, next.size());
    String hours = "";
    if (rest.size() > 1 && rest.subList(0, 2).stream().allMatch(TIME.asMatchPredicate())) {
      hours = rest.get(0) + "-" + rest.get(1);
    } else if (!rest.isEmpty() && !codes.contains(rest.get(0)) && WorkingHours.areIn(rest.get(0))) {
      hours = rest.get(0);
    }
    put(code, ((named ? next.get(0) : "") + " " + hours).strip());
  }

  private void put(String code, String explanation) {
    if (!explanation.isEmpty()) {
      explanations.putIfAbsent(code, explanation);
    }
  }

  Optional<String> of(String code) {
    return Optional.ofNullable(explanations.get(code));
  }
}
