package org.wardline.planning.invoice;

/** What the comparison says of an invoice's row, or of a ride that no row is for. */
public enum Verdict {
  MATCHES,
  /** The row is for a known ride, at another amount than is owed. */
  DIFFERS,
  CHARGED_TWICE,
  /** The row is for no ride of this supplier. */
  NOT_ORDERED,
  /** The row belongs on the invoice for other dates. */
  OTHER_DATES,
  /** No row is for this ride. */
  MISSING
}
