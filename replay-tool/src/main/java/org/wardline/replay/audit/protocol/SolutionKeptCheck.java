package org.wardline.replay.audit.protocol;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Event;
import org.wardline.events.Proposal;
import org.wardline.events.ProtocolOptions;
import org.wardline.events.SolutionKept;
import org.wardline.log.agent.Address;
import org.wardline.replay.audit.basis.AddressCheck;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.wards.HospitalProgress;

/** Checks SolutionKept, and that changes which stand or fall together come together. */
public final class SolutionKeptCheck {
  private final HospitalProgress progress;
  private final Set<String> together = new HashSet<>();
  private int toFollow;
  private long pointsGivenUp;

  public SolutionKeptCheck(HospitalProgress progress) {
    this.progress = progress;
  }

  /**
   * Records the agreement. Returns all the wards of the joint change, if this event completes it.
   */
  public Optional<Set<String>> keep(Event event, SolutionKept kept) {
    String ward = AddressCheck.toWard(event, Address.TRANSPORT);
    progress.activeWard(ward).requireOffer(kept.getDraft(), kept.getChange(), kept.getPoints());
    if (toFollow == 0) {
      together.clear();
      require(kept.getToFollow() >= 0, "its number of changes to follow is negative");
    } else {
      requireEqual("its number of changes to follow", kept.getToFollow(), toFollow - 1);
    }
    toFollow = kept.getToFollow();
    require(together.add(ward), "the ward is in this joint change twice");
    progress.agree(ward, kept.getDraft());
    progress.requireTotals(kept.getTransportCost(), kept.getPointsGivenUp());
    pointsGivenUp = kept.getPointsGivenUp();
    return toFollow == 0 ? Optional.of(Set.copyOf(together)) : Optional.empty();
  }

  /** To be called before any other event of the transport agent. */
  public void requireWhole() {
    require(toFollow == 0, "it is too early: %s changes were still to follow", toFollow);
  }

  public void requireHospitalRange(SolutionKept kept) {
    Long range = hospitalRange();
    require(
        range == null || kept.getToFollow() > 0 || kept.getPointsGivenUp() <= range,
        "the wards give up more than the hospital's permitted range");
  }

  public void requirePointsLeft(@Nullable Long stated) {
    Long range = hospitalRange();
    Long left = range == null ? null : range - pointsGivenUp;
    require(Objects.equals(stated, left), "it misstates what is left of the hospital's range");
  }

  private @Nullable Long hospitalRange() {
    ProtocolOptions options = progress.run().getTerms().getOptions();
    return options == null ? null : options.getHospitalRange();
  }

  public static void requireProposed(SolutionKept kept, @Nullable Proposal proposal) {
    Proposal made = Violation.present(proposal, "the ward has no such proposal open");
    require(
        made.getDraft() == kept.getDraft()
            || made.getAlongside().stream().anyMatch(rebase -> rebase.getTo() == kept.getDraft()),
        "the ward proposed another draft");
  }
}
