package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.wardline.files.SampleFolder.DEMAND;
import static org.wardline.files.SampleFolder.HISTORY;
import static org.wardline.files.SampleFolder.REQUESTS;
import static org.wardline.files.SampleFolder.STAFF;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.AgencyOffer;
import org.wardline.events.Rule;
import org.wardline.events.Ward;

/** Patterns that repeat, and people from outside. */
class RotationAndAgencyTest {

  private static final String ROTATION = "wards/A/rotation.csv";
  private static final String HEADINGS = "who,start,pattern,offset,weight\n";

  private SampleFolder folder;

  @BeforeEach
  void writeSample(@TempDir Path temporary) {
    folder =
        new SampleFolder(temporary)
            .remove(REQUESTS, HISTORY, "rules.csv")
            .write(
                STAFF,
                "id,town,tasks,groups,last_day\nb,,general,team,2027-01-07\na,,general,team,")
            .write(
                DEMAND,
                "shift,task,Sun,Mon,Tue,Wed,Thu,Fri,Sat\nMorning,general,1,1,1,1,1,1,1\nNight,general,1,1,1,1,1,1,1");
  }

  private List<String> pins() {
    return folder.ward().getPins().stream()
        .map(it -> it.getPerson() + " " + it.getDay().getDayOfMonth() + " " + it.getShift())
        .toList();
  }

  @Test
  void aPatternRepeatsAndEachFurtherPersonIsBehind() {
    Ward ward =
        folder.write(ROTATION, HEADINGS + "team,2026-12-30,Morning|Night|off|off,1,20").ward();

    assertThat(pins())
        .containsExactly(
            "a 3 Morning", "a 4 Night", "a 7 Morning", "a 8 Night", "b 4 Morning", "b 5 Night");
    assertThat(ward.getComing().getPins())
        .hasSize(4)
        .allMatch(it -> it.getPerson().equals("a") && it.getWeight() == 20);
    assertThat(ward.getRules())
        .extracting(
            Rule::getWho,
            Rule::getValue,
            Rule::getWeight,
            it -> it.getDates().stream().map(LocalDate::getDayOfMonth).toList())
        .containsExactly(
            tuple(List.of("a"), 0.0, 20, List.of(5, 6, 9, 10, 13, 14)),
            tuple(List.of("b"), 0.0, 20, List.of(3, 6, 7)));
  }

  @Test
  void aPatternGivesWayToLeaveRefusalsPinsAndALaterPattern() {
    folder
        .write(ROTATION, HEADINGS + "a,2027-01-03,Night\na,2027-01-08,any Evening")
        .write(REQUESTS, "id,date,shift,preference\na,2027-01-05,,leave\na,2027-01-06,,refuse")
        .write("wards/A/pins.csv", "id,date,shift\na,2027-01-07,Morning");

    assertThat(pins()).containsExactly("a 3 Night", "a 7 Morning");
    assertThat(String.join("\n", folder.read().notices()))
        .contains(
            "1 shift that would end on a day of leave",
            "1 shift that a request refuses",
            "1 shift for which the demand has no place");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a,2027-01-03,Night||off; is empty",
        "a,2027-01-03,Night|-; no clear meaning",
        "a,2027-01-03,Night|like; no clear meaning",
        "a,2027-01-03,Nigth; Did you mean",
        "a,3/1/2027,Night; date_order",
        "teem,2027-01-03,Night; Did you mean",
        "team,2027-01-04,Night; on the same date"
      })
  void anUnclearPatternIsRefused(String row, String error) {
    assertThat(folder.write(ROTATION, HEADINGS + "b,2027-01-04,off\n" + row).errors())
        .singleElement()
        .asString()
        .contains("row 3", error);
  }

  @Test
  void aWardHasTheOffersForItsTasksTheCheapestFirst() {
    folder
        .write(
            "agency.csv",
            "name,tasks,shifts,most,price\nDear,,,,900\nBank,general,,1,300\nMidwives,midwife,,,100")
        .write("wards/A/agency.csv", "name,tasks,shifts,most,price\nbank,General,Night,2,350.50");

    assertThat(folder.ward().getAgencies())
        .containsExactly(
            new AgencyOffer("bank", List.of("general"), List.of("Night"), 2, 35_050L),
            new AgencyOffer("Dear", List.of(), List.of(), null, 90_000L));
    assertThat(folder.read().notices())
        .anyMatch(it -> it.contains("\"midwife\" is not a task in any ward"));
    assertThat(folder.write("wards/A/agency.csv", "name,tasks,price\nBank,genral,1").errors())
        .singleElement()
        .asString()
        .contains("Did you mean \"general\"?");
  }

  @Test
  void anAgencysNameMayStartWithTotal() {
    folder.write("agency.csv", "name,price\nTotal Nursing,480\nTotal,480");
    assertThat(folder.ward().getAgencies())
        .extracting(AgencyOffer::getName)
        .containsExactly("Total Nursing");
  }
}
