package org.wardline.ward.compile;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.wardline.events.AgencyOffer;
import org.wardline.events.AgencyShift;

/** Whom a ward can hire from outside, in the order in which it asks them. */
public record Agencies(List<AgencyOffer> offers) {
  /** Fills as many of a post's places as the offers allow. */
  public List<AgencyShift> hire(LocalDate day, String shift, String task, int places) {
    List<AgencyShift> hired = new ArrayList<>();
    int open = places;
    for (AgencyOffer offer : offers) {
      int people = Math.min(open, requireNonNullElse(offer.getMost(), open));
      if (people > 0 && names(offer.getShifts(), shift) && names(offer.getTasks(), task)) {
        hired.add(
            new AgencyShift(day, shift, task, offer.getName(), people, people * offer.getPrice()));
        open -= people;
      }
    }
    return hired;
  }

  private static boolean names(List<String> listed, String name) {
    return listed.isEmpty() || listed.contains(name);
  }
}
