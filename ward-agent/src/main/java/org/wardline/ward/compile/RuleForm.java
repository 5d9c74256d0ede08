package org.wardline.ward.compile;

/** What a kind of rule needs in its row, beside whom, which shifts and which days it is about. */
public enum RuleForm {
  /** A whole number. */
  COUNT,
  /** A number of hours, which may have a fraction. */
  HOURS,
  /** A whole number that is 0 if left out. */
  MARGIN,
  /** Second shifts. */
  PAIR,
  /** Second shifts, and how many days later they come: from 1, as when left out, to 7. */
  SUCCESSION,
  /** Partners, or none to mean the rest of its own people. */
  COMPANY,
  /** Nothing more. */
  PLAIN
}
