package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.wardline.files.SampleFolder.DEMAND;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.Demand;
import org.wardline.events.DrivingDays;
import org.wardline.events.PastShift;
import org.wardline.events.Shift;
import org.wardline.events.Ward;
import org.wardline.events.Weekday;
import org.wardline.negotiation.WeekInput;

/** On-call, duties in two parts, rides by direction, and a ward's own shifts. */
class ShiftsFilesTest {

  private static final String OWN = "wards/A/shifts.csv";
  private static final String SPLIT =
      """
      shift,start,end,transport,second_part_of
      Morning,07:00,11:00,never,
      Evening,16:00,20:00,never,morning
      Night,23:00,07:00,never,
      """;

  private SampleFolder folder;

  @BeforeEach
  void writeSample(@TempDir Path temporary) {
    folder = new SampleFolder(temporary);
  }

  private List<Shift> shifts() {
    return folder.read().input().hospital().getCalendar().getShifts();
  }

  @Test
  void readsOnCallAndDrivingDays() {
    folder.write(
        "shifts.csv",
        """
        shift,start,end,transport,pickup,return,on_call
        Morning,07:00,15:00,,weekends,Sun-Mon|holidays,
        Evening,15:00,23:00,always,never,,no
        Night,23:00,07:00,never,,,yes
        """);

    assertThat(shifts())
        .extracting(Shift::getPickups, Shift::getReturns, Shift::getOnCall, Shift::getPaidMinutes)
        .containsExactly(
            tuple(
                new DrivingDays(List.of(Weekday.FRIDAY, Weekday.SATURDAY), true),
                new DrivingDays(List.of(Weekday.MONDAY, Weekday.SUNDAY), true),
                null,
                null),
            tuple(new DrivingDays(List.of(), false), null, null, null),
            tuple(null, null, true, 0));
  }

  @Test
  void aRideInOneDirectionNeedsAFallbackFare() {
    folder
        .write(
            "shifts.csv",
            "shift,start,end,transport,return\nMorning,7:00,15:00,never,\nEvening,15:00,23:00,never,\nNight,23:00,7:00,never,Sat")
        .replace("fares.csv", "fallback,,", "fallback,Morning,");

    assertThat(folder.errors()).singleElement().asString().contains("no fallback fare for Night.");
  }

  @Test
  void aSecondPartHasTheDemandOfItsFirst() {
    Ward ward = folder.write("shifts.csv", SPLIT).ward();

    assertThat(shifts().get(1).getSecondPartOf()).isEqualTo("Morning");
    assertThat(ward.getDemand())
        .filteredOn(it -> it.getShift().equals("Evening"))
        .hasSize(5)
        .allMatch(it -> it.getTask().equals("charge"));
    assertThat(ward.getStaff()).allMatch(it -> it.getLeaveMinutes() == 8 * 60);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "16:00; 10:00; must end before",
        "morning; Evening; just two parts",
        "morning; Mornin; Did you mean",
        "07:00,never,; 07:00,never,Evening; just two parts"
      })
  void partsThatDoNotFitAreRefused(String right, String wrong, String error) {
    assertThat(folder.write("shifts.csv", SPLIT.replace(right, wrong)).errors())
        .singleElement()
        .asString()
        .contains("column second_part_of", error);
  }

  @Test
  void aWardsOwnHoursAreAFurtherShiftThatAllItsTablesMean() {
    folder
        .write(OWN, "shift,start,end\nmorning,06:00,14:00\nNight,23:00,07:00")
        .write("rules.csv", "rule,shifts,value\nmax_shifts,Morning|Night,3")
        .write("wards/A/pins.csv", "id,date,shift\n007,2027-01-11,Morning")
        .write("agency.csv", "name,shifts,price\nBank,Morning,100");
    String own = "Morning 06:00-14:00 (rides weekends)";
    Ward ward = folder.ward();

    assertThat(shifts())
        .extracting(Shift::getName, Shift::getLabel)
        .containsExactly(
            tuple("Morning", null),
            tuple("Evening", null),
            tuple("Night", null),
            tuple(own, "Morning"));
    assertThat(ward.getDemand()).extracting(Demand::getShift).containsOnly(own, "Night");
    assertThat(folder.requests()).contains("007 4 " + own + " ASK");
    assertThat(ward.getHistory()).extracting(PastShift::getShift).containsExactly("Night", own);
    assertThat(ward.getRules().get(0).getShifts()).containsExactly(own, "Night");
    assertThat(ward.getComing().getPins().get(0).getShift()).isEqualTo(own);
    assertThat(ward.getAgencies().get(0).getShifts()).containsExactly(own);
    assertThat(folder.read().input().hospital().getFares().get(1).getShifts())
        .containsExactly("Morning", "Evening", own);
  }

  @Test
  void aWardsNewShiftCanHaveAFareAndErrorsShowItsLabel() {
    folder
        .write(OWN, "shift,start,end,transport\nTwilight,18:00,02:00,always")
        .append("fares.csv", "North,taxi,Twilight,4,100,1,0,1");
    WeekInput input = folder.read().input();

    assertThat(input.hospital().getFares().get(2).getShifts())
        .containsExactly("Twilight 18:00-02:00 (rides always)");
    assertThat(FaresFile.reprice(input, folder.path.resolve("fares.csv"), notice -> {}))
        .isEqualTo(input.hospital());
    assertThat(folder.append(DEMAND, "Dusk,general,1").errors())
        .singleElement()
        .asString()
        .contains("It has Morning, Evening, Night, Twilight.");
  }

  @Test
  void changingOnePartOfADutyGivesTheWardBothParts() {
    folder.write("shifts.csv", SPLIT).write(OWN, "shift,start,end\nEvening,17:00,21:00");

    assertThat(shifts())
        .extracting(Shift::getName, Shift::getSecondPartOf)
        .endsWith(
            tuple(
                "Evening 17:00-21:00 with Morning 07:00-11:00",
                "Morning 07:00-11:00 with Evening 17:00-21:00"),
            tuple("Morning 07:00-11:00 with Evening 17:00-21:00", null));
  }

  @Test
  void notesThatShareATablesNameStopNothing() {
    WeekInput clean = folder.read().input();
    folder
        .write(OWN, "shift\nMorning")
        .write("agency.csv", "name,phone\nBank,1")
        .write("wards/A/rotations.csv", "a,b");

    assertThat(folder.read().input()).isEqualTo(clean);
    assertThat(folder.read().notices()).hasSize(3).allMatch(it -> it.contains("This is not read"));
  }
}
