package org.wardline.replay.revisions;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.planning.Samples.DAYS;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wardline.events.BookedSeat;
import org.wardline.events.Direction;
import org.wardline.events.Duty;
import org.wardline.events.Event;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.Leave;
import org.wardline.events.OwnBestFound;
import org.wardline.events.Person;
import org.wardline.events.TripBooked;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.InMemoryNetwork;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.Samples;
import org.wardline.planning.revise.RepairInput;
import org.wardline.planning.revise.RepairRequest;
import org.wardline.planning.revise.RepairRequest.Absence;
import org.wardline.planning.revise.RepairRequest.CallIn;
import org.wardline.planning.revise.Vacancy;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.NamedRide.Passenger;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import org.wardline.replay.Audited;
import org.wardline.replay.Forger;
import org.wardline.replay.audit.Audit;
import org.wardline.replay.rerun.Rerun;

/** Sick calls in the sample hospital, negotiated in memory. */
class RepairTest {
  private static final SettledWeek WEEK = SettledWeek.of(Samples.market());
  private static final LocalDate WEDNESDAY = DAYS.get(3);

  static SettledWeek repair(SettledWeek week, RepairRequest news, Instant from) {
    SettledWeek repaired = SettledWeek.of(Audited.log(new RepairInput(week, news).from(from)));
    assertThat(ReplacementCheck.fault(List.of(week), repaired)).isEmpty();
    return repaired;
  }

  static RepairRequest absent(String ward, String id, LocalDate... days) {
    return new RepairRequest(
        Optional.empty(),
        Stream.of(days).map(day -> new Absence(ward, id, day)).toList(),
        List.of());
  }

  private static Instant at(LocalDate day, String time) {
    return day.atTime(LocalTime.parse(time)).atZone(WEEK.week().zone()).toInstant();
  }

  private static List<String> rides(SettledWeek week, Predicate<NamedRide> chosen) {
    return week.rides().stream()
        .filter(chosen)
        .map(
            it ->
                it.ride()
                    + " "
                    + it.passengers().stream().map(rider -> rider.person().getId()).toList())
        .toList();
  }

  private static List<Duty> dutiesBefore(Instant moment, SettledWeek week) {
    return week.wards().stream()
        .flatMap(ward -> ward.duties().stream())
        .filter(it -> week.week().slot(it.getDay(), it.getShift()).start().isBefore(moment))
        .toList();
  }

  /** A pickup by a hired vehicle, after the week's first day. */
  private static NamedRide taxi() {
    return WEEK.rides().stream()
        .filter(it -> !it.isFallback() && it.trip().getDirection() == Direction.PICKUP)
        .filter(it -> it.trip().getDay().isAfter(DAYS.get(0)))
        .findFirst()
        .orElseThrow();
  }

  private static RepairRequest absent(Passenger passenger) {
    return absent(
        passenger.seat().getWard(), passenger.person().getId(), passenger.seat().getDay());
  }

  @Test
  void aSickCallAtAnyMomentKeepsThePastAndTheOtherWards() {
    Random random = new Random(1);
    for (int trial = 0; trial < 10; trial++) {
      WardWeek ward = WEEK.wards().get(random.nextInt(3));
      Duty duty = ward.duties().get(random.nextInt(ward.duties().size()));
      Instant start = WEEK.week().slot(duty.getDay(), duty.getShift()).start();
      Instant from = start.minus(Duration.ofMinutes(List.of(0, 10, 30, 90, 900).get(trial % 5)));

      SettledWeek repaired =
          repair(WEEK, absent(ward.name(), duty.getPerson(), duty.getDay()), from);

      assertThat(dutiesBefore(from, repaired)).isEqualTo(dutiesBefore(from, WEEK));
      assertThat(rides(repaired, it -> true))
          .containsAll(rides(WEEK, it -> it.ride().getStops().get(0).getAt().isBefore(from)));
      for (int i = 0; i < 3; i++) {
        List<Duty> duties = repaired.wards().get(i).duties();
        if (WEEK.wards().get(i).equals(ward)) {
          assertThat(duties).doesNotContain(duty);
        } else {
          assertThat(duties).isEqualTo(WEEK.wards().get(i).duties());
        }
      }
    }
  }

  @Test
  void noNewsChangesNoRide() {
    SettledWeek repaired = repair(WEEK, absent("A", "n0"), at(WEDNESDAY, "06:45"));

    assertThat(rides(repaired, it -> true)).isEqualTo(rides(WEEK, it -> true));
  }

  @Test
  void aNeighbourCannotTakeASeatInAVehicleThatHasLeft() {
    NamedRide taxi = taxi();
    Passenger sick = taxi.passengers().get(0);
    BookedSeat seat = sick.seat();
    Person neighbour = Samples.person("neighbour").setTown(seat.getTown()).build();
    WeekInput files =
        changed(
            seat.getWard(),
            ward ->
                ward.setStaff(
                    Stream.concat(ward.getStaff().stream(), Stream.of(neighbour)).toList()));
    CallIn call = new CallIn(seat.getWard(), "neighbour", seat.getDay(), seat.getShift());
    Instant from = taxi.trip().getAt().minusSeconds(60);

    SettledWeek repaired =
        repair(
            WEEK,
            new RepairRequest(Optional.of(files), absent(sick).absences(), List.of(call)),
            from);
    SettledWeek again = repair(repaired, absent("A", "n0"), from);

    assertThat(rides(repaired, it -> true)).containsAll(rides(WEEK, taxi::equals));
    assertThat(repaired.rides())
        .filteredOn(it -> it.trip().getDirection() == Direction.PICKUP)
        .filteredOn(it -> it.passengers().stream().anyMatch(p -> p.person().equals(neighbour)))
        .singleElement()
        .matches(NamedRide::isFallback);
    assertThat(rides(again, it -> true)).isEqualTo(rides(repaired, it -> true));
  }

  @Test
  void absencesAddUpEvenOverChangedFilesUntilSomeoneIsCalledIn() {
    Instant from = at(WEDNESDAY, "00:00");
    SettledWeek first = repair(WEEK, absent("A", "n1", WEDNESDAY, DAYS.get(5)), from);
    List<Absence> second = absent("A", "n2", WEDNESDAY).absences();
    List<CallIn> back = List.of(new CallIn("A", "n1", DAYS.get(5), "Day"));

    WardWeek ward =
        repair(first, new RepairRequest(Optional.of(changed("A", it -> it)), second, back), from)
            .wards()
            .get(0);

    assertThat(ward.ward().getLeave())
        .containsExactly(new Leave("n1", WEDNESDAY), new Leave("n2", WEDNESDAY));
    assertThat(ward.duties()).contains(new Duty("n1", DAYS.get(5), "Day", "care"));
    assertThat(new RepairInput(first, absent("A", "n1", WEDNESDAY)).changesNothing()).isTrue();
  }

  @Test
  void thePastOutlivesANewRuleNewFaresAndSomeoneWhoLeft() {
    Instant from = at(WEDNESDAY, "12:00");
    WeekInput stricter =
        changed(
            "A",
            ward ->
                ward.setStaff(
                        ward.getStaff().stream().filter(it -> !it.getId().equals("n1")).toList())
                    .setRequests(List.of())
                    .setRules(List.of(Samples.rule("max_shifts", 1).build())));
    List<Fare> dearer =
        stricter.hospital().getFares().stream()
            .map(it -> Fare.newBuilder(it).setBaseFare(2 * it.getBaseFare()).build())
            .toList();
    WeekInput files =
        new WeekInput(
            Hospital.newBuilder(stricter.hospital()).setFares(dearer).build(), stricter.wards());

    SettledWeek repaired =
        repair(WEEK, new RepairRequest(Optional.of(files), List.of(), List.of()), from);

    Predicate<NamedRide> past = it -> it.trip().getAt().isBefore(from);
    assertThat(rides(repaired, past)).isEqualTo(rides(WEEK, past));
    assertThat(dutiesBefore(from, repaired)).isEqualTo(dutiesBefore(from, WEEK));
    assertThat(repaired.wards().get(0).gaps())
        .isNotEmpty()
        .anyMatch(gap -> gap.getReason().contains("Stopped by max_shifts 1"));
  }

  @Test
  void theRepairIsTheFirstOfTheRankingAtItsPrice() {
    int compared = 0;
    Instant from = at(DAYS.get(0), "00:00");
    for (Duty duty : WEEK.wards().get(0).duties().subList(0, 6)) {
      RepairRequest news = absent("A", duty.getPerson(), duty.getDay());
      List<Vacancy> vacancies =
          Vacancy.in(
              new RepairInput(WEEK, news).from(from).input(), ward -> ward.getName().equals("A"));
      List<Vacancy.Offer> free = vacancies.get(0).free();
      assertThat(vacancies.get(0).stopped())
          .anyMatch(
              it ->
                  it.person().getId().equals(duty.getPerson())
                      && it.obstacle().equals(Optional.of("On leave")));
      if (vacancies.size() > 1 || free.size() < 2) {
        continue;
      }
      List<Long> totals = new ArrayList<>();
      for (Vacancy.Offer offer : free) {
        CallIn call =
            new CallIn("A", offer.standIn().person().getId(), duty.getDay(), duty.getShift());
        totals.add(
            total(
                    repair(
                        WEEK,
                        new RepairRequest(Optional.empty(), news.absences(), List.of(call)),
                        from))
                - offer.total());
      }
      assertThat(totals).containsOnly(total(repair(WEEK, news, from)) - free.get(0).total());
      compared++;
    }
    assertThat(compared).isPositive();
  }

  private static long total(SettledWeek week) {
    return week.settlement().getTransportCost() - 100 * week.wards().get(0).score();
  }

  @Test
  void aRepairRerunsAloneAndShowsNoWardAnothersRides() {
    List<Event> log =
        repair(WEEK, absent(taxi().passengers().get(0)), at(DAYS.get(1), "00:00")).events();

    assertThat(Rerun.of(log).difference()).isEmpty();
    assertThat(SettledWeek.bodies(log, WardBriefed.class))
        .allMatch(it -> requireNonNull(it.getHospital().getRepair()).getTrips().isEmpty());
    assertThat(log)
        .filteredOn(
            it -> !Address.isWard(it.getRecipient()) && !it.getRecipient().equals(Address.RECORDS))
        .noneMatch(it -> it.toString().matches("(?s).*\"n\\d\".*"));
  }

  @Test
  void theAuditCatchesARewrittenPast() {
    SettledWeek repaired = repair(WEEK, absent("A", "n1", DAYS.get(6)), at(DAYS.get(6), "00:00"));
    List<Event> log = repaired.events();

    List<Event> cheaper =
        Forger.forge(
            log,
            TripBooked.class,
            it -> true,
            it -> Forger.with(it, 1L, "body", "rides", 0, "cost"));
    List<Event> retold =
        Forger.forge(
            log,
            OwnBestFound.class,
            it -> true,
            it -> Forger.with(it, List.of(), "body", "duties"));
    List<Event> misquoted =
        Forger.forge(
            log,
            WardBriefed.class,
            it -> true,
            it -> Forger.with(it, "other", "body", "ward", "baseline", "duties", 0, "task"));

    assertThat(Audit.of(cheaper).fault()).get().asString().contains("is not as it was");
    assertThat(Audit.of(retold).fault()).get().asString().contains("has worked already");
    assertThat(ReplacementCheck.fault(List.of(WEEK), SettledWeek.of(misquoted)))
        .get()
        .asString()
        .contains("baselines");
  }

  @Test
  void aWardThatIsSilentLosesNoRideThatHasLeft() {
    Instant from = at(WEDNESDAY, "12:00");
    List<Event> inputs =
        new RepairInput(WEEK, absent("A", "n0")).from(from).events("2027-03-21-r2-silent", 2);

    List<Event> log =
        InMemoryNetwork.run(inputs, Agents.ALL, 1, it -> !it.getSender().equals("ward/B"));

    Predicate<NamedRide> past = it -> it.trip().getAt().isBefore(from);
    assertThat(Audit.of(log).fault()).isEmpty();
    assertThat(rides(SettledWeek.of(log), past)).isEqualTo(rides(WEEK, past));
  }

  private static WeekInput changed(String name, UnaryOperator<Ward.Builder> change) {
    WeekInput files = Samples.submission("market").input();
    return new WeekInput(
        files.hospital(),
        files.wards().stream()
            .map(it -> it.getName().equals(name) ? change.apply(Ward.newBuilder(it)).build() : it)
            .toList());
  }
}
