package org.wardline.planning.carry;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.Loss;
import org.wardline.planning.Samples;

class GivenUpTest {
  private static final LocalDate FIRST = LocalDate.of(2027, 3, 1);

  /** An earlier revision cost 10, the week before 100, and the week four weeks before 1,000. */
  @ParameterizedTest
  @CsvSource({"7, 111, 1111", "21, 111, 1111", "28, 11, 1111", "42, 11, 1111"})
  void theWeeksAreCountedBackFromThePeriodsEndAndAlwaysHoldThePeriod(
      int days, long inFour, long inThirteen) {
    List<Loss> earlier =
        List.of(
            new Loss("a", FIRST, 10L),
            new Loss("a", FIRST.minusWeeks(1), 100L),
            new Loss("a", FIRST.minusWeeks(4), 1000L));
    GivenUp givenUp = new GivenUp(Samples.person("a").build(), FIRST, days, 1, earlier);

    assertThat(givenUp.inWeeks(4)).isEqualTo(inFour);
    assertThat(givenUp.inWeeks(13)).isEqualTo(inThirteen);
  }
}
