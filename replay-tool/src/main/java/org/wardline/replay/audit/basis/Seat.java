package org.wardline.replay.audit.basis;

/** A place to one shift and home again, for someone from one town. */
public record Seat(AuditSlot slot, String town) {
  @Override
  public String toString() {
    return town + " for " + slot;
  }
}
