package org.wardline.reports.view;

/** How a ride, a stop or a passenger differs from what the transport company had been told. */
public enum Mark {
  SAME("", ""),
  ADDED("added", "New"),
  CHANGED("changed", "Changed"),
  CANCELLED("cancelled", "Cancelled");

  /** In tables, and as a class in the pages. */
  public final String word;

  public final String label;

  Mark(String word, String label) {
    this.word = word;
    this.label = label;
  }
}
