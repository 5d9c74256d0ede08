package org.wardline.ward.roster;

import java.util.List;
import org.wardline.events.Hospital;
import org.wardline.events.RuleOverride;
import org.wardline.events.Ward;

/** A hard ceiling that a head nurse's edits would break. */
public record Breach(String sentence, RuleOverride override) {
  /** Judges the ward's baseline with its edits applied, apart from what is overridden already. */
  public static List<Breach> inEditedRoster(Hospital hospital, Ward ward) {
    throw new UnsupportedOperationException("TODO");
  }

  public RuleOverride overridden(String reason) {
    return RuleOverride.newBuilder(override).setReason(reason).build();
  }
}
