package org.wardline.files;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.wardline.files.value.Text;
import org.wardline.planning.BadInputException;
import org.wardline.planning.text.Words;

/** Matches what a user typed with the names in a log. */
public final class TypedName {
  private static final int MOST_LISTED = 12;

  private TypedName() {}

  /** Letter case matters only where two names differ in nothing else. */
  public static String among(List<String> names, String option, String typed) {
    if (names.contains(typed)) {
      return typed;
    }
    List<String> alike =
        names.stream().filter(name -> Text.fold(name).equals(Text.fold(typed))).distinct().toList();
    if (alike.size() == 1) {
      return alike.get(0);
    }
    String some = names.stream().distinct().limit(MOST_LISTED).collect(joining(", "));
    String remedy =
        names.isEmpty()
            ? "It has none at all."
            : (names.size() > MOST_LISTED ? "Give one such as " : "Give one of ") + some + ".";
    throw new BadInputException(
        Words.printable("%s: the log has no %s. %s".formatted(option, Text.quote(typed), remedy)));
  }
}
