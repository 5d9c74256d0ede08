package org.wardline.ward.compile;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.wardline.events.AgencyOffer;
import org.wardline.events.AgencyShift;

/** Whom a ward can hire from outside, in the order in which it asks them. */
public record Agencies(WardIndex ward) {
  /** Fills as many of a post's places as the offers allow. */
  public List<AgencyShift> hire(LocalDate day, String shift, String task, int places) {
    List<AgencyShift> hired = new ArrayList<>();
    int open = places;
    for (AgencyOffer offer : ward.ward().getAgencies()) {
      int people = Math.min(open, requireNonNullElse(offer.getMost(), open));
      if (people > 0 && fits(offer, ward.slot(day, shift), task)) {
        hired.add(
            new AgencyShift(day, shift, task, offer.getName(), people, people * offer.getPrice()));
        open -= people;
      }
    }
    return hired;
  }

  private boolean fits(AgencyOffer offer, int slot, String task) {
    boolean namesShift =
        (ward.shiftTypes().named(offer.getShifts()) >>> (slot % ward.shifts()) & 1) != 0;
    return (offer.getShifts().isEmpty() || namesShift)
        && (offer.getTasks().isEmpty() || offer.getTasks().contains(task));
  }
}
