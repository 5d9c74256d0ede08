package org.wardline.bench.peers.cpsat;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.wardline.bench.peers.cpsat.HintedModel.sum;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.wardline.bench.peers.CentralWard;
import org.wardline.bench.peers.CentralWeek;
import org.wardline.bench.peers.CrewLimit;
import org.wardline.bench.peers.Nurse;
import org.wardline.bench.peers.Peer.Answer;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.LineTown;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Trip;

/** Every ward and every trip in one model, which minimises the total. */
final class WeekModel {
  static {
    Loader.loadNativeLibraries();
  }

  private final CentralWeek week;
  private final HintedModel model = new HintedModel();
  private final List<PersonModel> people = new ArrayList<>();
  private final LinearExprBuilder total = LinearExpr.newBuilder();

  WeekModel(CentralWeek week) {
    this.week = week;
    TransportNetwork network = new TransportNetwork(week.hospital());
    week.wards().forEach(ward -> addWard(ward, network.week().slots()));
    // Trips with the same slots, such as a shift's pickup and return, are modelled once.
    network.trips().stream()
        .collect(groupingBy(Trip::slots, LinkedHashMap::new, toList()))
        .values()
        .forEach(alike -> network.lines().forEach(line -> addTrips(network, line, alike)));
    model.cp.minimize(total);
  }

  CpModel model() {
    return model.cp;
  }

  /** The hinted solution. */
  Answer start() {
    return new Answer(week.ownBestWeeks(), model.hint(total));
  }

  Answer found(CpSolver solver) {
    return new Answer(people.stream().map(it -> it.week(solver)).toList(), solver.value(total));
  }

  private void addWard(CentralWard ward, List<Slot> slots) {
    Losses losses = new Losses(model, ward);
    ward.staff().forEach(nurse -> people.add(new PersonModel(model, losses, nurse, slots)));
    for (int slot = 0; slot < slots.size(); slot++) {
      model.cp.addEquality(sum(crew(ward.staff(), slot)), CrewLimit.crewSize(ward.model(), slot));
    }
    for (CrewLimit limit : ward.crewLimits()) {
      losses.atMost(crew(limit.people(), limit.slot()), limit.most(), limit.penalty());
    }
    model.cp.addLessOrEqual(losses.givenUp(), ward.range());
    total.addTerm(losses.givenUp(), week.hospital().getPointPrice());
  }

  private void addTrips(TransportNetwork network, Line line, List<Trip> alike) {
    Trip trip = alike.get(0);
    List<List<BoolVar>> riders =
        network.towns(line).stream()
            .map(town -> riders(town, trip))
            .filter(town -> !town.isEmpty())
            .toList();
    if (!riders.isEmpty()) {
      LinearExpr cost = new TripModel(model, line.fares(trip), riders).cost();
      total.addTerm(cost, alike.size() * CentralWeek.PER_MINOR_UNIT);
    }
  }

  private List<BoolVar> riders(LineTown town, Trip trip) {
    List<Nurse> locals =
        week.nurses().stream()
            .filter(nurse -> nurse.home() != null && nurse.home().index() == town.index())
            .toList();
    return trip.slots().stream().flatMap(slot -> crew(locals, slot.index()).stream()).toList();
  }

  private List<BoolVar> crew(List<Nurse> nurses, int slot) {
    return nurses.stream().flatMap(nurse -> people.get(nurse.index()).works(slot)).toList();
  }
}
