package org.wardline.planning;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.SettledWeek;

/** Builds small wards that have people in common. The same id in two of them is one person. */
public final class SharingWards {
  public static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);

  private final Map<String, Ward.Builder> wards = new TreeMap<>();
  private final Map<String, UnaryOperator<Person.Builder>> contracts = new HashMap<>();
  private final List<Rule> rules =
      new ArrayList<>(List.of(Samples.rule("min_rest_hours", 11).build()));

  public SharingWards ward(String name, String... ids) {
    wards.put(
        name,
        Ward.newBuilder()
            .setName(name)
            .setStaff(Stream.of(ids).map(id -> Samples.person(id).setTown("Hill").build()).toList())
            .setDemand(new ArrayList<>())
            .setRequests(new ArrayList<>())
            .setHistory(List.of())
            .setMaxQualityLoss(10));
    return this;
  }

  /** One place on each of these days, which count from Monday. The shifts are Morning and Night. */
  public SharingWards needs(String ward, String shift, int... days) {
    for (int day : days) {
      wards.get(ward).getDemand().add(Samples.demand(MONDAY.plusDays(day), shift, "care", 1));
    }
    return this;
  }

  public SharingWards wish(String ward, String id, Preference preference, int... days) {
    for (int day : days) {
      wards
          .get(ward)
          .getRequests()
          .add(
              Request.newBuilder()
                  .setPerson(id)
                  .setDay(MONDAY.plusDays(day))
                  .setPreference(preference)
                  .build());
    }
    return this;
  }

  public SharingWards contract(String id, int fewest, int most) {
    contracts.put(id, person -> person.setMinShifts(fewest).setMaxShifts(most));
    return this;
  }

  public SharingWards target(String id, int hours) {
    contracts.put(id, person -> person.setTargetMinutes(60 * hours));
    rules.add(Samples.rule("hours_balance", 0).setWho(List.of(id)).setWeight(1).build());
    return this;
  }

  public WeekInput week() {
    return week(MONDAY);
  }

  /** With the demand and the wishes of those seven days. */
  public WeekInput week(LocalDate firstDay) {
    List<LocalDate> days = firstDay.datesUntil(firstDay.plusWeeks(1)).toList();
    List<Ward> built = new ArrayList<>();
    for (Ward.Builder ward : wards.values()) {
      built.add(
          Ward.newBuilder(ward)
              .setRules(List.copyOf(rules))
              .setStaff(ward.getStaff().stream().map(it -> person(it, ward.getName())).toList())
              .setDemand(
                  ward.getDemand().stream().filter(it -> days.contains(it.getDay())).toList())
              .setRequests(
                  ward.getRequests().stream().filter(it -> days.contains(it.getDay())).toList())
              .build());
    }
    return new WeekInput(new NightAndMorning().week(firstDay).hospital(), built);
  }

  private Person person(Person person, String home) {
    List<String> others =
        wards.values().stream()
            .filter(it -> !it.getName().equals(home) && it.getStaff().contains(person))
            .map(Ward.Builder::getName)
            .toList();
    return contracts
        .getOrDefault(person.getId(), it -> it)
        .apply(Person.newBuilder(person).setOtherWards(others))
        .build();
  }

  /** Each duty as its ward, person, day from Monday and shift, such as "W ann 0 Night". */
  public static List<String> duties(SettledWeek week) {
    return week.wards().stream()
        .flatMap(
            ward ->
                ward.duties().stream()
                    .map(
                        it ->
                            "%s %s %d %s"
                                .formatted(
                                    ward.name(),
                                    it.getPerson(),
                                    ChronoUnit.DAYS.between(MONDAY, it.getDay()),
                                    it.getShift())))
        .toList();
  }
}
