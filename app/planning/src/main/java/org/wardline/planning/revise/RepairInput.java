package org.wardline.planning.revise;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.wardline.events.AppointmentsPublished;
import org.wardline.events.Loss;
import org.wardline.events.Person;
import org.wardline.events.Terms;
import org.wardline.events.Ward;
import org.wardline.log.agent.Digests;
import org.wardline.log.agent.ProtocolName;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.BadInputException;
import org.wardline.planning.carry.ChangedFiles;
import org.wardline.planning.carry.FrozenPart;
import org.wardline.planning.carry.GivenUp;
import org.wardline.planning.carry.Neighbours;
import org.wardline.planning.carry.Takeover;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.Appointments;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;
import org.wardline.planning.week.Submission;
import org.wardline.ward.roster.WardProblem;

/** Copies all that a repair needs of the settled week into its input, so that it replays alone. */
public final class RepairInput {
  private final StandingPlan mended;
  private final RepairRequest request;
  private final WeekInput amended;
  private final int edition;
  private final List<AppointmentsPublished> appointments;

  /** For a week by itself, between the neighbours that it knew of when it was planned. */
  public RepairInput(SettledWeek settled, RepairRequest request) {
    this(
        new StandingPlan(settled, settled.ownDays()),
        request,
        UnaryOperator.identity(),
        settled.edition() + 1,
        new Appointments(settled).soFar());
  }

  private RepairInput(
      StandingPlan mended,
      RepairRequest request,
      UnaryOperator<WeekInput> placed,
      int edition,
      List<AppointmentsPublished> appointments) {
    request
        .files()
        .flatMap(files -> ChangedFiles.lost(files, mended.plan()))
        .ifPresent(
            lost -> {
              throw new BadInputException(
                  Words.printable(
                      "--hospital: a repair must keep %s. Put that back, or plan the whole week anew with `wardline run`."
                          .formatted(lost)));
            });
    this.mended = mended;
    this.request = request;
    this.amended = placed.apply(new AmendedWeek(mended, request).input());
    this.edition = edition;
    this.appointments = appointments;
  }

  /** For a plan on the days on which it stands, between its neighbours of today. */
  static RepairInput inCalendar(StandingPlan mended, RepairRequest request, Neighbours neighbours) {
    HospitalCalendar calendar = neighbours.calendar();
    Publication publication = calendar.find(mended.plan().run()).orElseThrow();
    request
        .days()
        .filter(day -> !mended.days().contains(day))
        .findFirst()
        .ifPresent(
            day -> {
              throw new BadInputException(
                  calendar
                      .standingOn(day)
                      .map(
                          other ->
                              "On %s, run %s stands in the place of run %s. Replan that one for this day."
                                  .formatted(day, other.run(), publication.run()))
                      .orElse("No plan stands on %s. Plan it with `wardline run`.".formatted(day)));
            });
    UnaryOperator<WeekInput> placed =
        input ->
            neighbours.withOtherPlans(
                neighbours.withPastCorrected(input, publication), mended.days());
    return new RepairInput(
        new StandingPlan(neighbours.plans().updatedPast().appliedTo(mended.plan()), mended.days()),
        request,
        placed,
        Takeover.edition(calendar, mended.plan().week()),
        neighbours.plans().appointmentsOn(calendar, mended.plan().week().days()));
  }

  /** Whether the settled week knew all this already. */
  public boolean changesNothing() {
    return digest(request).equals(digest(RepairRequest.NOTHING));
  }

  /** Repairs the week from a moment. Throws BadInputException if the request cannot be met. */
  public Submission from(Instant moment) {
    request.callIns().forEach(this::requireAllowed);
    WeekInput frozen =
        new FrozenPart(amended.withEachWard(this::withLosses), List.of(mended), moment)
            .added(mended.plan(), request.scope());
    WeekInput input =
        EditCheck.checked(Takeover.replacing(frozen, List.of(mended), edition, List.of()), request);
    Terms terms =
        Terms.newBuilder(mended.plan().opening().getTerms())
            .setProtocol(ProtocolName.REPAIR.text())
            .setOptions(null)
            .build();
    return new Submission(input, terms, List.of(), appointments);
  }

  private String digest(RepairRequest any) {
    WeekInput input = new AmendedWeek(mended, any).input();
    return Digests.of(input.hospital(), input.wards());
  }

  /** Refuses a call-in that could only end as a gap. */
  private void requireAllowed(RepairRequest.CallIn call) {
    Ward ward =
        amended.wards().stream()
            .filter(it -> it.getName().equals(call.ward()))
            .findAny()
            .orElseThrow();
    int person = ward.getStaff().stream().map(Person::getId).toList().indexOf(call.person());
    int slot = mended.plan().week().slot(call.day(), call.shift()).index();
    if (!WardProblem.of(amended.hospital(), ward).model().mayWork(person, slot)) {
      throw new BadInputException(
          Words.printable(
              "--call-in: %s has refused %s %s, is on leave, or has no task on it. Change the ward's files, and add --hospital DIR."
                  .formatted(
                      call.person(),
                      Words.day(call.day()),
                      mended.plan().week().label(call.shift()))));
    }
  }

  /** A repair starts from a new own best roster, and must not forget what the week has cost. */
  private Ward withLosses(Ward ward) {
    List<Loss> losses = new ArrayList<>(ward.getLosses());
    SettledWeek plan = mended.plan();
    for (GivenUp givenUp :
        plan.ward(ward.getName()).map(it -> GivenUp.in(plan.hospital(), it)).orElse(List.of())) {
      if (givenUp.points() > 0) {
        losses.add(new Loss(givenUp.person().getId(), givenUp.week(), givenUp.points()));
      }
    }
    return Ward.newBuilder(ward).setLosses(losses).build();
  }
}
