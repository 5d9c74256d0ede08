package org.wardline.system.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.wardline.events.Event;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Mailbox;
import org.wardline.log.agent.RunCollector;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.planning.calendar.Candidate;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.transport.billing.BillChange;
import org.wardline.transport.billing.Biller;

/**
 * One seeded scheduler that delays, reorders and repeats events, and restarts, stalls and silences
 * agents.
 */
final class HostileNetwork {
  private static final double REPEAT_CHANCE = 0.15;
  private static final int RESTARTS = 3;
  private static final int MOST_DELIVERIES = 1_000_000;

  private final Random random;
  private final List<Event> inFlight = new ArrayList<>();
  private final RunCollector log = new RunCollector();
  private final Map<String, Mailbox> mailboxes = new HashMap<>();
  private final Map<String, List<Event>> inboxes = new HashMap<>();
  private final Map<String, Integer> eventsUntilSilent = new HashMap<>();
  private final List<Event> toBilling = new ArrayList<>();

  private final List<Event> heldBack = new ArrayList<>();
  private Predicate<Event> stalled = event -> false;
  private int deadlinesUntilWaking;

  HostileNetwork(long seed) {
    random = new Random(seed);
  }

  /** The ward's process dies for good, perhaps between two events of one answer. */
  void silence(String ward, int afterEvents) {
    eventsUntilSilent.put(Address.ward(ward), afterEvents);
  }

  /** These events are held back, and then race the last of so many deadlines. */
  void stall(Predicate<Event> events, int deadlines) {
    stalled = events;
    deadlinesUntilWaking = deadlines;
  }

  /** Returns the sealed log. Restarts are spread over about this many deliveries. */
  List<Event> run(List<Event> inputs, int usualLength) {
    inputs.forEach(this::send);
    for (int delivered = 0; !inFlight.isEmpty() || !log.isComplete(); delivered++) {
      assertThat(delivered).as("the run ends").isLessThan(MOST_DELIVERIES);
      if (inFlight.isEmpty()) {
        Event deadline = log.deadline().orElseThrow();
        assertThat(log.has(deadline)).as("a deadline was ignored").isFalse();
        send(deadline);
        if (--deadlinesUntilWaking == 0) {
          heldBack.forEach(this::send);
        }
      }
      Event event = nextToArrive();
      if (random.nextInt(usualLength) < RESTARTS && Address.isAgent(event.getRecipient())) {
        restart(event);
      }
      deliver(event);
    }
    return log.events();
  }

  /** What publishing the run bills, from its events as they reached billing. */
  List<BillChange> bills() {
    SettledWeek week = SettledWeek.of(log.events());

    HospitalCalendar calendar =
        new HospitalCalendar(week.hospital().getName(), List.of(), List.of())
            .after(new Candidate.New(week, week.week().days(), "", true).publication());
    return new Biller(run -> toBilling).changes(calendar, List.of(), List.of());
  }

  private Event nextToArrive() {
    int last = inFlight.size() - 1;
    Collections.swap(inFlight, random.nextInt(last + 1), last);
    return random.nextDouble() < REPEAT_CHANCE ? inFlight.get(last) : inFlight.remove(last);
  }

  private void deliver(Event event) {
    String recipient = event.getRecipient();
    if (recipient.equals(Address.BILLING)) {
      toBilling.add(event);
    } else if (Address.isAgent(recipient)) {
      inboxes.computeIfAbsent(recipient, unused -> new ArrayList<>()).add(event);
      mailboxes
          .computeIfAbsent(recipient, unused -> mailboxFor(event))
          .deliver(event)
          .forEach(this::send);
    }
  }

  /**
   * As on Kafka: the agent reads its inbox again, and repeats what it said since its last commit.
   */
  private void restart(Event next) {
    Mailbox rebuilt = mailboxFor(next);
    List<Event> inbox = inboxes.getOrDefault(next.getRecipient(), List.of());
    int committed = random.nextInt(inbox.size() + 1);
    for (int offset = 0; offset < inbox.size(); offset++) {
      List<Event> answers = rebuilt.deliver(inbox.get(offset));
      if (offset >= committed) {
        answers.forEach(this::send);
      }
    }
    mailboxes.put(next.getRecipient(), rebuilt);
  }

  private static Mailbox mailboxFor(Event event) {
    return new Mailbox(event.getRun(), event.getRecipient(), Agents.ALL);
  }

  private void send(Event event) {
    if (deadlinesUntilWaking > 0 && stalled.test(event)) {
      heldBack.add(event);
    } else if (event.getSequence()
        < eventsUntilSilent.getOrDefault(event.getSender(), Integer.MAX_VALUE)) {
      log.add(event);
      inFlight.add(event);
    }
  }
}
