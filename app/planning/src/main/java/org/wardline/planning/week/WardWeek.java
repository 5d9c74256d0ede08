package org.wardline.planning.week;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Duty;
import org.wardline.events.Gap;
import org.wardline.events.RosterPublished;
import org.wardline.events.Ward;
import org.wardline.events.WardOutcome;
import org.wardline.negotiation.week.Week;

/**
 * How the week ended for one ward.
 *
 * @param drafts empty if the ward never answered, and then it has no duties and scores nothing
 * @param duties by slot, then task, then id
 */
public record WardWeek(
    Ward ward, WardOutcome outcome, Optional<Drafts> drafts, List<Duty> duties, List<Gap> gaps) {
  private static final String NEVER_ANSWERED =
      "The ward's agent never answered, so the ward has no roster. "
          + "Check that a ward process is running, and run the week again.";

  static WardWeek of(
      Week week,
      Ward ward,
      WardOutcome outcome,
      @Nullable Drafts drafts,
      @Nullable RosterPublished published) {
    Integer draft = outcome.getDraft();
    if (draft == null) {
      int places = ward.getDemand().stream().mapToInt(demand -> demand.getPeople()).sum();
      Gap gap = Gap.newBuilder().setMissing(places).setReason(NEVER_ANSWERED).build();
      return new WardWeek(ward, outcome, Optional.empty(), List.of(), List.of(gap));
    }
    List<Duty> duties =
        requireNonNull(drafts).duties(draft).stream()
            .sorted(
                Comparator.comparingInt((Duty d) -> week.slot(d.getDay(), d.getShift()).index())
                    .thenComparing(Duty::getTask)
                    .thenComparing(Duty::getPerson))
            .toList();
    // A ward that timed out published nothing. No draft has more gaps than its own best.
    List<Gap> gaps = published == null ? drafts.ownBest().getGaps() : published.getGaps();
    return new WardWeek(ward, outcome, Optional.of(drafts), duties, gaps);
  }

  public String name() {
    return ward.getName();
  }

  public long ownBestScore() {
    return drafts.map(all -> all.score(0)).orElse(0L);
  }

  public long score() {
    return drafts.map(all -> all.score(requireNonNull(outcome.getDraft()))).orElse(0L);
  }
}
