package org.wardline.planning.revise;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.wardline.events.Hospital;
import org.wardline.events.Seats;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.seats.SeatsTable;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Slot;
import org.wardline.planning.carry.PartnerWards;
import org.wardline.transport.plan.PlanTracker;
import org.wardline.ward.roster.Commutes;
import org.wardline.ward.roster.WardProblem;
import org.wardline.ward.roster.WardRepair;
import org.wardline.ward.roster.WardRepair.StandIn;

/**
 * A shift that is short of people, and who could take it if nobody else moved.
 *
 * @param free those who need nobody to change task first, and then the cheapest
 */
public record Vacancy(String ward, Slot slot, List<Offer> free, List<StandIn> stopped) {

  /**
   * One person who could.
   *
   * @param transport what their seats add to the week's fares, in minor units
   * @param total with their points at the hospital's price
   */
  public record Offer(StandIn standIn, long transport, long total) {}

  /** Those of the chosen wards, in a repair's input. */
  public static List<Vacancy> in(WeekInput input, Predicate<Ward> chosen) {
    Hospital hospital = input.hospital();
    TransportNetwork network = new TransportNetwork(hospital);
    Map<String, List<Seats>> held = new LinkedHashMap<>();
    Map<String, WardRepair> repairs = new LinkedHashMap<>();
    for (Ward ward : PartnerWards.aroundOneAnother(input).wards()) {
      WardRepair ofWard = new WardRepair(hospital, WardProblem.of(hospital, ward));
      SeatsTable seats = new Commutes(network, ward.getStaff()).seats(ofWard.remainder());
      held.put(ward.getName(), seats.changeFrom(new SeatsTable(network)));
      if (chosen.test(ward)) {
        repairs.put(ward.getName(), ofWard);
      }
    }
    PlanTracker plan = new PlanTracker(hospital, held);
    List<Vacancy> vacancies = new ArrayList<>();
    repairs.forEach(
        (ward, ofWard) -> {
          for (Slot slot : ofWard.shortSlots()) {
            List<StandIn> all = ofWard.standIns(slot);
            List<Offer> free =
                all.stream()
                    .filter(it -> it.obstacle().isEmpty())
                    .map(it -> offer(ward, it, slot, plan))
                    .sorted(
                        comparingLong((Offer it) -> it.standIn().retasked())
                            .thenComparingLong(Offer::total))
                    .toList();
            vacancies.add(
                new Vacancy(
                    ward,
                    slot,
                    free,
                    all.stream().filter(it -> it.obstacle().isPresent()).toList()));
          }
        });
    return vacancies;
  }

  private static Offer offer(String ward, StandIn standIn, Slot slot, PlanTracker plan) {
    String town = standIn.person().getTown();
    long transport =
        town == null || !slot.served()
            ? 0
            : plan.transportPrice(ward, List.of(new Seats(slot.day(), slot.shift(), town, 1)));
    return new Offer(standIn, transport, transport + Math.round(plan.price(standIn.points())));
  }
}
