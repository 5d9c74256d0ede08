package org.wardline.system.calendar;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.system.calendar.RandomHospital.MOST_IN_A_ROW;
import static org.wardline.system.calendar.RandomHospital.MOST_IN_A_WEEK;
import static org.wardline.system.calendar.RandomHospital.MOST_NIGHTS_IN_A_MONTH;
import static org.wardline.system.calendar.RandomHospital.REST_HOURS;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.wardline.billing.RideCharge;
import org.wardline.events.BookedSeat;
import org.wardline.negotiation.week.Slot;
import org.wardline.planning.UseCases;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.SettledWeek;

/** What a calendar should be, said as simply as can be: a pile of plans on each date. */
final class CalendarModel {
  record Nurse(String ward, String id) {}

  /** Whether a nurse works on a date, as someone has reported or decided. */
  record Fact(Nurse nurse, LocalDate day, Optional<String> shift, boolean works) {}

  private record Page(SettledWeek plan, Set<Fact> facts) {}

  private final NavigableMap<LocalDate, Deque<Page>> piles = new TreeMap<>();
  private final Map<String, List<Object>> rideMeanings = new HashMap<>();
  private final Set<String> published = new HashSet<>();

  /** Puts a plan on top of these days. It inherits their facts, but for those that it says anew. */
  void publish(SettledWeek plan, List<LocalDate> days, List<Fact> news, Predicate<Fact> lifted) {
    if (!published.add(plan.run())) {
      assertThat(daysOf(plan)).as("a retry reports the plan that stands").isNotEmpty();
      return;
    }
    for (LocalDate day : days) {
      Set<Fact> facts = new HashSet<>(top(day).map(Page::facts).orElse(Set.of()));
      facts.removeIf(lifted);
      news.stream().filter(it -> it.day().equals(day)).forEach(facts::add);
      piles.computeIfAbsent(day, unseen -> new ArrayDeque<>()).push(new Page(plan, facts));
    }
    for (NamedRide named : plan.rides()) {
      BookedSeat first = named.ride().getSeats().get(0);
      List<Object> meaning =
          List.of(
              named.trip().getAt(),
              named.ride().getVehicle(),
              named.isFallback() ? first.getWard() + first.getTown() : "");
      assertThat(rideMeanings.computeIfAbsent(named.ride().getId(), unseen -> meaning))
          .as(named.ride().getId())
          .isEqualTo(meaning);
    }
  }

  void withdraw(SettledWeek plan) {
    piles.values().forEach(pile -> pile.removeIf(page -> page.plan().run().equals(plan.run())));
  }

  List<LocalDate> daysOf(SettledWeek plan) {
    return days().stream().filter(day -> planOn(day).run().equals(plan.run())).toList();
  }

  List<LocalDate> days() {
    return piles.keySet().stream().filter(day -> top(day).isPresent()).toList();
  }

  SettledWeek planOn(LocalDate day) {
    return top(day).orElseThrow().plan();
  }

  List<Fact> facts() {
    return days().stream()
        .flatMap(day -> top(day).orElseThrow().facts().stream())
        .sorted(Comparator.comparing(Fact::toString))
        .toList();
  }

  void assertMatches(UseCases product) {
    for (LocalDate day : piles.keySet()) {
      assertThat(product.standingOn(day))
          .as("the plan on %s", day)
          .isEqualTo(top(day).map(page -> page.plan().run()));
    }
    assertEachDateIsBilledByItsPlan(product.log.charges());
    for (String ward : RandomHospital.WARDS) {
      RandomHospital.PEOPLE.forEach(id -> assertKeepsTheRules(new Nurse(ward, id)));
    }
    for (Fact fact : facts()) {
      boolean works =
          slotsOf(fact.nurse()).stream()
              .anyMatch(
                  slot ->
                      slot.day().equals(fact.day())
                          && fact.shift().map(slot.shift()::equals).orElse(true));
      assertThat(works).as(fact.toString()).isEqualTo(fact.works());
    }
  }

  private void assertEachDateIsBilledByItsPlan(List<RideCharge> charges) {
    Map<String, Long> due = new TreeMap<>();
    for (LocalDate day : days()) {
      SettledWeek plan = planOn(day);
      plan.rides().stream()
          .filter(it -> it.trip().getDay().equals(day))
          .forEach(
              it ->
                  due.put(
                      plan.settlement().getWeek() + " " + it.ride().getId(), it.ride().getCost()));
    }
    Map<String, Long> billed = new TreeMap<>();
    charges.forEach(
        it -> billed.merge(it.getWeek() + " " + it.getRide(), it.getAmount(), Long::sum));
    billed.values().removeIf(amount -> amount == 0);
    assertThat(billed).isEqualTo(due);
    assertThat(charges.stream().map(RideCharge::getId).distinct().count())
        .isEqualTo(charges.size());
  }

  private void assertKeepsTheRules(Nurse nurse) {
    List<Slot> slots = slotsOf(nurse);
    Set<LocalDate> worked = slots.stream().map(Slot::day).collect(toSet());
    String who = nurse + " works " + slots.stream().map(it -> it.day() + " " + it.shift()).toList();
    for (int i = 1; i < slots.size(); i++) {
      assertThat(Duration.between(slots.get(i - 1).end(), slots.get(i).start()).toHours())
          .as(who)
          .isGreaterThanOrEqualTo(REST_HOURS);
    }
    for (LocalDate day : worked) {
      assertThat(day.datesUntil(day.plusDays(MOST_IN_A_ROW + 1)).allMatch(worked::contains))
          .as("too many days in a row: " + who)
          .isFalse();
    }
    for (LocalDate day : days()) {
      List<LocalDate> week = planOn(day).week().days();
      assertThat(slots.stream().filter(it -> week.contains(it.day())).count())
          .as("the week from %s: %s", week.get(0), who)
          .isLessThanOrEqualTo(MOST_IN_A_WEEK);
    }
    assertThat(
            slots.stream()
                .filter(it -> it.shift().equals("Night"))
                .collect(groupingBy(it -> it.day().getMonth(), counting()))
                .values())
        .as(who)
        .allMatch(nights -> nights <= MOST_NIGHTS_IN_A_MONTH);
  }

  private List<Slot> slotsOf(Nurse nurse) {
    return days().stream()
        .flatMap(
            day ->
                planOn(day).ward(nurse.ward()).orElseThrow().duties().stream()
                    .filter(it -> it.getDay().equals(day) && it.getPerson().equals(nurse.id()))
                    .map(it -> planOn(day).week().slot(day, it.getShift())))
        .sorted(Comparator.comparing(Slot::start))
        .toList();
  }

  private Optional<Page> top(LocalDate day) {
    return Optional.ofNullable(piles.get(day)).map(Deque::peek);
  }
}
