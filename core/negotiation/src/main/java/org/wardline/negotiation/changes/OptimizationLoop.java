package org.wardline.negotiation.changes;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.wardline.events.Ask;
import org.wardline.events.ChangeRequested;
import org.wardline.events.ChangeSuggested;
import org.wardline.events.WardProposal;
import org.wardline.negotiation.seats.SeatsTable;

/** One try at one entry: the paper's global optimization loop. */
public final class OptimizationLoop {
  private final LoopAim aim;
  final LineEntry entry;
  private final Map<String, Ask> asks = new LinkedHashMap<>();

  OptimizationLoop(
      LoopAim aim,
      LineEntry entry,
      Map<String, Integer> holders,
      double workLimit,
      SeatsTable table) {
    this.aim = aim;
    this.entry = entry;
    Ask toLeave = entry.ask(0, workLimit, table);
    holders.forEach(
        (ward, held) ->
            asks.put(
                ward,
                aim == LoopAim.REDUCE
                    ? Ask.newBuilder(toLeave).setMostSeats(held - 1).build()
                    : toLeave));
  }

  public List<String> wards() {
    return List.copyOf(asks.keySet());
  }

  /** The request or suggestion for one of the wards. */
  public SpecificRecord question(String ward, int iteration) {
    Ask ask = requireNonNull(asks.get(ward));
    ChangeSuggested.Builder suggestion =
        ChangeSuggested.newBuilder().setIteration(iteration).setAsk(ask);
    return switch (aim) {
      case CLEAR_TOO_FEW -> new ChangeRequested(iteration, ask);
      case CANCEL -> suggestion.setRound(1).build();
      case REDUCE -> suggestion.setRound(2).build();
    };
  }

  List<WardProposal> proposalsToKeep(Map<String, ?> answers, ProposalPricer pricer) {
    List<WardProposal> approvals = ProposalPricer.approvals(answers);
    if (aim != LoopAim.CANCEL) {
      return pricer.thoseThatPay(approvals);
    }
    return approvals.size() == asks.size() ? pricer.allOrNone(approvals) : List.of();
  }
}
