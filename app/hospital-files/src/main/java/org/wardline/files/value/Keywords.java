package org.wardline.files.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A fixed choice of words. Letter case, spaces and punctuation do not matter. */
public final class Keywords<T> {
  public static final Keywords<Boolean> YES_OR_NO =
      new Keywords<Boolean>("yes or no")
          .with(true, "yes", "true", "1")
          .with(false, "no", "false", "0");

  private final String what;
  private final List<String> words = new ArrayList<>();
  private final List<String> spellings = new ArrayList<>();
  private final Map<String, T> meanings = new HashMap<>();

  /** {@code what} completes "X is not", such as "a preference". */
  public Keywords(String what) {
    this.what = what;
  }

  public Keywords<T> with(T meaning, String word, String... synonyms) {
    words.add(word);
    List<String> all = new ArrayList<>(List.of(synonyms));
    all.add(0, word);
    all.forEach(spelling -> meanings.put(Text.keyword(spelling), meaning));
    spellings.addAll(all);
    return this;
  }

  /** The words without their synonyms. */
  public List<String> words() {
    return List.copyOf(words);
  }

  /** The words and their synonyms. */
  public List<String> spellings() {
    return List.copyOf(spellings);
  }

  public Optional<T> find(String text) {
    return Optional.ofNullable(meanings.get(Text.keyword(text)));
  }

  public T parse(String text) {
    return find(text).orElseThrow(() -> unknown(text));
  }

  private UnreadableException unknown(String text) {
    String hint = Spelling.hint(text, spellings);
    String advice = hint.isEmpty() ? " Write one of " + String.join(", ", words) + "." : hint;
    return new UnreadableException(text, "is not " + what + "." + advice);
  }
}
