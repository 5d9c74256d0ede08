package org.wardline.planning.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.planning.NightAndMorning.MONDAY;
import static org.wardline.planning.NightAndMorning.SHIFT_COST;
import static org.wardline.planning.NightAndMorning.TERMS;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.UseCases;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;

class DoubleChargesTest {
  private final UseCases given = UseCases.unaudited();
  private final NightAndMorning files = new NightAndMorning();

  private SettledWeek oldRun(LocalDate firstDay) {
    return given.log.addOldRun(new Submission(files.week(firstDay), TERMS), 1);
  }

  @Test
  void anOldOverlapIsReportedAndStaysBilledUntilItIsReversed() {
    SettledWeek first = oldRun(MONDAY);
    oldRun(MONDAY.plusDays(2));

    given.run(files.week(MONDAY.plusDays(9)));
    assertThat(given.notices)
        .anyMatch(
            it -> it.contains("charged twice for 2027-01-06 to 2027-01-10: by run " + first.run()));
    assertThat(given.log.billed()).isEqualTo(6 * SHIFT_COST);

    new DoubleCharges(given.log).reverse("North");
    assertThat(given.log.billed()).isEqualTo(5 * SHIFT_COST);
    assertThat(DoubleCharges.in(given.log.calendars().of("North"))).isEmpty();
  }

  @Test
  void withdrawingTheLaterRunEndsItToo() {
    oldRun(MONDAY);
    given.withdraw(oldRun(MONDAY.plusDays(2)));

    assertThat(given.log.billed()).isEqualTo(2 * SHIFT_COST);
    assertThat(DoubleCharges.in(given.log.calendars().of("North"))).isEmpty();
  }

  @Test
  void aWeekThatWasBilledUnderTwoFoldersNamesIsReported() {
    oldRun(MONDAY);
    files.named("Copy");
    SettledWeek twin = oldRun(MONDAY);
    DoubleCharges charges = new DoubleCharges(given.log);

    assertThat(charges.underTwoNames(given.log.calendars().all()))
        .singleElement()
        .asString()
        .contains("two names", twin.run());
    given.withdraw(twin);
    assertThat(charges.underTwoNames(given.log.calendars().all())).isEmpty();
  }
}
