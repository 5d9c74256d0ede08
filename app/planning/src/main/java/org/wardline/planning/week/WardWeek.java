package org.wardline.planning.week;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.AgencyShift;
import org.wardline.events.Duty;
import org.wardline.events.Gap;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.RosterPublished;
import org.wardline.events.Ward;
import org.wardline.events.WardOutcome;
import org.wardline.negotiation.week.Week;
import org.wardline.ward.protocol.shared.SharedPeople;

/**
 * How the period ended for one ward.
 *
 * @param drafts empty if the ward never answered, and then it has no duties and scores nothing
 * @param duties by slot, then task, then id
 */
public record WardWeek(
    Ward ward,
    WardOutcome outcome,
    Optional<Drafts> drafts,
    List<Duty> duties,
    List<Gap> gaps,
    List<AgencyShift> agencyShifts) {
  private static final String NEVER_ANSWERED =
      "The ward's agent never answered, so the ward has no roster. "
          + "Check that a ward process is running, and plan these days again.";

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
      return new WardWeek(ward, outcome, Optional.empty(), List.of(), List.of(gap), List.of());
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
    List<AgencyShift> hired =
        published == null ? drafts.ownBest().getAgencyShifts() : published.getAgencyShifts();
    return new WardWeek(ward, outcome, Optional.of(drafts), duties, gaps, hired);
  }

  public String name() {
    return ward.getName();
  }

  public List<Duty> ownBestDuties() {
    return drafts.map(all -> all.duties(0)).orElse(List.of());
  }

  public long ownBestScore() {
    return drafts.map(all -> all.score(0)).orElse(0L);
  }

  public long score() {
    return drafts.map(all -> all.score(requireNonNull(outcome.getDraft()))).orElse(0L);
  }

  public UsedShifts shifts(Hospital hospital) {
    return new UsedShifts(hospital.getCalendar(), ward, duties);
  }

  /** What this ward's shared people work in their other wards. */
  public List<Duty> dutiesElsewhere(List<WardWeek> all) {
    List<Duty> elsewhere = new ArrayList<>();
    for (WardWeek other : all) {
      Set<String> shared = SharedPeople.sharedWith(ward, other.name());
      other.duties.stream()
          .filter(duty -> shared.contains(duty.getPerson()))
          .forEach(elsewhere::add);
    }
    return elsewhere;
  }

  /** All the wards of someone in this ward, by name. Lists of people name them under the first. */
  public static List<String> wardsOf(String ward, Person person) {
    return Stream.concat(Stream.of(ward), person.getOtherWards().stream()).sorted().toList();
  }

  /** The same in all of a person's wards, and different for everyone else in the hospital. */
  public static List<String> identity(String ward, Person person) {
    return List.of(wardsOf(ward, person).get(0), person.getId());
  }
}
