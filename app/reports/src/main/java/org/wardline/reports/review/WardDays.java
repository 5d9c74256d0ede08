package org.wardline.reports.review;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wardline.events.ComingDays;
import org.wardline.events.Demand;
import org.wardline.events.Leave;
import org.wardline.events.Person;
import org.wardline.events.Pin;
import org.wardline.events.Request;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.reports.view.Colour;
import org.wardline.reports.view.WardRoster;

/** All that a ward's input says about each person's day, and the demand of each day. */
public final class WardDays {
  /** One thing that is known of a day. The style is a class of the page. */
  public record Mark(String style, String text) {}

  private record Key(String person, LocalDate day) {}

  private final Ward ward;
  private final UnaryOperator<String> label;
  private final Map<Key, List<Mark>> marks = new HashMap<>();
  private final Set<Key> onLeave = new HashSet<>();
  private final Set<LocalDate> marked = new HashSet<>();
  private final Map<String, Map<LocalDate, List<Demand>>> demand = new LinkedHashMap<>();

  /** {@code label} gives what people call a shift. */
  WardDays(Ward ward, UnaryOperator<String> label) {
    this.ward = ward;
    this.label = label;
    Stream.concat(ward.getPastLeave().stream(), withComing(ward.getLeave(), ComingDays::getLeave))
        .forEach(this::addLeave);
    ward.getHistory()
        .forEach(it -> add(it.getPerson(), it.getDay(), "worked", label.apply(it.getShift())));
    ward.getDaysOff().forEach(it -> add(it.getPerson(), it.getDay(), "off", "Off"));
    withComing(ward.getPins(), ComingDays::getPins).forEach(this::addPin);
    withComing(ward.getRequests(), ComingDays::getRequests).forEach(this::addRequest);
    ward.getRules().stream().filter(WardDays::givesDaysOff).forEach(this::addDaysOff);
    withComing(ward.getDemand(), ComingDays::getDemand)
        .forEach(
            it ->
                demand
                    .computeIfAbsent(
                        label.apply(it.getShift()) + ", " + it.getTask(), key -> new HashMap<>())
                    .computeIfAbsent(it.getDay(), key -> new ArrayList<>())
                    .add(it));
  }

  private <T> Stream<T> withComing(List<T> own, Function<ComingDays, List<T>> coming) {
    return Stream.concat(
        own.stream(), Stream.ofNullable(ward.getComing()).map(coming).flatMap(List::stream));
  }

  private void addLeave(Leave leave) {
    add(leave.getPerson(), leave.getDay(), "leave", "Leave");
    onLeave.add(new Key(leave.getPerson(), leave.getDay()));
  }

  private void addPin(Pin pin) {
    String task = pin.getTask() == null ? "" : ", " + pin.getTask();
    String style = pin.getWeight() == null ? "pin" : "pin weighted";
    add(pin.getPerson(), pin.getDay(), style, "● " + label.apply(pin.getShift()) + task);
  }

  private void addRequest(Request request) {
    Colour colour = Colour.of(request.getPreference());
    String shift = request.getShift() == null ? "All day" : label.apply(request.getShift());
    add(request.getPerson(), request.getDay(), colour.word(), colour.symbol + " " + shift);
  }

  /** That is how the free days of a rotation are held. */
  private static boolean givesDaysOff(Rule rule) {
    return rule.getKind().equals("max_shifts")
        && rule.getValue() == 0
        && rule.getShifts().isEmpty();
  }

  private void addDaysOff(Rule rule) {
    String style = rule.getWeight() == null ? "off" : "off weighted";
    rule.getWho().forEach(id -> rule.getDates().forEach(day -> add(id, day, style, "Off")));
  }

  /** Leave is also held as a refusal and as a day off, which would only repeat it. */
  private void add(String person, LocalDate day, String style, String text) {
    Key key = new Key(person, day);
    if (!onLeave.contains(key)) {
      marks.computeIfAbsent(key, any -> new ArrayList<>()).add(new Mark(style, text));
      marked.add(day);
    }
  }

  public List<Mark> of(Person person, LocalDate day) {

    return marks.getOrDefault(
        new Key(person.getId(), day),
        WardRoster.isEmployed(person, day) ? List.of() : List.of(new Mark("away", "Not employed")));
  }

  boolean saysAnythingOf(List<LocalDate> days) {
    return days.stream().anyMatch(marked::contains);
  }

  /** Each shift and task that needs people on one of the days, such as "Night, general". */
  public List<String> posts(List<LocalDate> days) {
    return demand.entrySet().stream()
        .filter(post -> days.stream().anyMatch(post.getValue()::containsKey))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Such as "2", "2–4" or "2 + (1)", where brackets mark people who are only wished for. */
  public String needed(String post, LocalDate day) {
    String text =
        demand.getOrDefault(post, Map.of()).getOrDefault(day, List.of()).stream()
            .map(WardDays::people)
            .collect(joining(" + "));
    return text.isEmpty() ? "0" : text;
  }

  private static String people(Demand demand) {
    String range =
        demand.getPeople() + (demand.getMostPeople() == null ? "" : "–" + demand.getMostPeople());
    return demand.getUnderWeight() == null ? range : "(" + range + ")";
  }
}
