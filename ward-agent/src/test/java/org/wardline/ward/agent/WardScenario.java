package org.wardline.ward.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.wardline.events.Calendar;
import org.wardline.events.Demand;
import org.wardline.events.Event;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.events.Terms;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Agent;
import org.wardline.log.agent.Outbox;
import org.wardline.log.agent.ProtocolName;

/**
 * Drives one ward's agent: given these events, when this one, then those.
 *
 * <p>The ward needs one person on Monday. The commuter likes that day, which earns 10 points, but
 * her fallback rides cost far more. The other person needs no transport.
 */
final class WardScenario {
  static final String NAME = "Surgery";
  static final String WARD = Address.ward(NAME);
  static final String COMMUTER = "id-commuter";
  static final String NON_COMMUTER = "id-local";
  static final String LINE = "North";
  static final String TOWN = "Hilltop";
  static final String SHIFT = "Day";
  static final String TASK = "general";
  static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
  static final List<Person> STAFF =
      List.of(
          person(COMMUTER, "First Nurse").setTown(TOWN).build(),
          person(NON_COMMUTER, "Second Nurse").build());

  private static final String RUN = "run";

  private final Map<String, Outbox> senders = new HashMap<>();
  private final Outbox outbox = new Outbox(RUN, WARD);
  private final List<Event> allSent = new ArrayList<>();
  private final Agent agent;
  private List<Event> lastSent = List.of();

  /** An event's recipient and body. */
  record Sent(String recipient, Object body) {}

  private WardScenario(WardBriefed brief) {
    Event briefing = event(Address.BATCH, brief);
    agent = WardAgent.open(briefing, outbox).orElseThrow();
    deliver(briefing);
  }

  static WardScenario briefed(WardBriefed brief) {
    return new WardScenario(brief);
  }

  static WardScenario briefed(ProtocolName protocol) {
    return briefed(brief(protocol.text(), 10));
  }

  /** These come from the transport agent. */
  WardScenario given(SpecificRecord... bodies) {
    Stream.of(bodies).forEach(this::when);
    return this;
  }

  WardScenario givenFrom(String sender, SpecificRecord... bodies) {
    Stream.of(bodies).forEach(body -> whenFrom(sender, body));
    return this;
  }

  WardScenario when(SpecificRecord body) {
    return whenFrom(Address.TRANSPORT, body);
  }

  WardScenario whenFrom(String sender, SpecificRecord body) {
    deliver(event(sender, body));
    return this;
  }

  /** Hands the ward what it last sent to itself, until it sends itself nothing more. */
  WardScenario andItsOwnEvents() {
    for (List<Object> own = bodiesTo(WARD, lastSent);
        !own.isEmpty();
        own = bodiesTo(WARD, lastSent)) {
      own.forEach(body -> whenFrom(WARD, (SpecificRecord) body));
    }
    return this;
  }

  /** The ward answered the last event with exactly these. */
  WardScenario then(Sent... expected) {
    assertThat(lastSent)
        .map(event -> new Sent(event.getRecipient(), event.getBody()))
        .containsExactly(expected);
    return this;
  }

  /** The one body that the ward sent there in answer to the last event. */
  <T> T thenSent(String recipient, Class<T> kind) {
    List<Object> bodies = bodiesTo(recipient, lastSent);
    assertThat(bodies).singleElement().isInstanceOf(kind);
    return kind.cast(bodies.get(0));
  }

  List<Object> everSentTo(String recipient) {
    return bodiesTo(recipient, allSent);
  }

  boolean isDone() {
    return agent.isDone();
  }

  static Sent to(String recipient, SpecificRecord body) {
    return new Sent(recipient, body);
  }

  private static List<Object> bodiesTo(String recipient, List<Event> events) {
    return events.stream()
        .filter(event -> event.getRecipient().equals(recipient))
        .map(Event::getBody)
        .toList();
  }

  private Event event(String sender, SpecificRecord body) {
    return senders
        .computeIfAbsent(sender, address -> new Outbox(RUN, address))
        .send(WARD, null, body);
  }

  private void deliver(Event event) {
    agent.receive(event);
    lastSent = outbox.drain();
    allSent.addAll(lastSent);
  }

  static WardBriefed brief(String protocol, int maxQualityLoss) {
    Demand post =
        Demand.newBuilder().setDay(MONDAY).setShift(SHIFT).setTask(TASK).setPeople(1).build();
    Request wish =
        Request.newBuilder()
            .setPerson(COMMUTER)
            .setDay(MONDAY)
            .setPreference(Preference.LIKE)
            .build();
    Ward ward =
        Ward.newBuilder()
            .setName(NAME)
            .setStaff(STAFF)
            .setDemand(List.of(post))
            .setRequests(List.of(wish))
            .setRules(List.of())
            .setHistory(List.of())
            .setMaxQualityLoss(maxQualityLoss)
            .build();
    Terms terms = Terms.newBuilder().setProtocol(protocol).setSeed(1).setEffort(0.1).build();
    return new WardBriefed(hospital(), terms, ward);
  }

  private static Hospital hospital() {
    Shift shift =
        Shift.newBuilder()
            .setName(SHIFT)
            .setStart(LocalTime.of(7, 0))
            .setEnd(LocalTime.of(15, 0))
            .setTransport(Service.ALWAYS)
            .build();
    Calendar calendar =
        Calendar.newBuilder()
            .setFirstDay(MONDAY)
            .setTimezone("UTC")
            .setWeekend(List.of())
            .setHolidays(List.of())
            .setShifts(List.of(shift))
            .build();
    Fare fallback =
        Fare.newBuilder()
            .setLine(LINE)
            .setVehicle("fallback")
            .setShifts(List.of())
            .setSeats(1)
            .setBaseFare(5_000)
            .setIncludedStops(1)
            .setExtraStopFare(0)
            .setMaxStops(1)
            .build();
    Town town = Town.newBuilder().setName(TOWN).setLine(LINE).setMinutes(20).build();
    return Hospital.newBuilder()
        .setName("test")
        .setCalendar(calendar)
        .setCurrency("EUR")
        .setMinPassengers(3)
        .setPointPrice(100_000)
        .setTowns(List.of(town))
        .setFares(List.of(fallback))
        .build();
  }

  private static Person.Builder person(String id, String name) {
    return Person.newBuilder().setId(id).setName(name).setTasks(List.of(TASK)).setGroups(List.of());
  }
}
