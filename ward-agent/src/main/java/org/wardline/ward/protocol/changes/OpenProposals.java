package org.wardline.ward.protocol.changes;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.wardline.events.Ask;
import org.wardline.events.ChangeRequested;
import org.wardline.events.ChangeSuggested;
import org.wardline.events.Event;
import org.wardline.events.Person;
import org.wardline.events.Proposal;
import org.wardline.events.Rebase;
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
  // Each further proposal doubles the number of combinations.
  private static final int MOST_OPEN = 3;

  private final WardState wardState;
  private final Outbox outbox;
  private final BitSet movedPeople = new BitSet();
  // The drafts that could stand at the end of the turn, besides the agreed one.
  private final List<Integer> possibleDrafts = new ArrayList<>();
  private int openCount;

  public OpenProposals(WardState wardState, Outbox outbox) {
    this.wardState = wardState;
    this.outbox = outbox;
  }

  /** Replies to a ChangeRequested or a ChangeSuggested, and to nothing else. */
  public void answer(Event question, Event cause) {
    int iteration = Events.iteration(question);
    if (question.getBody() instanceof ChangeRequested request) {
      outbox.send(question.getSender(), cause, reply(iteration, request.getAsk(), true, cause));
    } else if (question.getBody() instanceof ChangeSuggested suggestion) {
      outbox.send(question.getSender(), cause, reply(iteration, suggestion.getAsk(), false, cause));
    }
  }

  private SpecificRecord reply(int iteration, Ask ask, boolean required, Event cause) {
    TableEntry entry = ask.getEntry();
    ChangeAnswers answers = new ChangeAnswers(iteration, entry);
    if (openCount == MOST_OPEN || movedRiders(entry) > ask.getMostSeats()) {
      return answers.conflictWithoutSearch();
    }
    Optional<Roster> found = ChangeSearch.find(wardState, ask, movedPeople);
    long work = wardState.takeUnreportedWork();
    if (found.isEmpty()) {
      return required ? answers.seatGivenUp(work) : answers.declined(work);
    }
    Optional<Proposal> proposal = propose(found.get(), cause);
    return proposal.isPresent() ? answers.approved(proposal.get(), work) : answers.conflict(work);
  }

  private long movedRiders(TableEntry tableEntry) {
    LineEntry entry = LineEntry.of(wardState.network(), tableEntry);
    return movedPeople.stream()
        .filter(person -> wardState.agreed().works(person, entry.slot().index()))
        .mapToObj(wardState.commutes()::home)
        .filter(home -> home != null && home.line().equals(entry.line()))
        .count();
  }

  /** Empty if the roster conflicts with an open proposal. */
  private Optional<Proposal> propose(Roster found, Event cause) {
    BitSet moved = new BitSet();
    IntStream.range(0, wardState.commutes().people())
        .filter(person -> !Arrays.equals(found.slots(person), wardState.agreed().slots(person)))
        .forEach(moved::set);
    if (moved.intersects(movedPeople)) {
      return Optional.empty();
    }
    long points = wardState.agreed().score() - found.score();
    Map<Integer, Roster> combined = new LinkedHashMap<>();
    for (int draft : possibleDrafts) {
      Roster both = withSchedulesOf(wardState.draft(draft), found, moved);
      if (!canCombine(both, wardState.draft(draft), points)) {
        return Optional.empty();
      }
      combined.put(draft, both);
    }
    Proposal alone = wardState.propose(found, cause);
    List<Rebase> alongside = new ArrayList<>();
    combined.forEach(
        (from, both) ->
            alongside.add(
                Rebase.newBuilder()
                    .setFrom(from)
                    .setTo(wardState.addDraft(both, from, cause))
                    .build()));
    openCount++;
    movedPeople.or(moved);
    possibleDrafts.add(alone.getDraft());
    alongside.forEach(rebase -> possibleDrafts.add(rebase.getTo()));
    return Optional.of(Proposal.newBuilder(alone).setAlongside(alongside).build());
  }

  /** The base roster, with these people's schedules taken from the other roster. */
  private Roster withSchedulesOf(Roster base, Roster other, BitSet people) {
    List<Person> staff = wardState.brief().getWard().getStaff();
    Set<String> ids = people.stream().mapToObj(it -> staff.get(it).getId()).collect(toSet());
    return wardState
        .problem()
        .roster(
            Stream.concat(
                    base.duties().stream().filter(duty -> !ids.contains(duty.getPerson())),
                    other.duties().stream().filter(duty -> ids.contains(duty.getPerson())))
                .toList());
  }

  /** Whether it is as legal as the roster before, costs the points as stated, and is in range. */
  private boolean canCombine(Roster both, Roster before, long points) {
    return both.evaluation().plus(new Evaluation(0, 0, 0, points)).equals(before.evaluation())
        && wardState.permittedRange().contains(both);
  }
}
