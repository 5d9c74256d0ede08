package org.wardline.files.ward;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardline.events.AgencyOffer;
import org.wardline.events.ComingDays;
import org.wardline.events.Demand;
import org.wardline.events.Leave;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Pin;
import org.wardline.events.Request;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.files.hospital.CalendarShifts;
import org.wardline.files.hospital.RulesTable;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Horizon;
import org.wardline.files.value.Text;

/**
 * What is known of a ward while other wards may still add to it, through the people whom they
 * share. Shifts go by their labels here, except in the history, which may hold other wards' shifts.
 */
final class WardDraft {
  private static final String BALANCE_RULE = "hours_balance";
  private static final int FREE_HOURS = 4;
  private static final int POINTS_AN_HOUR = 5;

  private final Ward.Builder ward;
  private final CalendarShifts shifts;
  private final Horizon horizon;
  private final StaffWishes wishes;
  private final Map<String, Person> people = new TreeMap<>(Text.ID_ORDER);
  private final List<Rule> rules;
  private final List<Pin> pins = new ArrayList<>();

  /** The shifts of this ward, and of those with which it shares someone. */
  private final Set<CalendarShifts> known = new LinkedHashSet<>();

  /** The builder's demand is for the period and the coming days. */
  WardDraft(Ward.Builder ward, CalendarShifts shifts, Horizon horizon, StaffWishes wishes) {
    this.ward = ward;
    this.shifts = shifts;
    this.horizon = horizon;
    this.wishes = wishes;
    this.rules = new ArrayList<>(ward.getRules());
    ward.getStaff().forEach(this::update);
    ward.setHistory(
        ward.getHistory().stream()
            .map(it -> new PastShift(it.getPerson(), it.getDay(), shifts.name(it.getShift())))
            .toList());
    known.add(shifts);
  }

  Person person(String id) {
    return Objects.requireNonNull(people.get(id), id);
  }

  void update(Person person) {
    people.put(person.getId(), person);
  }

  void add(List<Pin> morePins, List<Rule> moreRules) {
    pins.addAll(morePins);
    rules.addAll(moreRules);
  }

  /** Takes over the leave, refusals and history that another ward has for a shared person. */
  void takeDays(WardDraft other, String id) {
    wishes.respect(other.wishes, id);
    ward.setHistory(
        union(ward.getHistory(), other.ward.getHistory(), it -> it.getPerson().equals(id)));
    ward.setDaysOff(
        union(ward.getDaysOff(), other.ward.getDaysOff(), it -> it.getPerson().equals(id)));
  }

  private static <T> List<T> union(List<T> own, List<T> others, Predicate<T> wanted) {
    return Stream.concat(own.stream(), others.stream().filter(wanted)).distinct().toList();
  }

  /** Takes over the rules that bind a shared person alone in another ward, and not yet in this. */
  void takeRules(WardDraft other, String id) {
    known.addAll(other.known);
    List<Rule> here = rulesOf(id);
    other.rulesOf(id).stream().filter(rule -> !here.contains(rule)).forEach(rules::add);
  }

  /** The rules that bind someone alone, each as if it named only them. */
  private List<Rule> rulesOf(String id) {
    return rules.stream()
        .filter(rule -> RulesTable.bindsEachAlone(rule) && binds(rule, person(id)))
        .map(rule -> Rule.newBuilder(rule).setWho(List.of(id)).build())
        .toList();
  }

  private static boolean binds(Rule rule, Person person) {
    return rule.getWho().isEmpty()
        || rule.getWho().contains(person.getId())
        || !Collections.disjoint(rule.getWho(), person.getGroups());
  }

  Ward build() {
    DateSpan period = horizon.period();
    DateSpan coming = horizon.coming();
    List<Demand> demand =
        ward.getDemand().stream()
            .map(it -> Demand.newBuilder(it).setShift(shifts.name(it.getShift())).build())
            .toList();
    List<Pin> named =
        pins.stream()
            .sorted()
            .map(it -> Pin.newBuilder(it).setShift(shifts.name(it.getShift())).build())
            .toList();
    Set<Leave> worked =
        ward.getHistory().stream()
            .map(it -> new Leave(it.getPerson(), it.getDay()))
            .collect(Collectors.toSet());
    return ward.setStaff(List.copyOf(people.values()))
        .setDemand(period.select(demand, Demand::getDay))
        .setRequests(requests(period))
        .setLeave(wishes.leave(period))
        .setPins(period.select(named, Pin::getDay))
        .setRules(
            Stream.concat(rules.stream(), usualBalanceRule().stream()).map(this::named).toList())
        .setPastLeave(
            wishes.leave(horizon.past()).stream().filter(day -> !worked.contains(day)).toList())
        .setComing(
            new ComingDays(
                horizon.lookAhead(),
                coming.select(demand, Demand::getDay),
                requests(coming),
                wishes.leave(horizon.comingLeave()),
                coming.select(named, Pin::getDay)))
        .setAgencies(
            ward.getAgencies().stream()
                .map(
                    it ->
                        AgencyOffer.newBuilder(it)
                            .setShifts(names(it.getShifts(), List.of(shifts)))
                            .build())
                .toList())
        .build();
  }

  private List<Request> requests(DateSpan span) {
    return wishes.requests(span).stream()
        .map(
            it ->
                it.getShift() == null
                    ? it
                    : new Request(
                        it.getPerson(),
                        it.getDay(),
                        shifts.name(it.getShift()),
                        it.getPreference()))
        .toList();
  }

  /** A limit on nights counts a shared person's nights in every ward, whatever their hours. */
  private Rule named(Rule rule) {
    Collection<CalendarShifts> wards = RulesTable.bindsEachAlone(rule) ? known : List.of(shifts);
    return Rule.newBuilder(rule)
        .setShifts(names(rule.getShifts(), wards))
        .setThenShifts(names(rule.getThenShifts(), wards))
        .build();
  }

  private static List<String> names(List<String> labels, Collection<CalendarShifts> wards) {
    return labels.stream()
        .flatMap(label -> wards.stream().flatMap(it -> it.find(label).stream()))
        .distinct()
        .toList();
  }

  /** Without a rule, nothing would bring people back to their target. */
  private Optional<Rule> usualBalanceRule() {
    List<Rule> stated = rules.stream().filter(rule -> rule.getKind().equals(BALANCE_RULE)).toList();
    List<String> unbound =
        people.values().stream()
            .filter(
                it ->
                    it.getTargetMinutes() != null
                        && stated.stream().noneMatch(rule -> binds(rule, it)))
            .map(Person::getId)
            .toList();
    return unbound.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Rule.newBuilder()
                .setKind(BALANCE_RULE)
                .setWho(stated.isEmpty() ? List.of() : unbound)
                .setShifts(List.of())
                .setWeekdays(List.of())
                .setDates(List.of())
                .setValue(FREE_HOURS)
                .setWeight(POINTS_AN_HOUR)
                .build());
  }
}
