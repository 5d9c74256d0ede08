package org.wardline.transport.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Seats;

/**
 * What one ward has agreed to. It points back to the agreement that it replaced, so that
 * remembering a plan copies no seats.
 *
 * @param points given up from the ward's own best roster
 */
public record WardAgreement(
    int draft, long points, List<Seats> change, @Nullable WardAgreement before) {
  /** Every change since the ward held nothing. Their sum is the seats that it holds. */
  public List<Seats> changes() {
    List<Seats> all = new ArrayList<>();
    for (WardAgreement step = this; step != null; step = step.before) {
      all.addAll(step.change);
    }
    return all;
  }
}
