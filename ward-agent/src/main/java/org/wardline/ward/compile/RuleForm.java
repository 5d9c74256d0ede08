package org.wardline.ward.compile;

/** What a kind of rule needs in its row, beside whom, which shifts and which days it is about. */
public enum RuleForm {
  /** A whole number. */
  COUNT,
  /** A number of hours, which may have a fraction. */
  HOURS,
  /** A whole number, and perhaps a counting period. */
  COUNT_IN_PERIOD,
  /** A number of hours, and perhaps a counting period. */
  HOURS_IN_PERIOD,
  /** A number of hours, the shifts after which they start, and perhaps second shifts. */
  HOURS_AFTER,
  /**
   * A number of hours. Such a rule is about all of a person's work, so it names no shifts or days.
   */
  BALANCE,
  /** A whole number that is 0 if left out. */
  MARGIN,
  /** Second shifts. */
  PAIR,
  /** Second shifts, and how many days later they come: from 1, as when left out, to 7. */
  SUCCESSION,
  /** Partners, or none to mean the rest of its own people. */
  COMPANY,
  /** Nothing more. */
  PLAIN;

  public boolean takesPeriod() {
    return this == COUNT_IN_PERIOD || this == HOURS_IN_PERIOD;
  }
}
