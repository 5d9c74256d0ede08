package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardline.files.SampleFolder.WEEK;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.planning.BadInputException;

class TypedDatesTest {
  /** Saturday in London, and already Sunday in Jerusalem. */
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2026-12-26T23:00:00Z"), ZoneOffset.UTC);

  private SampleFolder folder;

  @BeforeEach
  void writeSample(@TempDir Path temporary) {
    folder = new SampleFolder(temporary);
  }

  @ParameterizedTest
  @CsvSource({
    "Asia/Jerusalem, Fri|Sat, 2027-01-03",
    "Europe/London, Fri|Sat, 2026-12-27",
    "Europe/London, Sun|Sat, 2026-12-28",
    "Europe/London, Fri, 2027-01-02",
    "UTC, none, 2026-12-28"
  })
  void nextFollowsTheHospitalsWeekendInItsZone(String zone, String weekend, LocalDate firstDay) {
    folder.write(
        "settings.csv", "setting,value\ncurrency,EUR\ntimezone," + zone + "\nweekend," + weekend);

    assertThat(TypedDates.week("Next", folder.path, CLOCK)).isEqualTo(firstDay);
  }

  @Test
  void dayAgainstMonthIsNeverGuessed() {
    assertThat(TypedDates.week("3 Jan", folder.path, CLOCK)).isEqualTo(WEEK);
    assertThatThrownBy(() -> TypedDates.week("03/01/2027", folder.path, CLOCK))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("--week: ")
        .hasMessageContaining("day or the month first");

    folder.append("settings.csv", "date_order,day-first");
    assertThat(TypedDates.week("03/01/2027", folder.path, CLOCK)).isEqualTo(WEEK);
  }

  @Test
  void anUnreadableDateNamesItsOption() {
    assertThatThrownBy(() -> TypedDates.week("soon", folder.path, CLOCK))
        .hasMessageStartingWith("--week: \"soon\" is not a date");
    assertThatThrownBy(
            () ->
                TypedDates.dayOfPeriod(
                    "--from", "soon", WEEK.datesUntil(WEEK.plusDays(7)).toList()))
        .hasMessageStartingWith("--from: ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5/1", "1/5/27", "Tuesday"})
  void theWeekSettlesOneOfItsDays(String typed) {
    assertThat(TypedDates.dayOfPeriod("--from", typed, WEEK.datesUntil(WEEK.plusDays(7)).toList()))
        .isEqualTo(WEEK.plusDays(2));
  }
}
