package org.wardline.replay.audit.roster;

import java.time.LocalDate;

/** What a check of one person needs to know of the rest of the ward. */
interface Colleagues {
  PlannedDays days();

  WardDecisions decisions();

  boolean hasHistoryOn(LocalDate day);

  FairShares shares(RuleInForce rule);
}
