package org.wardline.ward.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.events.AgencyOffer;
import org.wardline.events.AgencyShift;
import org.wardline.events.Calendar;
import org.wardline.events.ComingDays;
import org.wardline.events.CountingKind;
import org.wardline.events.CountingPeriod;
import org.wardline.events.Demand;
import org.wardline.events.Duty;
import org.wardline.events.Gap;
import org.wardline.events.GiraSettings;
import org.wardline.events.Hospital;
import org.wardline.events.Leave;
import org.wardline.events.Loss;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Pin;
import org.wardline.events.Preference;
import org.wardline.events.Proof;
import org.wardline.events.Request;
import org.wardline.events.Rule;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.events.Ward;
import org.wardline.rostering.model.Evaluation;

class WardProblemTest {
  /** Clocks in Berlin go forward in the night before day 1. */
  private static final LocalDate FIRST = LocalDate.of(2027, 3, 27);

  private final List<Person> staff = new ArrayList<>();
  private final List<Demand> demand = new ArrayList<>();
  private final List<Request> requests = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<PastShift> history = new ArrayList<>();
  private final List<Leave> leave = new ArrayList<>();
  private final List<Pin> pins = new ArrayList<>();
  private final List<Loss> losses = new ArrayList<>();
  private final List<AgencyOffer> agencies = new ArrayList<>();
  private int lookAhead;
  private GiraSettings gira;
  private int maxQualityLoss = 10;
  private int maxPersonLoss = 1000;

  @Test
  void grantsWishesAndMatchesTasksToThoseWhoCanDoThem() {
    person("ann", 0, "general", "charge");
    person("bob", 0, "general");
    person("cat", 0, "general");
    need(2, "Early", "general");
    need(2, "Early", "charge");
    wish("bob", 2, null, Preference.DISLIKE);
    wish("bob", 2, "Early", Preference.ASK);
    wish("cat", 2, null, Preference.LIKE);
    WardProblem problem = problem();

    Roster best = problem.ownBest(1, 1);

    assertThat(best.score()).isEqualTo(100);
    assertThat(best.duties())
        .extracting(Duty::getPerson, Duty::getTask)
        .containsExactly(tuple("bob", "general"), tuple("ann", "charge"));
    assertThat(problem.roster(best.duties())).isEqualTo(best);
    assertThat(problem.gaps(best)).isEmpty();
  }

  @Test
  void onePersonWorksTwoShiftsOfADayUnlessTheyOverlap() {
    person("ann", 0, "general");
    need(2, "Early", "general");
    need(2, "Late", "general");
    need(3, "Early", "general");
    need(3, "Middle", "general");

    Roster best = problem().ownBest(1, 1);

    assertThat(best.duties()).extracting(Duty::getDay).containsExactly(day(2), day(2), day(3));
  }

  @Test
  void restIsRealTimeAndStartsFromHistory() {
    person("ann", 0, "general");
    rule("min_rest_hours", 8);
    for (int day : new int[] {0, 3}) {
      need(day, "Late", "general");
      need(day + 1, "Early", "general");
    }
    assertThat(problem().ownBest(1, 1).evaluation().uncovered()).isOne();

    rules.clear();
    rule("min_rest_hours", 9);
    demand.clear();
    need(0, "Early", "general");
    history.add(PastShift.newBuilder().setPerson("ann").setDay(day(-1)).setShift("Late").build());
    assertThat(problem().ownBest(1, 1).duties()).isEmpty();
  }

  @Test
  void coversPlacesBeforeMinimumsAndMinimumsBeforeWishes() {
    person("ann", 0, "general", "charge");
    person("bob", 3, "general");
    rule("max_shifts", 2);
    need(0, "Early", "general");
    need(2, "Early", "general");
    need(4, "Early", "charge");
    need(6, "Early", "lifting");
    wish("ann", 0, null, Preference.ASK);
    WardProblem problem = problem();

    Roster best = problem.ownBest(1, 1);

    assertThat(best.duties()).extracting(Duty::getPerson).containsExactly("bob", "bob", "ann");
    assertThat(problem.gaps(best))
        .extracting(Gap::getTask, Gap::getPerson, Gap::getMissing)
        .containsExactly(tuple("lifting", null, 1), tuple(null, "bob", 1));
  }

  @Test
  void missingPeopleAreChargedToTheCheapestEntryFirst() {
    person("ann", 0, "general");
    person("bob", 0, "general");
    for (int weight : new int[] {3, 40}) {
      demand.add(new Demand(day(0), "Early", "general", 1, null, weight, null));
    }
    need(0, "Early", "general");
    wish("ann", 0, null, Preference.DISLIKE);
    wish("bob", 0, null, Preference.DISLIKE);

    assertThat(problem().ownBest(1, 1).evaluation()).isEqualTo(new Evaluation(0, 0, 0, -23));
    assertThat(problem().roster(List.of()).evaluation()).isEqualTo(new Evaluation(0, 1, 0, -43));
  }

  @Test
  void hiresOnlyWhatItsOwnPeopleCannotFillAndTheOffersAllow() {
    person("ann", 0, "general");
    IntStream.range(0, 5).forEach(place -> need(0, "Early", "general"));
    need(2, "Early", "general");
    wish("ann", 2, null, Preference.DISLIKE);
    agencies.add(new AgencyOffer("Bank", List.of(), List.of(), 1, 100L));
    agencies.add(new AgencyOffer("Lates", List.of(), List.of("Late"), null, 150L));
    agencies.add(new AgencyOffer("Agency", List.of("general"), List.of(), 2, 200L));

    assertThat(problem().ownBest(1, 1).agencyShifts())
        .containsExactly(
            new AgencyShift(day(0), "Early", "general", "Bank", 1, 100L),
            new AgencyShift(day(0), "Early", "general", "Agency", 2, 400L));
    assertThat(gaps())
        .extracting(Gap::getMissing, Gap::getProof)
        .containsExactly(tuple(1, Proof.THIS_GAP));
  }

  @Test
  void aGapSaysWhatStopsEachPersonAndThatItCannotBeAvoided() {
    Stream.of("ann", "bob", "cat").forEach(id -> person(id, 0, "general"));
    person("dan", 0, "charge");
    rule("min_rest_hours", 11);
    need(0, "Early", "general");
    wish("ann", 0, null, Preference.REFUSE);
    leave.add(new Leave("bob", day(0)));
    history.add(new PastShift("cat", day(-1), "Late"));

    assertThat(gaps())
        .extracting(Gap::getProof, Gap::getReason)
        .containsExactly(
            tuple(
                Proof.THIS_GAP,
                "Nobody else with the task general is free. Refused: ann. On leave: bob. Stopped by"
                    + " min_rest_hours 11: cat. It is unavoidable: every legal roster has this gap."));
  }

  @Test
  void aGapThatCouldFallElsewhereIsProvenOnlyInTotal() {
    person("ann", 0, "general");
    rule("max_shifts", 1);
    need(0, "Early", "general");
    need(2, "Early", "general");
    assertThat(gaps()).extracting(Gap::getProof).containsExactly(Proof.TOTAL);

    WardProblem problem = problem();
    assertThat(problem.gaps(problem.roster(List.of())))
        .hasSize(2)
        .allMatch(gap -> gap.getProof() == null && gap.getReason().contains("Free: ann"));
  }

  @Test
  void aMinimumThatACeilingRulesOutIsProven() {
    person("ann", 3, "general");
    rule("max_consecutive", 2);
    IntStream.range(0, 3).forEach(day -> need(day, "Early", "general"));
    wish("ann", 2, null, Preference.DISLIKE);

    assertThat(gaps())
        .filteredOn(gap -> gap.getPerson() != null)
        .extracting(Gap::getReason)
        .containsExactly(
            "Short of min_shifts 3. Stopped by max_consecutive 2: 2027-03-29 Early."
                + " It is unavoidable: every legal roster has this gap.");
  }

  @Test
  void pinsThatCannotAllHoldEndInGaps() {
    person("ann", 0, "general");
    person("bob", 0, "general");
    rule("max_shifts", 1);
    need(0, "Early", "general");
    need(2, "Early", "general");
    pins.add(new Pin("ann", day(0), "Early", null, null));
    pins.add(new Pin("ann", day(2), "Early", null, null));
    wish("ann", 0, null, Preference.LIKE);

    assertThat(gaps())
        .extracting(Gap::getPerson, Gap::getDay, Gap::getReason)
        .containsExactly(
            tuple(
                "ann",
                day(2),
                "The pin is not kept. Stopped by max_shifts 1: ann."
                    + " It is unavoidable in total: closing it would open another gap."));
  }

  @Test
  void nobodyGivesUpMoreThanFourWeeksLeaveOfTheirCap() {
    person("ann", 0, "general");
    person("bob", 0, "general");
    need(2, "Early", "general");
    wish("ann", 2, null, Preference.LIKE);
    maxPersonLoss = 15;
    losses.add(new Loss("ann", day(-28), 100L));
    losses.add(new Loss("ann", day(-21), 5L));
    assertThat(scoreWhenAnnsSeatIsDear()).isZero();

    losses.add(new Loss("ann", day(-7), 1L));
    assertThat(scoreWhenAnnsSeatIsDear()).isEqualTo(10);
  }

  private long scoreWhenAnnsSeatIsDear() {
    WardProblem problem = problem();
    Roster best = problem.ownBest(1, 1);
    return problem.respond(best, problem.rangeBelow(best), new AnnsSeat(99), 1, 0, 2000, 1).score();
  }

  private List<Gap> gaps() {
    WardProblem problem = problem();
    return problem.gaps(problem.ownBest(1, 1));
  }

  @Test
  void respondsToAPriceOnlyIfItPaysAndStaysInRange() {
    person("ann", 0, "general");
    person("bob", 0, "general");
    need(2, "Early", "general");
    wish("ann", 2, null, Preference.LIKE);
    WardProblem problem = problem();
    Roster best = problem.ownBest(1, 1);

    PermittedRange wide = problem.rangeBelow(best);
    maxQualityLoss = 4;
    PermittedRange narrow = problem().rangeBelow(best);

    assertThat(problem.respond(best, wide, new AnnsSeat(25), 2, 0, 2000, 1).score()).isZero();
    assertThat(problem.respond(best, wide, new AnnsSeat(15), 2, 0, 2000, 1)).isEqualTo(best);
    assertThat(problem.respond(best, narrow, new AnnsSeat(25), 2, 0, 2000, 1)).isEqualTo(best);
  }

  /** Whoever works the period's last Late cannot work the Early after it. */
  private void lateThenEarly() {
    lookAhead = 7;
    rule("min_rest_hours", 11);
    need(6, "Late", "general");
    need(7, "Early", "general");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aComingPinWinsOverWishesAndOverAnyPriceOfSeats(boolean withGira) {
    gira = withGira ? new GiraSettings(10, 10, 2.0) : null;
    person("ann", 0, "general");
    person("bob", 0, "general");
    lateThenEarly();
    pins.add(new Pin("bob", day(7), "Early", null, null));
    wish("bob", 6, null, Preference.ASK);
    wish("ann", 6, null, Preference.DISLIKE);
    WardProblem problem = problem();

    Roster best = problem.ownBest(1, 1);

    assertThat(best.duties()).extracting(Duty::getPerson).containsExactly("ann");
    assertThat(best.score()).isEqualTo(-10);
    assertThat(problem.respond(best, problem.rangeBelow(best), new AnnsSeat(1e6), 1, 0, 2000, 1))
        .isEqualTo(best);
    lookAhead = 0;
    assertThat(problem().ownBest(1, 1).score()).isEqualTo(100);
  }

  @Test
  void keepsFreeTheOnlyPersonWhoIsNotOnLeaveNextWeek() {
    person("ann", 0, "general");
    person("bob", 0, "general");
    lateThenEarly();
    leave.add(new Leave("ann", day(7)));
    wish("bob", 6, null, Preference.ASK);
    WardProblem problem = problem();

    Roster best = problem.ownBest(1, 1);

    assertThat(best.duties()).extracting(Duty::getPerson).containsExactly("ann");
    assertThat(problem.respond(best, problem.rangeBelow(best), new AnnsSeat(50), 1, 0, 2000, 1))
        .isEqualTo(best);
  }

  @Test
  void aSeatMayMoveIfOthersCanWorkTheComingDays() {
    Stream.of("ann", "bob", "cat", "dan", "eve").forEach(id -> person(id, 0, "general"));
    lateThenEarly();
    wish("ann", 6, null, Preference.LIKE);
    WardProblem problem = problem();
    Roster best = problem.ownBest(1, 1);

    assertThat(best.score()).isEqualTo(10);
    assertThat(
            problem
                .respond(best, problem.rangeBelow(best), new AnnsSeat(12), 1, 0, 2000, 1)
                .score())
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theComingDaysCostThePeriodNoGapAndNoHiredPlace(boolean canHire) {
    person("ann", 0, "general");
    lateThenEarly();
    pins.add(new Pin("ann", day(7), "Early", null, null));
    if (canHire) {
      agencies.add(new AgencyOffer("Bank", List.of(), List.of(), null, 100L));
    }

    assertThat(problem().ownBest(1, 1).evaluation()).isEqualTo(Evaluation.ZERO);
  }

  @ParameterizedTest
  @CsvSource({"max_shifts, LIKE", "min_shifts, DISLIKE"})
  void aCountingPeriodThatEndsAfterTheComingDaysIsPaced(String kind, Preference wish) {
    lookAhead = 7;
    person("ann", 0, "general");
    for (int day = 0; day < 14; day++) {
      demand.add(new Demand(day(day), "Early", "general", 0, 1, null, null));
      wish("ann", day, null, wish);
    }
    IntStream.range(7, 14).forEach(day -> leave.add(new Leave("ann", day(day))));
    rule(kind, 18);
    rules.set(
        0,
        Rule.newBuilder(rules.get(0))
            .setWeight(30)
            .setShifts(List.of("Early"))
            .setPeriod(new CountingPeriod(CountingKind.DATES, day(0), day(69), null))
            .build());

    // She is there for nine of the ten weeks. Leave lowers only the minimum, to 16.
    assertThat(problem().ownBest(1, 1).duties()).hasSize(2);
  }

  private record AnnsSeat(double price) implements SeatPrices {
    @Override
    public boolean commutes(int person) {
      return person == 0;
    }

    @Override
    public double board(int person, int slot) {
      return price;
    }

    @Override
    public double leave(int person, int slot) {
      return -price;
    }
  }

  private static LocalDate day(int day) {
    return FIRST.plusDays(day);
  }

  private void person(String id, int minShifts, String... tasks) {
    staff.add(
        Person.newBuilder()
            .setId(id)
            .setName(id)
            .setTasks(List.of(tasks))
            .setGroups(List.of())
            .setMinShifts(minShifts)
            .build());
  }

  private void need(int day, String shift, String task) {
    demand.add(
        Demand.newBuilder().setDay(day(day)).setShift(shift).setTask(task).setPeople(1).build());
  }

  private void wish(String id, int day, String shift, Preference preference) {
    requests.add(
        Request.newBuilder()
            .setPerson(id)
            .setDay(day(day))
            .setShift(shift)
            .setPreference(preference)
            .build());
  }

  private void rule(String kind, double value) {
    rules.add(
        Rule.newBuilder()
            .setKind(kind)
            .setWho(List.of())
            .setShifts(List.of())
            .setWeekdays(List.of())
            .setDates(List.of())
            .setValue(value)
            .build());
  }

  private static Shift shift(String name, int start, int end) {
    return Shift.newBuilder()
        .setName(name)
        .setStart(LocalTime.of(start, 0))
        .setEnd(LocalTime.of(end, 0))
        .setTransport(Service.ALWAYS)
        .build();
  }

  private static <T> List<T> part(List<T> all, Function<T, LocalDate> date, boolean coming) {
    return all.stream().filter(it -> date.apply(it).isAfter(day(6)) == coming).toList();
  }

  private WardProblem problem() {
    Calendar calendar =
        Calendar.newBuilder()
            .setFirstDay(FIRST)
            .setTimezone("Europe/Berlin")
            .setWeekend(List.of())
            .setHolidays(List.of())
            .setShifts(
                List.of(shift("Early", 7, 15), shift("Middle", 11, 19), shift("Late", 15, 23)))
            .build();
    Hospital hospital =
        Hospital.newBuilder()
            .setName("test")
            .setCalendar(calendar)
            .setCurrency("EUR")
            .setMinPassengers(1)
            .setPointPrice(1)
            .setTowns(List.of())
            .setFares(List.of())
            .build();
    Ward ward =
        Ward.newBuilder()
            .setName("test")
            .setStaff(staff)
            .setDemand(part(demand, Demand::getDay, false))
            .setRequests(part(requests, Request::getDay, false))
            .setGira(gira)
            .setComing(
                new ComingDays(
                    lookAhead,
                    part(demand, Demand::getDay, true),
                    part(requests, Request::getDay, true),
                    part(leave, Leave::getDay, true),
                    part(pins, Pin::getDay, true)))
            .setRules(rules)
            .setHistory(history)
            .setLeave(part(leave, Leave::getDay, false))
            .setPins(part(pins, Pin::getDay, false))
            .setAgencies(agencies)
            .setLosses(losses)
            .setMaxPersonLoss(maxPersonLoss)
            .setMaxQualityLoss(maxQualityLoss)
            .build();
    return WardProblem.of(hospital, ward);
  }
}
