package org.wardline.files.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  private static final List<DateSpan> WEEK = List.of(DateSpan.weekFrom(LocalDate.of(2027, 1, 3)));

  @ParameterizedTest
  @CsvSource({
    "7:00, 07:00", "07.00, 07:00", "7am, 07:00", "7:30 P.M., 19:30", "12am, 00:00", "12 pm, 12:00",
    "24:00, 00:00", "0700, 07:00", "7, 07:00", "7h30, 07:30", "07:00:00, 07:00",
        "0.2916666667, 07:00",
    "'0,625', 15:00", "0.5, 12:00", "0.75, 18:00", "1899-12-30 23:00:00, 23:00", "noon, 12:00"
  })
  void times(String typed, LocalTime time) {
    assertThat(Times.time(typed)).isEqualTo(time);
  }

  @ParameterizedTest
  @ValueSource(strings = {"24:01", "7:60", "13pm", "7.5", "0.25", "1", "07:00:30", "0.291"})
  void unclearTimes(String typed) {
    assertThatThrownBy(() -> Times.time(typed)).isInstanceOf(UnreadableException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-01-04",
        "2027/1/4",
        "20270104",
        "4/1/2027",
        "1/4/2027",
        "04.01.27",
        "4-1",
        "46391",
        "46391.0",
        "4 Jan 2027",
        "04-JAN-27",
        "January 4th, 2027",
        "Mon 4/1",
        "Monday, 4 January",
        "2027-01-04 00:00:00",
        "2027-01-04T00:00:00Z",
        "1/4/2027 12:00:00 AM",
        "4 בינואר 2027",
        "٠٤/٠١/٢٠٢٧"
      })
  void dates(String typed) {
    assertThat(new Dates(List.of(typed), WEEK, null).parse(typed)).isEqualTo("2027-01-04");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-02-30",
        "Tue 2027-01-04",
        "4",
        "Jan 2027",
        "2027-01-03T22:00:00Z",
        "4/1/227",
        "3-9/1"
      })
  void noDates(String typed) {
    assertThatThrownBy(() -> new Dates(List.of(typed), WEEK, null).parse(typed))
        .isInstanceOf(UnreadableException.class);
  }

  @Test
  void aTablesOtherDatesGoBeforeTheWeek() {
    assertThat(new Dates(List.of("25/3/2027", "1/4/2027"), WEEK, null).parse("1/4/2027"))
        .isEqualTo("2027-04-01");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          ILS ¦ 150,35 ¦ 15035
          ILS ¦ ₪ 1,234.5 ¦ 123450
          ILS ¦ 120 NIS ¦ 12000
          ILS ¦ ₪ - ¦ 0
          ILS ¦ 1.5E+02 ¦ 15000
          ILS ¦ 99.900000000000006 ¦ 9990
          EUR ¦ 1.234,50 € ¦ 123450
          EUR ¦ 1 234,5 ¦ 123450
          CHF ¦ CHF 1'234.- ¦ 123400
          USD ¦ $12 ¦ 1200
          CAD ¦ $12 ¦ 1200
          JPY ¦ ¥1,234,000 ¦ 1234000
          KWD ¦ 0.125 ¦ 125
          """)
  void amounts(Currency currency, String typed, long minorUnits) {
    assertThat(new Amounts(currency).minorUnits(typed, Numbers.UNKNOWN_MARK)).isEqualTo(minorUnits);
  }

  @Test
  void aTablesOtherNumbersSettleThousands() {
    Numbers unknown = Numbers.UNKNOWN_MARK;

    assertThat(Numbers.among(Stream.of("12,5"), unknown).whole("1.200", 0, 9999)).isEqualTo(1200);
    assertThat(Numbers.among(Stream.of("12.5"), unknown).decimal("1.200", 0, 9999))
        .isEqualByComparingTo("1.2");
    assertThatThrownBy(() -> unknown.whole("1.200", 0, 9999))
        .hasMessageContaining("thousands or decimals");
  }

  @ParameterizedTest
  @CsvSource({
    "studnet, student, true",
    "team b, team a, false",
    "nurse12, nurse13, false",
    "senior, junior, false",
    "EN, RN, false"
  })
  void slipsOfThePen(String typed, String name, boolean slip) {
    assertThat(Spelling.slipFor(typed, List.of(name)).isPresent()).isEqualTo(slip);
  }
}
