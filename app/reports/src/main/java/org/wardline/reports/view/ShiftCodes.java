package org.wardline.reports.view;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A letter or two for each of a ward's shifts, for a grid with too many days for their labels. */
public final class ShiftCodes {
  private final Map<String, String> codes = new HashMap<>();

  ShiftCodes(List<String> labels) {
    for (String label : labels) {
      String initial = start(label, 1);
      String initials =
          Stream.of(label.split(" +", -1)).limit(2).map(word -> start(word, 1)).collect(joining());
      Stream<String> numbered =
          IntStream.rangeClosed(2, labels.size() + 1).mapToObj(number -> initial + number);
      codes.put(
          label,
          Stream.concat(Stream.of(initial, initials, start(label, 2)), numbered)
              .filter(code -> !codes.containsValue(code))
              .findFirst()
              .orElseThrow());
    }
  }

  public String of(String label) {
    return codes.getOrDefault(label, label);
  }

  private static String start(String text, int characters) {
    return text.codePoints().limit(characters).mapToObj(Character::toString).collect(joining());
  }
}
