package org.wardline.replay.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.wardline.events.AgencyOffer;
import org.wardline.events.Event;
import org.wardline.events.OwnBestFound;
import org.wardline.events.RosterPublished;
import org.wardline.events.RunSealed;
import org.wardline.events.Ward;
import org.wardline.log.agent.Events;
import org.wardline.planning.Samples;
import org.wardline.planning.week.Submission;
import org.wardline.replay.Alteration;
import org.wardline.replay.Audited;
import org.wardline.replay.Forger;

/** Logs that were changed after the run, with their digests left as they were or made anew. */
class TamperingTest {
  /** What only a rerun can check: the search's own choices, and words. */
  private static final Set<String> FREE_FIELDS =
      Set.of(
          "TariffPosted.slope",
          "TariffPosted.temperature",
          "SeatAmounts.amounts",
          "TariffPosted.table", // A row that tells nothing new may be there or not.
          "RosterDrafted.basedOn", // Two drafts may be alike.
          "Gap.reason",
          "Gap.proof", // Whether a gap could be avoided is a finding of the search.
          "Ride.id");

  private final List<Event> log = Samples.market();

  @Test
  void anAlteredFieldNamesItsEvent() {
    int tried =
        forEachAlteration(
            (changed, index, field) ->
                assertThat(Audit.of(changed).fault().map(Fault::position))
                    .as(field)
                    .contains(index + 1),
            event -> true);
    assertThat(tried).isGreaterThan(500);
  }

  @Test
  void aForgedFieldOfAnyDecisionIsCaughtThoughAllDigestsMatch() {
    List<String> caught = new ArrayList<>();
    Set<String> missed = new TreeSet<>();
    forEachAlteration(
        (changed, index, field) -> {
          if (!field.matches("(Event|EventId)\\..*|.*\\.work") && !FREE_FIELDS.contains(field)) {
            boolean passed = Audit.of(Forger.sign(changed)).passed();
            (passed ? missed : caught).add(field);
          }
        },
        event -> event.getCause() != null && !(event.getBody() instanceof RunSealed));
    assertThat(missed).isEmpty();
    assertThat(caught).hasSizeGreaterThan(300);
  }

  @Test
  void everyForgeryOfAgencyCoverIsCaughtInItsOwnEvent() {
    List<AgencyOffer> offers =
        List.of(new AgencyOffer("Bank", List.of("surgery"), List.of(), 1, 30_000L));
    Submission alone = Samples.submission("none");
    List<Event> hiring =
        Audited.log(
            new Submission(
                alone.input().withEachWard(it -> Ward.newBuilder(it).setAgencies(offers).build()),
                alone.terms()));
    Set<String> forged = new TreeSet<>();
    for (int index = 0; index < hiring.size(); index++) {
      Object body = hiring.get(index).getBody();
      boolean isRoster = body instanceof OwnBestFound || body instanceof RosterPublished;
      for (Alteration alteration :
          isRoster ? Alteration.of(hiring.get(index)) : List.<Alteration>of()) {
        if (alteration.field().matches("AgencyShift\\..*|.*\\.agencyShifts")) {
          List<Event> changed = new ArrayList<>(hiring);
          changed.set(index, alteration.altered());
          assertThat(fault(Forger.sign(changed)).position())
              .as(alteration.field())
              .isEqualTo(index + 1);
          forged.add(alteration.field());
        }
      }
    }
    assertThat(forged)
        .contains("OwnBestFound.agencyShifts", "RosterPublished.agencyShifts", "AgencyShift.cost");
  }

  @Test
  void signingAnHonestLogAgainChangesNothing() {
    assertThat(Forger.sign(log)).isEqualTo(log);
  }

  @Test
  void aDroppedEventIsNamed() {
    for (int index = 0; index < log.size() - 1; index++) {
      List<Event> changed = new ArrayList<>(log);
      Event lost = changed.remove(index);
      assertThat(fault(changed).reason())
          .isEqualTo(
              "%s #%s should come before it, but is missing", lost.getSender(), lost.getSequence());
    }
  }

  @Test
  void aDoubledEventIsNamed() {
    for (int index = 0; index < log.size(); index++) {
      List<Event> changed = new ArrayList<>(log);
      changed.add(index, log.get(index));
      assertThat(fault(changed).position()).isEqualTo(index + 2);
    }
  }

  @Test
  void oneOfTwoSwappedEventsIsNamed() {
    for (int index = 1; index < log.size(); index++) {
      List<Event> changed = new ArrayList<>(log);
      Collections.swap(changed, index - 1, index);
      assertThat(fault(changed).position()).isBetween(index, index + 1);
    }
  }

  @Test
  void aCutOffLogNamesWhereItEnds() {
    for (int size = 0; size < log.size(); size++) {
      Fault fault = fault(log.subList(0, size));
      assertThat(fault.position()).isEqualTo(size + 1);
      assertThat(fault.reason()).contains("no seal");
    }
  }

  private interface Trial {
    void run(List<Event> changed, int index, String field);
  }

  /**
   * Alters the first and the last event of each kind, in a whole run and in one with a time-out.
   */
  private int forEachAlteration(Trial trial, Predicate<Event> wanted) {
    int tried = 0;
    for (List<Event> events : List.of(log, Samples.silentFrom(5))) {
      List<String> kinds = events.stream().map(Events::kind).toList();
      for (int index = 0; index < events.size(); index++) {
        String kind = kinds.get(index);
        if ((index == kinds.indexOf(kind) || index == kinds.lastIndexOf(kind))
            && wanted.test(events.get(index))) {
          for (Alteration alteration : Alteration.of(events.get(index))) {
            List<Event> changed = new ArrayList<>(events);
            changed.set(index, alteration.altered());
            trial.run(changed, index, alteration.field());
            tried++;
          }
        }
      }
    }
    return tried;
  }

  private static Fault fault(List<Event> changed) {
    return Audit.of(changed).fault().orElseThrow();
  }
}
