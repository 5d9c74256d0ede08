package org.wardline.bench.peers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.wardline.bench.start.WardAlone;
import org.wardline.events.Demand;
import org.wardline.events.Hospital;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.ward.roster.Commutes;
import org.wardline.ward.roster.Roster;

/** What a peer is given before its clock starts. */
public record CentralWeek(Hospital hospital, List<CentralWard> wards, List<Nurse> nurses) {
  /** The units of a total that make one minor unit of money. */
  public static final long PER_MINOR_UNIT = 1000;

  /** So that a week's slots fit a {@code long}. */
  private static final int MOST_SHIFTS = 8;

  private static final Set<String> RULES =
      Set.of(
          "min_shifts",
          "max_shifts",
          "max_consecutive",
          "min_gap_days",
          "min_rest_hours",
          "min_consecutive",
          "min_days_off",
          "days_off_after",
          "whole_weekends",
          "max_per_shift");

  /** Throws IllegalArgumentException if the week uses something that the peers do not model. */
  public static CentralWeek of(WeekInput input, long seed) {
    Hospital hospital = input.hospital();
    refuseIf(!hospital.getVehicleLimits().isEmpty(), "a limit on vehicles");
    refuseIf(
        hospital.getCalendar().getShifts().size() > MOST_SHIFTS,
        "more than " + MOST_SHIFTS + " types of shift");
    TransportNetwork network = new TransportNetwork(hospital);
    List<CentralWard> wards = new ArrayList<>();
    List<Nurse> nurses = new ArrayList<>();
    input.wards().forEach(CentralWeek::refuseExtras);
    for (WardAlone alone : WardAlone.all(input, seed)) {
      Ward ward = alone.ward();
      Roster ownBest = alone.ownBest();
      refuseIf(!ownBest.evaluation().keepsAllHardRules(), "the gaps of " + ward.getName());
      Commutes commutes = new Commutes(network, ward.getStaff());
      int first = nurses.size();
      for (int person = 0; person < commutes.people(); person++) {
        long week = Arrays.stream(ownBest.slots(person)).mapToLong(slot -> 1L << slot).sum();
        nurses.add(new Nurse(nurses.size(), alone.model(), person, commutes.home(person), week));
      }
      List<Nurse> staff = List.copyOf(nurses.subList(first, nurses.size()));
      wards.add(new CentralWard(ward, alone.model(), staff, ownBest, alone.range(), alone.width()));
    }
    return new CentralWeek(hospital, wards, nurses);
  }

  public List<Long> ownBestWeeks() {
    return nurses.stream().map(Nurse::ownBest).toList();
  }

  private static void refuseExtras(Ward ward) {
    String where = " in " + ward.getName();
    refuseIf(!ward.getPins().isEmpty(), "the pins" + where);
    refuseIf(ward.getMaxPersonLoss() != null, "the cap on a person's losses" + where);
    refuseIf(!ward.getDemand().stream().allMatch(CentralWeek::isExact), "inexact demand" + where);
    for (Rule rule : ward.getRules()) {
      refuseIf(!RULES.contains(rule.getKind()), "the rule " + rule.getKind() + where);
    }
  }

  private static boolean isExact(Demand demand) {
    return (demand.getMostPeople() == null || demand.getMostPeople() == demand.getPeople())
        && demand.getUnderWeight() == null
        && demand.getOverWeight() == null;
  }

  private static void refuseIf(boolean used, String feature) {
    if (used) {
      throw new IllegalArgumentException(
          "The peers do not model " + feature + ". Compare on a week without that.");
    }
  }
}
