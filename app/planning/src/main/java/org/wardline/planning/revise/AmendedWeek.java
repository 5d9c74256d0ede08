package org.wardline.planning.revise;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wardline.events.Edit;
import org.wardline.events.EvenLoad;
import org.wardline.events.Hospital;
import org.wardline.events.Leave;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.carry.ChangedFiles;
import org.wardline.planning.carry.PartnerWards;
import org.wardline.planning.carry.WardFacts;
import org.wardline.planning.week.MovedLoad;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.Submission;
import org.wardline.planning.week.WardWeek;
import org.wardline.ward.protocol.shared.SharedPeople;

/**
 * A settled week's input, brought up to date with a request. What the week took from earlier weeks
 * stays, and so do the facts of earlier repairs.
 */
record AmendedWeek(StandingPlan mended, RepairRequest request) {
  WeekInput input() {
    SettledWeek plan = mended.plan();
    WeekInput stated = request.files().orElseGet(() -> Submission.in(plan.events()).input());
    Hospital hospital =
        Hospital.newBuilder(stated.hospital())
            .setLastRides(plan.hospital().getLastRides())
            .setRepair(null)
            .setReplacement(null)
            .build();
    WeekInput amended =
        new WeekInput(hospital, stated.wards().stream().map(this::withItsPast).toList());
    return PartnerWards.linked(amended).withEachWard(this::withFacts);
  }

  private Ward withItsPast(Ward stated) {
    return request.files().isEmpty()
        ? withoutAbsences(stated)
        : earlier(stated).map(it -> withPastOf(it, stated)).orElse(stated);
  }

  private Ward withFacts(Ward ward) {
    WardFacts facts =
        earlier(ward).map(it -> WardFacts.of(it, mended.days())).orElseGet(WardFacts::new);
    for (WardWeek other : mended.plan().wards()) {
      // Someone who has just joined a second ward is absent from that too.
      Set<String> ids = SharedPeople.sharedWith(ward, other.name());
      WardFacts.of(other.ward(), mended.days()).absences().stream()
          .filter(it -> ids.contains(it.getPerson()) && !facts.absences().contains(it))
          .forEach(facts::addAbsence);
    }
    record(ward, facts);
    return facts.addedTo(onItsOwnDays(ward));
  }

  private Optional<Ward> earlier(Ward ward) {
    return mended.plan().ward(ward.getName()).map(WardWeek::ward);
  }

  private void record(Ward ward, WardFacts facts) {
    request.absences().stream()
        .filter(it -> it.concerns(ward))
        .forEach(it -> facts.addAbsence(it.leave()));
    request.recoveries().stream()
        .filter(it -> it.concerns(ward))
        .forEach(it -> facts.removeAbsence(it.leave()));
    for (RepairRequest.CallIn call : request.callIns()) {
      if (PartnerWards.has(ward, call.ward(), call.person())) {
        facts.removeAbsence(new Leave(call.person(), call.day()));
      }
      if (call.ward().equals(ward.getName())) {
        facts.addEdit(
            Edit.newBuilder()
                .setPerson(call.person())
                .setDay(call.day())
                .setShift(call.shift())
                .setWorks(true)
                .build());
      }
    }
    request.edits().getOrDefault(ward.getName(), List.of()).forEach(facts::addEdit);
  }

  private static Ward withoutAbsences(Ward logged) {
    List<Leave> absences = WardFacts.absencesOf(logged);
    return Ward.newBuilder(logged)
        .setLeave(logged.getLeave().stream().filter(it -> !absences.contains(it)).toList())
        .setBaseline(null)
        .build();
  }

  private Ward withPastOf(Ward earlier, Ward stated) {
    Set<String> known = earlier.getStaff().stream().map(Person::getId).collect(toSet());
    Stream<PastShift> ofNewcomers =
        stated.getHistory().stream().filter(it -> !known.contains(it.getPerson()));
    EvenLoad carried = earlier.getEvenLoad();
    Ward withLoad =
        carried == null
            ? stated
            : MovedLoad.changed(
                stated, load -> EvenLoad.newBuilder(carried).setTolerance(load.getTolerance()));
    return Ward.newBuilder(
            ChangedFiles.withFormerStaff(withLoad, earlier, mended.plan().week().days()))
        .setHistory(Stream.concat(earlier.getHistory().stream(), ofNewcomers).toList())
        .setHistoryFrom(earlier.getHistoryFrom())
        .setPastLeave(earlier.getPastLeave())
        .setHoursCarried(earlier.getHoursCarried())
        .setLosses(earlier.getLosses())
        .setOtherPlans(earlier.getOtherPlans())
        .build();
  }

  /** The days that another plan has taken over are that plan's to staff. */
  private Ward onItsOwnDays(Ward ward) {
    return Ward.newBuilder(ward)
        .setDemand(
            ward.getDemand().stream().filter(it -> mended.days().contains(it.getDay())).toList())
        .setPins(ward.getPins().stream().filter(it -> mended.days().contains(it.getDay())).toList())
        .build();
  }
}
