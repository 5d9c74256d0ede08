package org.wardline.planning.revise;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.wardline.events.Baseline;
import org.wardline.events.Leave;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Pin;
import org.wardline.events.Ward;
import org.wardline.planning.revise.RepairRequest.Absence;
import org.wardline.planning.revise.RepairRequest.CallIn;
import org.wardline.planning.week.SettledWeek;

/**
 * A settled week's input, brought up to date with the news. What the week took from earlier weeks
 * stays, and so do the absences of earlier repairs.
 */
final class AmendedWard {
  private AmendedWard() {}

  /** One ward. Its baseline holds only the absences; the rest is the caller's to fill in. */
  static Ward of(Ward stated, Optional<Ward> earlier, SettledWeek week, RepairRequest news) {
    Ward ward =
        earlier.isPresent() && news.files().isPresent()
            ? merged(stated, earlier.get(), week)
            : stated;
    Set<Leave> absences = new TreeSet<>(earlier.map(AmendedWard::absences).orElse(List.of()));
    Set<Leave> leave = new LinkedHashSet<>(ward.getLeave());
    if (news.files().isEmpty()) {
      leave.removeAll(absences);
    }
    for (Absence absence : news.absences()) {
      if (absence.ward().equals(ward.getName())) {
        absences.add(new Leave(absence.person(), absence.day()));
      }
    }
    Set<Pin> pins = new LinkedHashSet<>(ward.getPins());
    for (CallIn call : news.callIns()) {
      if (call.ward().equals(ward.getName())) {
        absences.remove(new Leave(call.person(), call.day()));
        pins.add(pin(call.person(), call.day(), call.shift()));
      }
    }
    absences.removeAll(leave);
    leave.addAll(absences);
    pins.removeIf(pin -> absences.contains(new Leave(pin.getPerson(), pin.getDay())));
    Baseline baseline =
        new Baseline(List.of(), Instant.EPOCH, 0, 0, List.of(), List.copyOf(absences));
    return Ward.newBuilder(ward)
        .setLeave(List.copyOf(leave))
        .setPins(List.copyOf(pins))
        .setBaseline(baseline)
        .build();
  }

  static Pin pin(String person, LocalDate day, String shift) {
    return Pin.newBuilder().setPerson(person).setDay(day).setShift(shift).build();
  }

  private static List<Leave> absences(Ward ward) {
    return Optional.ofNullable(ward.getBaseline()).map(Baseline::getAbsences).orElse(List.of());
  }

  /** Whoever has left the staff table stays, on leave, since their past shifts and rides do. */
  private static Ward merged(Ward stated, Ward earlier, SettledWeek week) {
    Set<String> known = ids(earlier);
    Set<String> staying = ids(stated);
    List<Person> staff = new ArrayList<>(stated.getStaff());
    List<Leave> leave = new ArrayList<>(stated.getLeave());
    for (Person person : earlier.getStaff()) {
      if (!staying.contains(person.getId())) {
        staff.add(person);
        week.week().days().forEach(day -> leave.add(new Leave(person.getId(), day)));
      }
    }
    List<PastShift> history = new ArrayList<>(earlier.getHistory());
    stated.getHistory().stream()
        .filter(it -> !known.contains(it.getPerson()))
        .forEach(history::add);
    return Ward.newBuilder(stated)
        .setStaff(staff)
        .setLeave(leave)
        .setHistory(history)
        .setLosses(earlier.getLosses())
        .build();
  }

  private static Set<String> ids(Ward ward) {
    return ward.getStaff().stream().map(Person::getId).collect(toSet());
  }
}
