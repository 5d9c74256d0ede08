package org.wardline.replay.audit.basis;

/** A place to one shift and home again, for someone from one town. */
public record Seat(Slot slot, String town) {
  @Override
  public String toString() {
    return town + " for " + slot;
  }
}
