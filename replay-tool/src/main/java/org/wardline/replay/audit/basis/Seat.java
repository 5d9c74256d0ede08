package org.wardline.replay.audit.basis;

/** The way to one slot, home from it, or both, for someone from one town. */
public record Seat(AuditSlot slot, String town) {
  @Override
  public String toString() {
    return town + " for " + slot;
  }
}
