package org.wardline.files.value;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;

/** Removes from text what a reader cannot see. */
public final class Text {
  /** Shorter first, so that n2 comes before n10. */
  public static final Comparator<String> ID_ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private static final int LONGEST_NAME = 200;
  private static final int LONGEST_QUOTE = 60;

  private Text() {}

  /** Trims, joins runs of spaces, drops direction marks and composes accents. */
  public static String clean(String raw) {
    if (isPlainWord(raw)) {
      return raw;
    }
    StringBuilder text = new StringBuilder(raw.length());
    boolean space = false;
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
        space = !text.isEmpty();
      } else if (Character.getType(c) != Character.FORMAT || joinsLetters(raw, i)) {
        text.append(space ? " " : "").append(c);
        space = false;
      }
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Most cells are visible ASCII alone, and need no work. */
  private static boolean isPlainWord(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /** Persian and Indic names are spelt with joiners inside them. */
  private static boolean joinsLetters(String raw, int at) {
    char c = raw.charAt(at);
    return (c == 0x200C || c == 0x200D) && at > 0 && at < raw.length() - 1;
  }

  /** Equal for spellings of a name that differ in letter case, width or style of punctuation. */
  public static String fold(String text) {
    if (isPlainWord(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    String lower = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    StringBuilder folded = new StringBuilder(lower.length());
    for (int i = 0; i < lower.length(); i++) {
      char c = lower.charAt(i);
      if (Character.isDigit(c)) {
        folded.append(Character.digit(c, 10));
      } else if (Character.getType(c) == Character.DASH_PUNCTUATION || c == '−') {
        folded.append('-');
      } else if ("‘’׳".indexOf(c) >= 0) {
        folded.append('\'');
      } else if ("“”״".indexOf(c) >= 0) {
        folded.append('"');
      } else if (Character.getType(c) != Character.FORMAT) {
        folded.append(c);
      }
    }
    return folded.toString();
  }

  /** Only the letters and digits, so that "Max. shifts" is the keyword max_shifts. */
  public static String keyword(String text) {
    StringBuilder key = new StringBuilder(text.length());
    for (char c : fold(text).toCharArray()) {
      if (Character.isLetterOrDigit(c) || Character.isSurrogate(c)) {
        key.append(c);
      }
    }
    return key.toString();
  }

  /** Accepts text that defines a name. */
  public static String name(String text) {
    if (text.length() > LONGEST_NAME) {
      throw new UnreadableException(
          text, "is too long. Keep it to " + LONGEST_NAME + " characters.");
    }
    return text;
  }

  /** Users' text as it is shown in a message. */
  public static String quote(String text) {
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    String shown = cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…" : text;
    return '"' + shown + '"';
  }
}
