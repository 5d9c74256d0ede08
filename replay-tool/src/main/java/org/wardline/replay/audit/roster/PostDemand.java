package org.wardline.replay.audit.roster;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.wardline.replay.audit.basis.Violation.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.wardline.events.AgencyOffer;
import org.wardline.events.AgencyShift;
import org.wardline.events.Demand;
import org.wardline.replay.audit.basis.AuditSlot;

/** How many people one task takes in one slot, by all its entries together. */
record PostDemand(AuditPost post, List<Demand> entries) {
  private static final Comparator<Demand> CHEAPEST_TO_MISS_FIRST =
      comparing(Demand::getUnderWeight, nullsLast(naturalOrder()));

  PostDemand plus(PostDemand other) {
    return new PostDemand(
        post,
        Stream.concat(entries.stream(), other.entries.stream())
            .sorted(CHEAPEST_TO_MISS_FIRST)
            .toList());
  }

  long fewest() {
    return entries.stream().mapToLong(Demand::getPeople).sum();
  }

  long most() {
    return entries.stream()
        .mapToLong(it -> requireNonNullElse(it.getMostPeople(), it.getPeople()))
        .sum();
  }

  /** An override makes room for so many people, where there would be none. */
  ScoreAndGaps evaluate(long people, long overridden, List<AgencyOffer> offers) {
    return people > most()
        ? surplus(people, overridden)
        : shortage(Math.max(0, fewest() - people), offers);
  }

  private ScoreAndGaps surplus(long people, long overridden) {
    if (most() == 0 || entries.stream().anyMatch(it -> it.getOverWeight() == null)) {
      require(
          people <= overridden, "%s has more people on %s than it needs", post.slot(), post.task());
      return ScoreAndGaps.scoring(0);
    }
    long weight =
        entries.stream().mapToLong(it -> requireNonNull(it.getOverWeight())).max().orElseThrow();
    return ScoreAndGaps.scoring((most() - people) * weight);
  }

  private ScoreAndGaps shortage(long missing, List<AgencyOffer> offers) {
    List<ScoreAndGaps> parts = new ArrayList<>();
    long left = missing;
    for (Demand entry : entries) {
      Integer weight = entry.getUnderWeight();
      if (weight != null) {
        long charged = Math.min(left, entry.getPeople());
        parts.add(ScoreAndGaps.scoring(-charged * weight));
        left -= charged;
      }
    }
    for (AgencyOffer offer : offers) {
      int hired = (int) Math.min(left, requireNonNullElse(offer.getMost(), Integer.MAX_VALUE));
      if (hired > 0 && fits(offer)) {
        AuditSlot slot = post.slot();
        long cost = Math.multiplyExact(offer.getPrice(), hired);
        parts.add(
            ScoreAndGaps.hiring(
                new AgencyShift(
                    slot.day(), slot.shift(), post.task(), offer.getName(), hired, cost)));
        left -= hired;
      }
    }
    parts.add(ScoreAndGaps.ofFloor(left, null, AuditGap.of(post.slot(), post.task())));
    return ScoreAndGaps.sum(parts);
  }

  private boolean fits(AgencyOffer offer) {
    return (offer.getTasks().isEmpty() || offer.getTasks().contains(post.task()))
        && (offer.getShifts().isEmpty() || post.slot().isNamedIn(offer.getShifts()));
  }
}
