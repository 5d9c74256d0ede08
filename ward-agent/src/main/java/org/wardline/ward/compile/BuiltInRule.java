package org.wardline.ward.compile;

/** The hard ceilings that need no row in a rules table. */
public enum BuiltInRule {
  OVERLAP("overlapping shifts"),
  TWO_PARTS("two_parts"),
  EMPLOYMENT("employment"),
  LEAVE("leave"),
  REFUSAL("refusal"),
  TASK("task"),
  PIN("pin"),
  DEMAND("demand");

  private final String text;

  BuiltInRule(String text) {
    this.text = text;
  }

  /** The name by which an override knows it. */
  public String text() {
    return text;
  }
}
