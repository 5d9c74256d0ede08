package org.wardline.system.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.wardline.events.Duty;
import org.wardline.events.Repair;
import org.wardline.events.Terms;
import org.wardline.log.agent.ProtocolName;
import org.wardline.log.signing.TrustedKeys;
import org.wardline.planning.BadInputException;
import org.wardline.planning.InMemoryLog;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.UseCases;
import org.wardline.planning.revise.RepairRequest;
import org.wardline.planning.run.RunRequest;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.audit.basis.SpanOfDates;
import org.wardline.replay.revisions.LogAuditor;
import org.wardline.replay.span.ChargeBook;
import org.wardline.replay.span.SpanAudit;
import org.wardline.system.calendar.CalendarModel.Fact;
import org.wardline.system.calendar.CalendarModel.Nurse;

/** Plays random commands against the use cases, and tells the model what they reported. */
final class RandomHistory {
  private final UseCases product = new UseCases(new LogAuditor());
  private final CalendarModel model = new CalendarModel();
  private final Random random;
  private final Set<String> seen;
  private final List<String> story = new ArrayList<>();

  /** Adds to {@code seen} each kind of thing that happens. */
  RandomHistory(long seed, Set<String> seen) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.seen = seen;
  }

  void play(int steps) {
    for (int step = 0; step < steps; step++) {
      Runnable command = command();
      switch (random.nextInt(8)) {
        case 0 -> cancelled(command);
        case 1 -> killedBeforeBilling(command);
        case 2 -> raced(command);
        default -> command.run();
      }
      product.log.mend();
      model.assertMatches(product);
    }
    ChargeBook billed = new ChargeBook(product.log.charges(), product.log.totals());
    SpanOfDates all =
        new SpanOfDates(RandomHospital.FIRST_MONDAY, RandomHospital.FIRST_MONDAY.plusWeeks(4));
    assertThat(SpanAudit.of(product.log, () -> billed, all, Optional.empty(), TrustedKeys.NONE))
        .flatExtracting(SpanAudit::faults)
        .isEmpty();
  }

  List<String> story() {
    return story;
  }

  private void cancelled(Runnable command) {
    product.log.killNextRun();
    try {
      command.run();
    } catch (InMemoryLog.Killed killed) {
      note("cancelled", "");
      product.log.bill("Sample");
    }
  }

  private void killedBeforeBilling(Runnable command) {
    product.log.killBeforeNextBill();
    try {
      command.run();
    } catch (InMemoryLog.Killed killed) {
      note("retried", "");
      command.run();
    }
  }

  private void raced(Runnable command) {
    Runnable rival = command();
    product.log.duringNextRun(
        () -> {
          note("raced", "");
          rival.run();
        });
    command.run();
  }

  private Runnable command() {
    if (model.days().isEmpty() || random.nextInt(5) < 2) {
      return run();
    }
    LocalDate day = pick(model.days());
    SettledWeek plan = model.planOn(day);
    String ward = pick(RandomHospital.WARDS);
    List<Duty> duties =
        plan.ward(ward).orElseThrow().duties().stream()
            .filter(it -> it.getDay().equals(day))
            .toList();
    List<Fact> absences = model.facts().stream().filter(it -> it.shift().isEmpty()).toList();
    int kind = random.nextInt(7);
    if (kind == 0 && !absences.isEmpty()) {
      return recovery(pick(absences));
    }
    if (kind <= 1 || duties.isEmpty()) {
      return withdrawal(plan);
    }
    Nurse nurse = new Nurse(ward, pick(duties).getPerson());
    return kind <= 3 ? sickCall(plan, nurse, day) : swap(plan, nurse, day);
  }

  private Runnable run() {
    int offset = random.nextInt(4) == 0 ? random.nextInt(7) : 0;
    LocalDate firstDay = RandomHospital.FIRST_MONDAY.plusWeeks(random.nextInt(3)).plusDays(offset);
    boolean fresh = random.nextInt(8) == 0;
    Terms terms =
        Terms.newBuilder(NightAndMorning.TERMS)
            .setProtocol(random.nextInt(4) == 0 ? pick(ProtocolName.choices()) : "market")
            .build();
    RunRequest request =
        new RunRequest(RandomHospital.week(firstDay, random), true, terms, false, fresh);
    return () ->
        unlessRefused(
            "run",
            () -> {
              SettledWeek plan = audited(product.run(request));
              boolean overlaps =
                  plan.week().days().stream()
                      .anyMatch(
                          day ->
                              model.days().contains(day)
                                  && !model.planOn(day).settlement().getWeek().equals(firstDay));
              note(
                  plan.hospital().getRepair() != null
                      ? "run around a frozen part"
                      : overlaps ? "overlap" : plan.edition() > 1 ? "run again" : "run",
                  plan.run() + (fresh ? " fresh" : ""));
              model.publish(plan, plan.week().days(), List.of(), fact -> false);
            });
  }

  private Runnable sickCall(SettledWeek plan, Nurse nurse, LocalDate day) {
    Fact absence = new Fact(nurse, day, Optional.empty(), false);
    return repair(
        "sick call",
        plan,
        UseCases.absent(nurse.ward(), nurse.id(), day),
        day,
        List.of(absence),
        it -> it.works() && it.nurse().equals(nurse) && it.day().equals(day));
  }

  private Runnable recovery(Fact absence) {
    RepairRequest request =
        UseCases.present(absence.nurse().ward(), absence.nurse().id(), absence.day());
    return repair(
        "recovery",
        model.planOn(absence.day()),
        request,
        absence.day(),
        List.of(),
        absence::equals);
  }

  private Runnable swap(SettledWeek plan, Nurse nurse, LocalDate day) {
    String other =
        pick(RandomHospital.PEOPLE.stream().filter(it -> !it.equals(nurse.id())).toList());
    RepairRequest request =
        UseCases.swap(plan, nurse.ward(), nurse.id(), other, day, Optional.empty());
    List<Fact> edits =
        request.edits().getOrDefault(nurse.ward(), List.of()).stream()
            .map(
                it ->
                    new Fact(
                        new Nurse(nurse.ward(), it.getPerson()),
                        day,
                        Optional.of(it.getShift()),
                        it.getWorks()))
            .toList();
    return repair(
        "edit",
        plan,
        request,
        day,
        edits,
        it -> edits.contains(new Fact(it.nurse(), it.day(), it.shift(), !it.works())));
  }

  /** From the start of its day, or as early as what is frozen allows. */
  private Runnable repair(
      String kind,
      SettledWeek plan,
      RepairRequest request,
      LocalDate day,
      List<Fact> news,
      Predicate<Fact> lifted) {
    Instant frozen =
        Optional.ofNullable(plan.hospital().getRepair()).map(Repair::getFrom).orElse(Instant.EPOCH);
    Instant from = random.nextBoolean() ? frozen : day.atStartOfDay(plan.week().zone()).toInstant();
    if (frozen.isAfter(day.atStartOfDay(plan.week().zone()).toInstant())) {
      return () -> {};
    }
    return () ->
        unlessRefused(
            kind,
            () -> {
              SettledWeek repaired = audited(product.replan(plan, request, from));
              note(kind, plan.run() + " " + news + " from " + from + " gives " + repaired.run());
              model.publish(repaired, model.daysOf(plan), news, lifted);
            });
  }

  private Runnable withdrawal(SettledWeek plan) {
    return () ->
        unlessRefused(
            "withdrawal",
            () -> {
              product.withdraw(plan);
              note("withdrawal", plan.run());
              model.withdraw(plan);
            });
  }

  /** The model is then left as it was, so a refusal that changed something is found. */
  private void unlessRefused(String kind, Runnable command) {
    try {
      command.run();
    } catch (BadInputException refusal) {
      note("refused " + kind, refusal.getMessage());
    }
  }

  private static SettledWeek audited(SettledWeek plan) {
    return new LogAuditor().verified(plan.run(), plan.events());
  }

  private void note(String kind, String detail) {
    seen.add(kind);
    story.add(kind + " " + detail);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
