package org.wardline.ward.protocol.changes;

import org.wardline.events.ChangeApproved;
import org.wardline.events.ChangeDeclined;
import org.wardline.events.Proposal;
import org.wardline.events.SeatGivenUp;
import org.wardline.events.TableEntry;

/** Makes a ward's answers to one question about one entry. Work is counted in moves. */
public record ChangeAnswers(int iteration, TableEntry entry) {
  public ChangeApproved approved(Proposal proposal, long work) {
    return ChangeApproved.newBuilder()
        .setIteration(iteration)
        .setEntry(entry)
        .setProposal(proposal)
        .setWork(work)
        .build();
  }

  public ChangeDeclined declined(long work) {
    return decline().setConflict(false).setWork(work).build();
  }

  /** The open proposals rule the change out, so the ward did not search. */
  ChangeDeclined conflictWithoutSearch() {
    return decline().setConflict(true).build();
  }

  /** The roster that the ward found does not go with its open proposals. */
  ChangeDeclined conflict(long work) {
    return decline().setConflict(true).setWork(work).build();
  }

  SeatGivenUp seatGivenUp(long work) {
    return new SeatGivenUp(iteration, entry, work);
  }

  private ChangeDeclined.Builder decline() {
    return ChangeDeclined.newBuilder().setIteration(iteration).setEntry(entry);
  }
}
