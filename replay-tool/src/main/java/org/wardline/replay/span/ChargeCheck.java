package org.wardline.replay.span;

import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.wardline.billing.RideCharge;
import org.wardline.billing.Subtotal;
import org.wardline.billing.WeekTotals;
import org.wardline.events.Direction;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.planning.text.Words;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.SpanOfDates;

/** Holds one hospital's charges to the rides of the plans that stand. */
record ChargeCheck(
    HospitalCalendar calendar, SpanOfDates span, AuditedPlans plans, ChargeBook book) {
  static final String BILL_AGAIN =
      "Repeat the hospital's last command, or start `wardline agent billing`, and billing writes what is missing.";

  /** A ride lies no further than this from its shift's date, in any time zone. */
  private static final int DAYS_FROM_SHIFT = 2;

  private static final int RIDES_NAMED = 3;

  List<String> faults() {
    List<String> faults = new ArrayList<>(doubleCharges());
    Map<ChargedRide, Integer> excess = excess();
    faults.addAll(byWeek(excess, times -> times < 0, "lacks the charge for %s"));
    faults.addAll(
        byWeek(excess, times -> times > 0, "is charged for %s that it should not pay for"));
    weeks().stream().flatMap(week -> totalsFault(week).stream()).forEach(faults::add);
    return faults;
  }

  private List<String> doubleCharges() {
    List<String> faults = new ArrayList<>();
    calendar
        .chargedTwice()
        .forEach(
            (plan, lost) -> {
              List<LocalDate> days = lost.stream().filter(span::contains).toList();
              if (!days.isEmpty()) {
                faults.add(
                    ("Both run %s and the later %s are charged for %s. To pay only for the later, use `wardline calendar --reverse-double-charges`."
                            + " If the later was a mistake, use `wardline withdraw RUN`.")
                        .formatted(
                            plan.run(),
                            calendar.standingOn(days).keySet().stream()
                                .map(it -> "run " + it.run())
                                .collect(joining(" and ")),
                            Words.dates(days)));
              }
            });
    return faults;
  }

  /** For each ride of the span, how many times more it is charged than it should be. */
  private Map<ChargedRide, Integer> excess() {
    Map<ChargedRide, Integer> excess = new LinkedHashMap<>();
    Map<ChargedRide, LocalDate> dates = new HashMap<>();
    Set<List<LocalDate>> unknown = new HashSet<>();
    // A double charge is a fault of its own, and its rides are not named again.
    for (var billed :
        List.of(
            calendar.standingOn(span.widened(DAYS_FROM_SHIFT).days()), calendar.chargedTwice())) {
      billed.forEach(
          (plan, days) -> {
            if (span.widened(DAYS_FROM_SHIFT).meets(days)) {
              plans
                  .find(plan.run())
                  .ifPresentOrElse(
                      log ->
                          log.rides().stream()
                              .filter(it -> days.contains(it.trip().getDay()))
                              .forEach(
                                  it -> {
                                    excess.merge(ChargedRide.of(it, log), -1, Integer::sum);
                                    dates.put(ChargedRide.of(it, log), it.trip().getDay());
                                  }),
                      () -> days.forEach(day -> unknown.add(List.of(plan.week(), day))));
            }
          });
    }
    List<RideCharge> near =
        book.charges().stream()
            .filter(
                it ->
                    span.widened(DAYS_FROM_SHIFT)
                        .contains(LocalDate.ofInstant(it.getAt(), ZoneOffset.UTC)))
            .toList();
    near.forEach(it -> excess.merge(ChargedRide.of(it), ChargedRide.sign(it), Integer::sum));
    excess.values().removeIf(times -> times == 0);
    near.stream()
        .filter(it -> excess.containsKey(ChargedRide.of(it)))
        .forEach(it -> dates.computeIfAbsent(ChargedRide.of(it), unbooked -> shiftDate(it)));
    excess
        .keySet()
        .removeIf(
            ride -> {
              LocalDate day = requireNonNull(dates.get(ride));
              return !span.contains(day) || unknown.contains(List.of(ride.week(), day));
            });
    return excess;
  }

  /** A charge has only its moment, and the return after a night belongs to the day before. */
  private LocalDate shiftDate(RideCharge charge) {
    Direction direction =
        charge.getDirection().equals("pickup") ? Direction.PICKUP : Direction.RETURN;
    return plans.find(charge.getRun()).stream()
        .flatMap(
            it ->
                new AuditCalendar(it.hospital().getCalendar())
                    .slotsSharingTrip(direction, charge.getAt()).stream())
        .map(AuditSlot::day)
        .findFirst()
        .orElseGet(() -> nearestInItsPeriod(charge));
  }

  /** The best guess without the run's log. */
  private LocalDate nearestInItsPeriod(RideCharge charge) {
    LocalDate day = LocalDate.ofInstant(charge.getAt(), ZoneOffset.UTC);
    SpanOfDates period = period(charge.getWeek());
    if (period.contains(day) || !period.widened(DAYS_FROM_SHIFT).contains(day)) {
      return day;
    }
    return day.isBefore(period.from()) ? period.from() : period.to();
  }

  private static List<String> byWeek(
      Map<ChargedRide, Integer> excess, IntPredicate wanted, String what) {
    Map<LocalDate, List<String>> ids = new TreeMap<>();
    excess.forEach(
        (ride, times) -> {
          if (wanted.test(times)) {
            ids.computeIfAbsent(ride.week(), unseen -> new ArrayList<>()).add(ride.id());
          }
        });
    return ids.entrySet().stream()
        .map(
            week ->
                "The week from %s %s: %s%s. %s"
                    .formatted(
                        week.getKey(),
                        what.replace("%s", Words.count(week.getValue().size(), "ride")),
                        week.getValue().stream().limit(RIDES_NAMED).collect(joining(", ")),
                        week.getValue().size() > RIDES_NAMED ? " and others" : "",
                        BILL_AGAIN
                            + " If the fault stays, plan those days again with `wardline run`."))
        .toList();
  }

  /** The first days of the weeks that have a plan or a record, and a date in the span. */
  private List<LocalDate> weeks() {
    return Stream.of(
            calendar.standingOn(span.days()).keySet().stream().map(Publication::week),
            book.charges().stream().map(RideCharge::getWeek),
            book.totals().stream().map(WeekTotals::getWeek))
        .flatMap(identity())
        .distinct()
        .filter(first -> span.meets(period(first).days()))
        .sorted()
        .toList();
  }

  private Optional<String> totalsFault(LocalDate week) {
    Optional<WeekTotals> current =
        book.totals().stream()
            .filter(it -> it.getWeek().equals(week))
            .reduce((one, next) -> next.getRevision() < one.getRevision() ? one : next);
    if (current.isEmpty()) {
      return Optional.of("The week from %s has no totals. %s".formatted(week, BILL_AGAIN));
    }
    List<RideCharge> charges =
        book.charges().stream().filter(it -> it.getWeek().equals(week)).toList();
    WeekTotals totals = current.get();
    long sum = charges.stream().mapToLong(RideCharge::getAmount).sum();
    if (sum != totals.getAmount()) {
      return Optional.of(
          "The charges of the week from %s add up to %s, but its totals say %s. %s"
              .formatted(
                  week,
                  Words.money(sum, totals.getCurrency()),
                  Words.money(totals.getAmount(), totals.getCurrency()),
                  BILL_AGAIN));
    }
    Stream<Subtotal> lines = charges.stream().map(it -> new Subtotal(it.getLine(), it.getAmount()));
    Stream<Subtotal> wards =
        charges.stream()
            .flatMap(it -> it.getShares().stream())
            .map(it -> new Subtotal(it.getWard(), it.getAmount()));
    return sums(lines).equals(sums(totals.getLines().stream()))
            && sums(wards).equals(sums(totals.getWards().stream()))
        ? Optional.empty()
        : Optional.of(
            "The charges of the week from %s do not add up to its totals by line and by ward. %s"
                .formatted(week, BILL_AGAIN));
  }

  private static Map<String, Long> sums(Stream<Subtotal> amounts) {
    Map<String, Long> sums = new HashMap<>();
    amounts.forEach(it -> sums.merge(it.getName(), it.getAmount(), Long::sum));
    sums.values().removeIf(sum -> sum == 0);
    return sums;
  }

  /** Seven days, or up to the last day on which a plan with this first day stands. */
  private SpanOfDates period(LocalDate firstDay) {
    List<LocalDate> days = new ArrayList<>(SpanOfDates.weekFrom(firstDay).days());
    calendar
        .standingOn(firstDay.datesUntil(firstDay.plusDays(AuditCalendar.MOST_DAYS)).toList())
        .forEach(
            (plan, standing) -> {
              if (plan.week().equals(firstDay)) {
                days.addAll(standing);
              }
            });
    return new SpanOfDates(firstDay, Collections.max(days));
  }
}
