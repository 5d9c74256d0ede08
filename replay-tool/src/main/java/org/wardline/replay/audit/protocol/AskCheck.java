package org.wardline.replay.audit.protocol;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.List;
import java.util.Map;
import org.wardline.events.Ask;
import org.wardline.events.Proposal;
import org.wardline.events.Rebase;
import org.wardline.events.Seats;
import org.wardline.events.TableEntry;
import org.wardline.events.TownSeats;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.Seat;
import org.wardline.replay.audit.wards.HospitalProgress;
import org.wardline.replay.audit.wards.WardProgress;

/** Checks what wards are asked to change, and that their proposals do as asked and no more. */
public final class AskCheck {
  private final HospitalProgress progress;

  public AskCheck(HospitalProgress progress) {
    this.progress = progress;
  }

  public void requireTrue(String ward, Ask ask) {
    String line = ask.getEntry().getLine();
    require(progress.activeWard(ward).lines().contains(line), "%s is not the ward's line", line);
    require(
        ask.getAlternatives().stream()
            .allMatch(other -> other.getLine().equals(line) && !other.equals(ask.getEntry())),
        "its alternatives must be other entries of the same line");
    requireRows(line, ask.getTable());
  }

  public void requireRows(String line, List<TownSeats> rows) {
    new TableCopy(progress, List.of(line)).update(rows);
    requireEqual("its number of rows", rows.size(), progress.network().townsOn(line).size());
  }

  /** Objects unless the proposal says truly what its drafts are. */
  public void requireTrue(String name, Proposal proposal) {
    WardProgress ward = progress.activeWard(name);
    ward.requireOffer(proposal.getDraft(), proposal.getChange(), proposal.getPoints());
    for (Rebase rebase : proposal.getAlongside()) {
      ward.requireSeats(proposal.getChange(), ward.change(rebase.getFrom(), rebase.getTo()));
      requireEqual(
          "its number of points",
          proposal.getPoints(),
          ward.pointsGivenUp(rebase.getTo()) - ward.pointsGivenUp(rebase.getFrom()));
    }
  }

  public void requireMeets(String ward, Proposal proposal, Ask ask) {
    requireTrue(ward, proposal);
    int held = seats(ward, proposal.getDraft(), ask.getEntry());
    require(held <= ask.getMostSeats(), "it keeps %s seats on the entry", held);
    for (Seats change : proposal.getChange()) {
      String line = progress.network().town(change.getTown()).getLine();
      require(line.equals(ask.getEntry().getLine()), "it changes the seats of %s too", line);
      require(
          change.getCount() < 0
              || ask.getAlternatives()
                  .contains(new TableEntry(line, change.getDay(), change.getShift())),
          "it takes a seat that was not among the alternatives");
    }
  }

  /** The seats that the ward's standing draft holds on the entry. */
  public int held(String ward, TableEntry entry) {
    return seats(ward, progress.activeWard(ward).agreed(), entry);
  }

  /** The seats that all wards hold on the entry. */
  public int riders(TableEntry entry) {
    int slot = progress.network().calendar().slots().indexOf(slot(entry));
    return progress.network().townsOn(entry.getLine()).stream()
        .mapToInt(town -> progress.table().row(town.getName()).get(slot))
        .sum();
  }

  private int seats(String ward, int draft, TableEntry entry) {
    Map<Seat, Integer> seats = progress.activeWard(ward).seats(draft);
    return progress.network().townsOn(entry.getLine()).stream()
        .mapToInt(town -> seats.getOrDefault(new Seat(slot(entry), town.getName()), 0))
        .sum();
  }

  private AuditSlot slot(TableEntry entry) {
    return progress.network().calendar().slot(entry.getDay(), entry.getShift());
  }
}
