package org.wardline.ward.protocol.changes;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Ask;
import org.wardline.events.ChangeApproved;
import org.wardline.events.ChangeDeclined;
import org.wardline.events.ChangeRequested;
import org.wardline.events.ChangeSuggested;
import org.wardline.events.Event;
import org.wardline.events.Person;
import org.wardline.events.Proposal;
import org.wardline.events.Rebase;
import org.wardline.events.SeatGivenUp;
import org.wardline.events.TableEntry;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.Outbox;
import org.wardline.negotiation.changes.LineEntry;
import org.wardline.rostering.model.Evaluation;
import org.wardline.ward.protocol.WardState;
import org.wardline.ward.roster.Roster;

/**
 * Answers the questions of one turn. Any of the proposals may be kept without the others, so they
 * move different people, and every combination is checked and drafted before the answer goes out.
 */
public final class OpenProposals {
  // Each one more doubles the combinations.
  private static final int MOST_OPEN = 3;

  private final WardState desk;
  private final Outbox outbox;
  private final BitSet promised = new BitSet();
  // The drafts that could stand at the end of the turn, besides the agreed one.
  private final List<Integer> outcomes = new ArrayList<>();
  private int open;

  public OpenProposals(WardState desk, Outbox outbox) {
    this.desk = desk;
    this.outbox = outbox;
  }

  /** Replies to a ChangeRequested or a ChangeSuggested, and to nothing else. */
  public void answer(Event question, Event cause) {
    int iteration = Events.iteration(question);
    if (question.getBody() instanceof ChangeRequested request) {
      outbox.send(question.getSender(), cause, reply(iteration, request.getAsk(), true, cause));
    } else if (question.getBody() instanceof ChangeSuggested hint) {
      outbox.send(question.getSender(), cause, reply(iteration, hint.getAsk(), false, cause));
    }
  }

  private SpecificRecord reply(int iteration, Ask ask, boolean required, Event cause) {
    TableEntry entry = ask.getEntry();
    if (open == MOST_OPEN || promisedRiders(entry) > ask.getMostSeats()) {
      return new ChangeDeclined(iteration, entry, true, null);
    }
    Roster found = ChangeSearch.find(desk, ask, promised).orElse(null);
    if (found == null) {
      return required
          ? new SeatGivenUp(iteration, entry, desk.workDone())
          : new ChangeDeclined(iteration, entry, false, desk.workDone());
    }
    Proposal proposal = propose(found, cause);
    return proposal == null
        ? new ChangeDeclined(iteration, entry, true, desk.workDone())
        : new ChangeApproved(iteration, entry, proposal, desk.workDone());
  }

  private long promisedRiders(TableEntry named) {
    LineEntry entry = LineEntry.of(desk.table().network(), named);
    return promised.stream()
        .filter(person -> desk.agreed().works(person, entry.slot().index()))
        .mapToObj(desk.commutes()::home)
        .filter(home -> home != null && home.line().equals(entry.line()))
        .count();
  }

  /** Null if the roster conflicts with an open proposal. */
  private @Nullable Proposal propose(Roster found, Event cause) {
    BitSet moved = new BitSet();
    IntStream.range(0, desk.commutes().people())
        .filter(person -> !Arrays.equals(found.slots(person), desk.agreed().slots(person)))
        .forEach(moved::set);
    if (moved.intersects(promised)) {
      return null;
    }
    long points = desk.agreed().score() - found.score();
    Map<Integer, Roster> combined = new LinkedHashMap<>();
    for (int outcome : outcomes) {
      Roster both = graft(desk.roster(outcome), found, moved);
      if (!isSound(both, desk.roster(outcome), points)) {
        return null;
      }
      combined.put(outcome, both);
    }
    Proposal alone = desk.propose(found, cause);
    List<Rebase> alongside = new ArrayList<>();
    combined.forEach(
        (from, both) -> alongside.add(new Rebase(from, desk.record(both, from, cause))));
    open++;
    promised.or(moved);
    outcomes.add(alone.getDraft());
    alongside.forEach(rebase -> outcomes.add(rebase.getTo()));
    return new Proposal(alone.getDraft(), alone.getChange(), points, alongside);
  }

  /** The stock, with these people's weeks taken from the other roster. */
  private Roster graft(Roster stock, Roster other, BitSet people) {
    List<Person> staff = desk.brief().getWard().getStaff();
    Set<String> ids = people.stream().mapToObj(it -> staff.get(it).getId()).collect(toSet());
    return desk.problem()
        .roster(
            Stream.concat(
                    stock.duties().stream().filter(duty -> !ids.contains(duty.getPerson())),
                    other.duties().stream().filter(duty -> ids.contains(duty.getPerson())))
                .toList());
  }

  /** Whether it is as legal as the roster before, costs the points as stated, and is in range. */
  private boolean isSound(Roster both, Roster before, long points) {
    return both.evaluation().plus(new Evaluation(0, 0, 0, points)).equals(before.evaluation())
        && desk.range().contains(both);
  }
}
