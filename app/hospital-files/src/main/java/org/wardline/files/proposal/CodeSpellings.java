package org.wardline.files.proposal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.wardline.files.value.Text;

/** Turns the text of a cell into codes: "n" may be a slip for N, and "M/N" is M and N. */
final class CodeSpellings {
  /** Some wards give M and m two meanings, so only a spelling that is this much rarer is a slip. */
  private static final int RARER = 4;

  private static final Pattern SEPARATOR = Pattern.compile(" ?[/+,] ?");

  private final Map<String, Long> uses;
  private final Legend legend;
  private final Map<String, String> commonest = new HashMap<>();

  CodeSpellings(Map<String, Long> uses, Legend legend) {
    this.uses = uses;
    this.legend = legend;
    uses.keySet()
        .forEach(
            text -> commonest.merge(Text.fold(text), text, (a, b) -> count(b) > count(a) ? b : a));
  }

  private long count(String text) {
    return uses.getOrDefault(text, 0L);
  }

  List<String> codesIn(String text) {
    List<String> parts = SEPARATOR.splitAsStream(text).map(this::spelt).toList();
    boolean several =
        parts.size() > 1
            && legend.of(text).isEmpty()
            && !Text.fold(text).matches("[as]/l")
            && parts.stream()
                .allMatch(part -> uses.containsKey(part) || legend.of(part).isPresent());
    return several ? parts : List.of(spelt(text));
  }

  private String spelt(String text) {
    String usual = commonest.getOrDefault(Text.fold(text), text);
    return legend.of(text).isEmpty() && RARER * count(text) <= count(usual) ? usual : text;
  }
}
