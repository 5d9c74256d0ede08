package org.wardline.negotiation.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.events.ChangeApproved;
import org.wardline.events.WardProposal;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.seats.SeatsTable;

/**
 * Prices wards' proposals against the seats table as it now stands, at the true fares.
 *
 * @param pointsLeft what remains of the hospital's permitted range, if it has one
 */
public record ProposalPricer(SeatsTable table, double pointPrice, @Nullable Long pointsLeft) {
  /** What the proposals together would add to the total. Infinite if they leave the range. */
  public double price(List<WardProposal> proposals) {
    PricedTable prices = new PricedTable(table, 0);
    long fares = 0;
    long points = 0;
    for (WardProposal each : proposals) {
      fares += prices.add(each.getProposal().getChange());
      points += each.getProposal().getPoints();
    }
    return pointsLeft != null && points > pointsLeft
        ? Double.POSITIVE_INFINITY
        : fares + pointPrice * points;
  }

  public List<WardProposal> allOrNone(List<WardProposal> proposals) {
    return price(proposals) < 0 ? proposals : List.of();
  }

  /** Those that pay one after another, or all of them if they pay better together. */
  public List<WardProposal> thoseThatPay(List<WardProposal> proposals) {
    List<WardProposal> chosen = new ArrayList<>();
    double best = 0;
    for (WardProposal next : proposals) {
      chosen.add(next);
      double price = price(chosen);
      if (price < best) {
        best = price;
      } else {
        chosen.remove(chosen.size() - 1);
      }
    }
    return price(proposals) < best ? proposals : chosen;
  }

  /** The approvals among some answers, which are listed by ward. */
  public static List<WardProposal> approvals(Map<String, ?> answers) {
    List<WardProposal> approvals = new ArrayList<>();
    answers.forEach(
        (ward, answer) -> {
          if (answer instanceof ChangeApproved approval) {
            approvals.add(new WardProposal(ward, approval.getProposal()));
          }
        });
    return approvals;
  }
}
