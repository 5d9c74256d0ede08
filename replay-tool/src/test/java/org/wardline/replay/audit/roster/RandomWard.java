package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.AgencyOffer;
import org.wardline.events.Baseline;
import org.wardline.events.Calendar;
import org.wardline.events.ComingDays;
import org.wardline.events.CountingKind;
import org.wardline.events.CountingPeriod;
import org.wardline.events.Demand;
import org.wardline.events.Duty;
import org.wardline.events.Edit;
import org.wardline.events.Facts;
import org.wardline.events.Hospital;
import org.wardline.events.HoursCarried;
import org.wardline.events.Leave;
import org.wardline.events.LeaveRules;
import org.wardline.events.OtherPlans;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Pin;
import org.wardline.events.Preference;
import org.wardline.events.Repair;
import org.wardline.events.RepairScope;
import org.wardline.events.Request;
import org.wardline.events.Rule;
import org.wardline.events.RuleOverride;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.events.Ward;
import org.wardline.events.Weekday;
import org.wardline.events.WishPoints;
import org.wardline.planning.Samples;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.ward.compile.BuiltInRule;
import org.wardline.ward.compile.RuleForm;
import org.wardline.ward.compile.RuleKinds;

/**
 * A tiny ward with any mix of rules, contracts, history, leave, pins, ranges, points, agencies, a
 * frozen past, other plans, edits and overrides, for 7 to 17 days.
 */
final class RandomWard {
  private static final List<String> IDS = List.of("ann", "bob", "cat");
  private static final List<String> SHIFTS = List.of("Day", "Short", "Night", "Call", "Early");
  private static final List<String> TASKS = List.of("care", "charge");

  final Hospital hospital;
  final Ward ward;

  private final Random random;
  private final LocalDate first;
  private final int length;

  /** Those that it uses, without second parts. */
  private final List<String> shifts;

  /** Demand falls on at most so many shifts. */
  RandomWard(long seed, int posts) {
    random = new Random(seed);
    // These weeks take in a change of clocks, the turn of a month and split weekends.
    first = Samples.SUNDAY.plusDays(random.nextInt(14));
    length = random.nextBoolean() ? 7 : 8 + random.nextInt(10);
    shifts = random.nextBoolean() ? SHIFTS : SHIFTS.subList(0, 3);
    hospital = hospitalFrom(first, length);
    List<Demand> demand =
        Stream.generate(this::demand)
            .flatMap(this::withTier)
            .flatMap(RandomWard::withSecondPart)
            .limit(posts)
            .toList();
    List<Leave> leave = many(random.nextInt(6), () -> new Leave(one(IDS), day()));
    Ward alone =
        Ward.newBuilder()
            .setName("W")
            .setStaff(IDS.stream().map(this::person).toList())
            .setDemand(demand)
            .setRequests(many(4, this::request))
            .setRules(many(1 + random.nextInt(4), this::rule))
            .setHistory(
                withSecondParts(
                    many(
                        random.nextInt(16), () -> new PastShift(one(IDS), pastDay(), one(shifts)))))
            .setHistoryFrom(maybe(pastDay()))
            .setLeave(leave)
            .setPastLeave(many(random.nextInt(5), () -> new Leave(one(IDS), pastDay())))
            .setLeaveRules(
                random.nextInt(3) == 0
                    ? null
                    : new LeaveRules(random.nextBoolean(), random.nextBoolean()))
            .setComing(maybe(leaveOnTheNextDay()))
            .setHoursCarried(
                some(IDS).stream()
                    .map(id -> new HoursCarried(id, random.nextInt(1200) - 600))
                    .toList())
            .setAgencies(
                random.nextInt(3) > 0
                    ? List.of()
                    : List.of(agency("Bank", 700), agency("Agency", 900)))
            .setPins(random.nextInt(3) > 0 ? List.of() : many(2, () -> pin(one(demand))))
            .setWishPoints(maybe(new WishPoints(35, 7, -11, random.nextBoolean())))
            .setBaseline(random.nextInt(3) > 0 ? null : baseline(demand))
            .setMaxQualityLoss(10)
            .build();
    ward =
        Ward.newBuilder(alone)
            .setOtherPlans(maybe(otherPlans(alone)))
            .setFacts(random.nextInt(3) > 0 ? null : facts(alone))
            .build();
  }

  /** The same ward with a baseline and edits, and with overrides if it had any. */
  Ward edited() {
    Baseline baseline =
        requireNonNullElse(
            ward.getBaseline(),
            Baseline.newBuilder(baseline(ward.getDemand())).setFrozenUntil(Instant.EPOCH).build());
    List<Duty> onOwnDays =
        baseline.getDuties().stream().filter(it -> !isTaken(it.getDay())).toList();
    List<Edit> edits =
        many(
            1 + random.nextInt(4),
            () -> edit(random.nextInt(4) > 0 ? one(ward.getDemand()) : demand()));
    return Ward.newBuilder(ward)
        .setBaseline(Baseline.newBuilder(baseline).setDuties(onOwnDays).build())
        .setFacts(
            new Facts(
                Optional.ofNullable(ward.getFacts()).map(Facts::getAbsences).orElse(List.of()),
                edits,
                Optional.ofNullable(ward.getFacts()).map(Facts::getOverrides).orElse(List.of())))
        .build();
  }

  private boolean isTaken(LocalDate day) {
    return ward.getOtherPlans() != null && ward.getOtherPlans().getDays().contains(day);
  }

  static Hospital repairing(Hospital hospital, Ward ward, RepairScope scope) {
    Repair repair =
        Repair.newBuilder()
            .setRun("earlier")
            .setSeal("seal")
            .setFollows(1)
            .setFrom(requireNonNull(ward.getBaseline()).getFrozenUntil())
            .setCutoffs(List.of())
            .setTrips(List.of())
            .setVacated(List.of())
            .setScope(scope)
            .build();
    return Hospital.newBuilder(hospital).setRepair(repair).build();
  }

  /** They may take days at either end of the period, and leave days that no plan covers. */
  private OtherPlans otherPlans(Ward alone) {
    List<LocalDate> told =
        Stream.ofNullable(alone.getBaseline())
            .flatMap(it -> it.getDuties().stream())
            .map(Duty::getDay)
            .toList();
    LocalDate from = first.plusDays(length + one(List.of(-3, -1, 0, 0, 0, 1)));
    List<LocalDate> days =
        Stream.concat(
                first.datesUntil(first.plusDays(one(List.of(0, 0, 0, 2)))),
                from.datesUntil(from.plusDays(7)))
            .filter(day -> !told.contains(day) && random.nextInt(15) > 0)
            .toList();
    List<PastShift> worked =
        days.isEmpty()
            ? List.of()
            : many(random.nextInt(14), () -> new PastShift(one(IDS), one(days), one(shifts)));
    return new OtherPlans(
        days, withSecondParts(worked), some(List.of(first.minusDays(5), first.plusDays(4))));
  }

  private Facts facts(Ward alone) {
    List<String> rules =
        Stream.concat(
                alone.getRules().stream().map(Rule::getKind),
                Stream.of(BuiltInRule.values()).map(BuiltInRule::text))
            .toList();
    List<Duty> duties =
        many(
            random.nextInt(5),
            () -> {
              Demand on = one(alone.getDemand());
              return new Duty(one(IDS), on.getDay(), on.getShift(), on.getTask());
            });
    List<RuleOverride> overrides =
        many(
            12,
            () ->
                new RuleOverride(
                    one(rules),
                    random.nextInt(3) == 0 ? null : one(IDS),
                    List.of(),
                    duties,
                    "Flu"));
    return new Facts(
        some(alone.getLeave()),
        many(random.nextInt(3), () -> edit(one(alone.getDemand()))),
        overrides);
  }

  private Edit edit(Demand on) {
    return new Edit(
        one(IDS), on.getDay(), on.getShift(), random.nextInt(3) > 0, maybe(on.getTask()));
  }

  /**
   * Day lasts 8 hours and Short 4. Night lasts 8, of which 7.5 are paid. Call is on-call from 20:00
   * to 08:00, and pays 2. Early and Again are a duty of twice 4 hours, from 08:00 and 17:00.
   */
  static Hospital hospitalFrom(LocalDate first, int days) {
    List<Shift> shifts = new ArrayList<>(Samples.calendar().getShifts());
    shifts.set(2, Shift.newBuilder(shifts.get(2)).setPaidMinutes(450).build());
    shifts.add(
        Shift.newBuilder(Samples.shift("Call", "20:00", "08:00", Service.NEVER))
            .setOnCall(true)
            .setPaidMinutes(120)
            .build());
    shifts.add(Samples.shift("Early", "08:00", "12:00", Service.NEVER));
    shifts.add(
        Shift.newBuilder(Samples.shift("Again", "17:00", "21:00", Service.NEVER))
            .setSecondPartOf("Early")
            .build());
    Calendar.Builder calendar = Calendar.newBuilder(Samples.calendar()).setShifts(shifts);
    return Hospital.newBuilder(Samples.hospital())
        .setCalendar(calendar.setFirstDay(first).setDays(days == 7 ? null : days).build())
        .build();
  }

  WardRules rulebook() {
    return rulebook(ward);
  }

  WardRules rulebook(Ward changed) {
    return new WardRules(new AuditCalendar(hospital.getCalendar()), changed);
  }

  private Person person(String id) {
    LocalDate joins = day().minusDays(5);
    return Samples.person(id)
        .setFirstDay(random.nextInt(5) > 0 ? null : joins)
        .setLastDay(random.nextInt(5) > 0 ? null : joins.plusDays(random.nextInt(12)))
        .setTargetMinutes(maybe(random.nextInt(1500)))
        .setOpeningBalance(maybe(random.nextInt(2400) - 1200))
        .setLeaveMinutes(maybe(444))
        .setTasks(random.nextInt(3) == 0 ? TASKS : List.of("care"))
        .setGroups(some(List.of("senior")))
        .setMinShifts(maybe(random.nextInt(3)))
        .setMaxShifts(maybe(2 + random.nextInt(6)))
        .build();
  }

  private Demand demand() {
    int people = random.nextInt(5) == 0 ? 2 * random.nextInt(2) : 1;
    String task = random.nextInt(4) == 0 ? "charge" : "care";
    return new Demand(day(), one(shifts), task, people, maybe(people + 1), maybe(13), maybe(3));
  }

  private Stream<Demand> withTier(Demand entry) {
    Demand.Builder tier = Demand.newBuilder(entry).setPeople(1).setMostPeople(maybe(2));
    tier.setUnderWeight(maybe(one(List.of(5, 21)))).setOverWeight(maybe(4));
    return random.nextInt(5) == 0 ? Stream.of(entry, tier.build()) : Stream.of(entry);
  }

  private static Stream<Demand> withSecondPart(Demand entry) {
    return parts(entry.getShift()).map(part -> Demand.newBuilder(entry).setShift(part).build());
  }

  private static List<PastShift> withSecondParts(List<PastShift> worked) {
    return worked.stream()
        .flatMap(
            it ->
                parts(it.getShift()).map(part -> new PastShift(it.getPerson(), it.getDay(), part)))
        .toList();
  }

  static Stream<String> parts(String shift) {
    return shift.equals("Early") ? Stream.of(shift, "Again") : Stream.of(shift);
  }

  /** With no days to look at, the own best roster is the best of the period itself. */
  private ComingDays leaveOnTheNextDay() {
    List<Leave> leave =
        some(IDS).stream().map(id -> new Leave(id, first.plusDays(length))).toList();
    return new ComingDays(0, List.of(), List.of(), leave, List.of());
  }

  private AgencyOffer agency(String name, long price) {
    return new AgencyOffer(name, some(TASKS), some(shifts), maybe(1), price);
  }

  private Request request() {
    return new Request(one(IDS), day(), maybe(one(shifts)), one(List.of(Preference.values())));
  }

  private Rule rule() {
    String kind = one(RuleKinds.names());
    RuleForm form = RuleKinds.form(kind);
    double value =
        switch (form) {
          case HOURS, HOURS_IN_PERIOD, HOURS_AFTER, BALANCE ->
              random.nextInt(kind.equals("min_weekly_rest_hours") ? 300 : 60) / 2.0;
          case SUCCESSION -> 1 + random.nextInt(3);
          case COUNT, COUNT_IN_PERIOD -> random.nextInt(4);
          case MARGIN -> random.nextInt(2);
          case PAIR, COMPANY, PLAIN -> 0;
        };
    List<String> names = List.of("senior", "ann", "bob");
    Rule.Builder rule = Samples.rule(kind, value);
    if (form != RuleForm.BALANCE) {
      rule.setShifts(random.nextBoolean() ? List.of() : some(shifts));
      rule.setWeekdays(random.nextInt(3) > 0 ? List.of() : some(List.of(Weekday.values())));
    }
    if (form == RuleForm.HOURS_AFTER && rule.getShifts().isEmpty()) {
      rule.setShifts(List.of(one(shifts)));
    }
    return rule.setPeriod(form.takesPeriod() ? maybe(countingPeriod()) : null)
        .setWho(random.nextBoolean() ? List.of() : some(names))
        .setWeight(maybe(1 + random.nextInt(20)))
        .setThenShifts(some(shifts))
        .setPartners(some(names))
        .build();
  }

  private CountingPeriod countingPeriod() {
    LocalDate from = day().minusDays(10);
    return one(
        List.of(
            new CountingPeriod(CountingKind.MONTH, null, null, null),
            new CountingPeriod(CountingKind.DATES, from, from.plusDays(random.nextInt(20)), null),
            new CountingPeriod(CountingKind.ROLLING, null, null, 1 + random.nextInt(3))));
  }

  private LocalDate pastDay() {
    return first.minusDays(1L + random.nextInt(one(List.of(3, 3, 20, 100))));
  }

  private Pin pin(Demand on) {
    // One task for every pin, since no file can pin a person to one shift twice.
    return new Pin(one(IDS), on.getDay(), on.getShift(), maybe("care"), maybe(17));
  }

  private Baseline baseline(List<Demand> demand) {
    Supplier<Duty> duty =
        () -> {
          Demand on = one(demand);
          return new Duty(one(IDS), on.getDay(), on.getShift(), "care");
        };
    Instant until = day().atTime(12, 0).toInstant(ZoneOffset.UTC);
    return new Baseline(
        many(demand.size(), duty),
        until,
        random.nextInt(9),
        random.nextInt(30),
        List.of(),
        List.of());
  }

  private LocalDate day() {
    return first.plusDays(random.nextInt(length));
  }

  private <T> @Nullable T maybe(T value) {
    return random.nextBoolean() ? value : null;
  }

  private <T> T one(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private <T> List<T> some(List<T> items) {
    return items.stream().filter(item -> random.nextBoolean()).toList();
  }

  private <T> List<T> many(int count, Supplier<T> item) {
    return Stream.generate(item).limit(count).distinct().toList();
  }
}
