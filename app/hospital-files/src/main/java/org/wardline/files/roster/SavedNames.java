package org.wardline.files.roster;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.files.value.Names;
import org.wardline.files.value.UnreadableException;

/** The names that a run knows, found again after our CSV and a spreadsheet have respelt them. */
final class SavedNames {
  private final Names names;

  /** The texts are those of {@link Names#Names}. */
  SavedNames(String what, String remedy, Stream<String> known) {
    names = new Names(what, remedy);
    known.forEach(names::define);
  }

  /** Our CSV puts an apostrophe before text that looks like a formula. */
  static String withoutApostrophe(String text) {
    return text.replaceFirst("^'(?=[-=+@])", "");
  }

  Collection<String> all() {
    return names.all();
  }

  /** The name as it is spelt, in any letter case. */
  Optional<String> find(String text) {
    return names.find(text).or(() -> names.find(withoutApostrophe(text)));
  }

  /** That name first, and then those that a spreadsheet saves alike, as it saves 007 as 7. */
  List<String> candidates(String text) {
    Stream<String> padded =
        text.matches("0|[1-9]\\d*")
            ? all().stream().filter(name -> name.startsWith("0") && name.matches("0+" + text))
            : Stream.empty();
    return Stream.concat(find(text).stream(), padded).toList();
  }

  String parse(String text) {
    return find(text).orElseGet(() -> only(text, candidates(text)));
  }

  /** The one candidate for the text. None or several make it unreadable. */
  String only(String text, List<String> candidates) {
    if (candidates.size() > 1) {
      throw new UnreadableException(
          text,
          "could be %s, because spreadsheets drop leading zeros. Format the column as text and type it again."
              .formatted(String.join(" or ", candidates)));
    }
    return candidates.isEmpty() ? names.parse(text) : candidates.get(0);
  }
}
