package org.wardline.planning.text;

import java.util.List;

/**
 * What became of the files of one ward, or of the hospital's own.
 *
 * @param sources the files and sheets that were read
 * @param notices what was set aside or assumed
 * @param remarks what was passed over without a notice, such as a row of totals
 */
public record ReadingNotes(List<String> sources, List<Note> notices, List<Note> remarks) {
  /** The details are the entries that the message only counts. */
  public record Note(String place, String message, List<String> details) {}
}
