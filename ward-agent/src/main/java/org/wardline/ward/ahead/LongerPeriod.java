package org.wardline.ward.ahead;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.wardline.events.Baseline;
import org.wardline.events.Calendar;
import org.wardline.events.ComingDays;
import org.wardline.events.CountingKind;
import org.wardline.events.CountingPeriod;
import org.wardline.events.Demand;
import org.wardline.events.Hospital;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.rostering.model.Model;
import org.wardline.ward.compile.FixedShifts;
import org.wardline.ward.compile.WardCompiler;
import org.wardline.ward.compile.WardIndex;

/** A ward's period and its coming days, as if one run planned them all. */
public final class LongerPeriod {
  /**
   * Later days change little in the period, and cost much work. What is counted over them is paced.
   */
  private static final int MOST_DAYS_PLANNED = 21;

  /** A counting period is followed for at most a year. */
  private static final int MOST_DAYS_COUNTED = 366;

  private final Hospital hospital;
  private final WardIndex period;
  private final Ward ward;
  private final ComingDays coming;

  private LongerPeriod(Hospital hospital, WardIndex period, ComingDays coming) {
    this.hospital = hospital;
    this.period = period;
    this.coming = coming;
    ward = period.ward();
  }

  /**
   * It is empty if the ward does not look ahead, or if published plans leave nothing to look at.
   */
  public static Optional<LongerPeriod> of(Hospital hospital, WardIndex period) {
    return Optional.ofNullable(period.ward().getComing())
        .filter(coming -> coming.getDays() > 0)
        .map(coming -> new LongerPeriod(hospital, period, coming))
        .filter(LongerPeriod::hasOpenDay);
  }

  private boolean hasOpenDay() {
    return !period
        .otherPlans()
        .getDays()
        .containsAll(period.date(period.days()).datesUntil(period.date(daysCounted())).toList());
  }

  /** The days to plan, from the period's first. */
  public int daysPlanned() {
    return period.days() + Math.min(MOST_DAYS_PLANNED, coming.getDays());
  }

  /** The days on to the end of every counting period that the planned days touch. */
  private int daysCounted() {
    LocalDate lastPlanned = period.date(daysPlanned() - 1);
    int days =
        ward.getRules().stream()
            .mapToInt(rule -> period.daysUntil(endOfCount(rule, lastPlanned)) + 1)
            .reduce(daysPlanned(), Math::max);
    return Math.min(days, period.days() + MOST_DAYS_COUNTED);
  }

  private static LocalDate endOfCount(Rule rule, LocalDate day) {
    CountingPeriod counted = rule.getPeriod();
    if (counted == null
        ? rule.getKind().endsWith("_per_month")
        : counted.getKind() == CountingKind.MONTH) {
      return YearMonth.from(day).atEndOfMonth();
    }
    if (counted == null || counted.getKind() != CountingKind.DATES) {
      return day;
    }
    return requireNonNull(counted.getFirst()).isAfter(day)
        ? day
        : requireNonNull(counted.getLast());
  }

  /** The model of all the days that are counted. */
  public Model compile() {
    int days = daysCounted();
    Predicate<LocalDate> isCounted = day -> period.daysUntil(day) < days;
    Ward.Builder longer =
        Ward.newBuilder(ward)
            .setDemand(demand(days))
            .setRequests(
                joined(ward.getRequests(), coming.getRequests(), it -> isCounted.test(it.getDay())))
            .setLeave(joined(ward.getLeave(), coming.getLeave(), it -> isCounted.test(it.getDay())))
            .setPins(
                joined(
                    ward.getPins(),
                    coming.getPins(),
                    it -> period.daysUntil(it.getDay()) < daysPlanned()));
    Baseline baseline = ward.getBaseline();
    if (baseline != null) {
      // The period's own model prices its changes. Nobody has been told of the coming days.
      longer.setBaseline(
          Baseline.newBuilder(baseline).setPointsPerChange(0).setPointsPerPerson(0).build());
    }
    Calendar calendar = Calendar.newBuilder(hospital.getCalendar()).setDays(days).build();
    WardIndex index =
        new WardIndex(Hospital.newBuilder(hospital).setCalendar(calendar).build(), longer.build());
    return WardCompiler.compile(index, new FixedShifts(index));
  }

  /** After the coming days, each day repeats the one a week before it. */
  private List<Demand> demand(int days) {
    List<Demand> demand =
        joined(ward.getDemand(), coming.getDemand(), it -> period.daysUntil(it.getDay()) < days);
    for (int i = 0; i < demand.size(); i++) {
      LocalDate weekLater = demand.get(i).getDay().plusWeeks(1);
      if (period.daysUntil(weekLater) >= period.days() + coming.getDays()
          && period.daysUntil(weekLater) < days) {
        demand.add(Demand.newBuilder(demand.get(i)).setDay(weekLater).build());
      }
    }
    return demand;
  }

  private static <T> List<T> joined(List<T> ofPeriod, List<T> ofComingDays, Predicate<T> wanted) {
    List<T> all = new ArrayList<>(ofPeriod);
    ofComingDays.stream().filter(wanted).forEach(all::add);
    return all;
  }
}
