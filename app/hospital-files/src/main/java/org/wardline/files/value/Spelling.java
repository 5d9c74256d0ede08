package org.wardline.files.value;

import java.util.Collection;
import java.util.Optional;

/** Finds the name that someone meant. */
public final class Spelling {
  private static final int SHORTEST_WORD_WITH_TYPO = 5;

  private Spelling() {}

  /** " Did you mean …?", or nothing if no name is close. */
  public static String hint(String text, Collection<String> names) {
    String typed = bare(text);
    String best = null;
    int least = Math.min(3, Math.max(1, typed.length() / 3)) + 1;
    for (String name : names) {
      String known = bare(name);
      if (Math.abs(known.length() - typed.length()) < least) {
        int distance = distance(typed, known);
        if (distance < least && distance < Math.max(typed.length(), known.length())) {
          least = distance;
          best = name;
        }
      }
    }
    return best == null ? "" : didYouMean(best);
  }

  public static String didYouMean(String name) {
    return " Did you mean " + Text.quote(name) + "?";
  }

  /**
   * The name that the text is almost surely a slip for. This is stricter than a hint, because it
   * turns an unknown word that would be allowed into an error: "team a" is no slip for "team b".
   */
  public static Optional<String> slipFor(String text, Collection<String> names) {
    String typed = Text.keyword(text);
    return names.stream().filter(name -> isSlip(typed, Text.keyword(name))).findFirst();
  }

  private static boolean isSlip(String a, String b) {
    if (Math.max(a.length(), b.length()) < SHORTEST_WORD_WITH_TYPO
        || Math.abs(a.length() - b.length()) > 1
        || !a.replaceAll("\\D", "").equals(b.replaceAll("\\D", ""))) {
      return false;
    }
    boolean lastLetterDiffers =
        a.length() == b.length() && a.regionMatches(0, b, 0, a.length() - 1);
    return a.equals(b) || (!lastLetterDiffers && distance(a, b) == 1);
  }

  /** Spreadsheets drop leading zeros, so 7 is very close to 007. */
  private static String bare(String text) {
    String key = Text.keyword(text);
    int zeros = 0;
    while (zeros < key.length() - 1 && key.charAt(zeros) == '0') {
      zeros++;
    }
    return key.substring(zeros);
  }

  /** The letters to add, drop, change or swap with a neighbour. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
