package org.wardline.planning.text;

import java.io.File;
import java.util.regex.Pattern;

/** Writes the arguments of a command that a message invites the user to paste. */
public final class Shell {
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{M}\\p{N}_./:+-]+");

  private Shell() {}

  /** Quoted if need be, so that this system's shell reads it as one word. */
  public static String word(Object argument) {
    String text = argument.toString();
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    return File.separatorChar == '\\' ? '"' + text + '"' : "'" + text.replace("'", "'\\''") + "'";
  }
}
