package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.wardline.files.SampleFolder.DEMAND;
import static org.wardline.files.SampleFolder.HISTORY;
import static org.wardline.files.SampleFolder.WEEK;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.DayOff;
import org.wardline.events.Demand;
import org.wardline.events.EvenLoad;
import org.wardline.events.Pin;
import org.wardline.events.Rule;
import org.wardline.events.Shift;
import org.wardline.events.Ward;
import org.wardline.events.WishPoints;

/** The tables and columns that say what a roster must do. */
class RulesFilesTest {
  private static final String RULES = "wards/A/rules.csv";
  private static final String PINS = "wards/A/pins.csv";
  private static final String OWN_SETTINGS = "wards/A/settings.csv";
  private static final String RULE_HEADINGS = "rule,who,shifts,days,value,weight,then,with\n";

  @TempDir Path parent;

  @Test
  void readsSecondShiftsPartnersAndValuesThatMayBeLeftOut() {
    Ward ward =
        new SampleFolder(parent)
            .remove("rules.csv")
            .write(
                RULES,
                RULE_HEADINGS
                    + """
                    forbidden_succession,,Night,,,,evening|morning,
                    only_with,student,,,,30,,N3
                    Fair share,,Night,,,5,,
                    """)
            .ward();

    assertThat(ward.getRules())
        .extracting(Rule::getKind, Rule::getValue, Rule::getThenShifts, Rule::getPartners)
        .containsExactly(
            tuple("fair_share", 0.0, List.of(), List.of()),
            tuple("forbidden_succession", 1.0, List.of("Morning", "Evening"), List.of()),
            tuple("only_with", 0.0, List.of(), List.of("n3")));
  }

  @Test
  void aRuleThatNeedsPeopleWhomTheWardLacksStaysInForce() {
    Ward ward =
        new SampleFolder(parent)
            .write(
                "rules.csv",
                RULE_HEADINGS
                    + "min_per_shift,midwife,,,1\nonly_with,n2,,,,,,mentor\nmax_shifts,midwife,,,1")
            .ward();

    assertThat(ward.getRules())
        .extracting(Rule::getWho, Rule::getPartners)
        .containsExactly(
            tuple(List.of("midwife"), List.of()), tuple(List.of("n2"), List.of("mentor")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "forbidden_pair,,Night,,,,,; column then: The cell is empty",
        "forbidden_succession,,Night,,8,,Morning,; from 1 to 7",
        "whole_weekends,,,,2,,,; column value: The rule whole_weekends takes nothing",
        "max_shifts,,,,2,,,n2; column with: The rule max_shifts takes nothing",
        "never_with,,,,,,,; column who: The rule never_with needs people",
        "never_with,n2,,,,,,studnet; Did you mean \"student\"?",
        "max_hours,,,,,,,; column value: The cell is empty"
      })
  void refusesARowThatDoesNotFitItsRule(String row, String error) {
    assertThat(new SampleFolder(parent).write(RULES, RULE_HEADINGS + row).errors())
        .singleElement()
        .asString()
        .contains("rules.csv, row 2", error);
  }

  @Test
  void readsRangesAndWeightsOfCover() {
    SampleFolder folder =
        new SampleFolder(parent)
            .write(
                DEMAND,
                """
                shift,task,Sun,Mon,Tue,Wed,Thu,Fri,Sat,under_weight,over_weight
                Night,general,1-3,0 to 1,2..2,-,,,,50,
                """);

    assertThat(folder.ward().getDemand())
        .containsExactly(
            new Demand(WEEK, "Night", "general", 1, 3, 50, null),
            new Demand(WEEK.plusDays(1), "Night", "general", 0, 1, 50, null),
            new Demand(WEEK.plusDays(2), "Night", "general", 2, null, 50, null));
    assertThat(
            folder
                .write(
                    DEMAND,
                    "shift,task,Sun,Mon,over_weight\nNight,general,1,,5\nNight,general,1,3-2,")
                .errors())
        .singleElement()
        .asString()
        .contains("column Mon", "runs backwards");
  }

  @Test
  void aWardsSettingsGoBeforeTheHospitals() {
    SampleFolder folder =
        new SampleFolder(parent)
            .append("settings.csv", "max_person_loss,40", "ask_points,200", "dislike_points,-100")
            .write(OWN_SETTINGS, "setting,value\nmax_quality_loss,3\nnormalise_points,Yes\n");

    Ward ward = folder.ward();

    assertThat(ward.getMaxQualityLoss()).isEqualTo(3);
    assertThat(ward.getMaxPersonLoss()).isEqualTo(40);
    assertThat(ward.getWishPoints()).isEqualTo(new WishPoints(200, 10, -100, true));
    assertThat(
            folder
                .write(OWN_SETTINGS, "setting,value\nmax_person_loss,none")
                .ward()
                .getMaxPersonLoss())
        .isNull();
    assertThat(folder.write(OWN_SETTINGS, "setting,value\ncurrency,EUR").errors())
        .singleElement()
        .asString()
        .contains("currency is for the whole hospital");
  }

  @Test
  void aWardMayHaveItsOwnLoadToleranceAndAPersonMayOptOut() {
    SampleFolder folder = new SampleFolder(parent);
    assertThat(folder.ward().getEvenLoad()).isNull();
    assertThat(folder.append("settings.csv", "load_tolerance,1").ward().getEvenLoad())
        .extracting(EvenLoad::getTolerance)
        .isEqualTo(1);
    assertThat(folder.write(OWN_SETTINGS, "setting,value\nload_tolerance,0").ward().getEvenLoad())
        .extracting(EvenLoad::getTolerance)
        .isEqualTo(0);
    assertThat(
            folder.write(OWN_SETTINGS, "setting,value\nload_tolerance,none").ward().getEvenLoad())
        .isNull();
    String staff =
        SampleFolder.FILES.get(SampleFolder.STAFF).replaceFirst("\n(.*)\n", ",even_load\n$1,no\n");
    assertThat(folder.write(SampleFolder.STAFF, staff).ward().getStaff())
        .filteredOn(it -> Boolean.TRUE.equals(it.getLoadMayMove()))
        .hasSize(1);
    assertThat(folder.write(OWN_SETTINGS, "setting,value\nload_tolerance,-1").errors())
        .singleElement()
        .asString()
        .contains("row 2");
  }

  @Test
  void readsPinsPaidMinutesAndDaysOff() {
    CheckedInput checked =
        new SampleFolder(parent)
            .replace(
                "shifts.csv",
                "transport\nMorning,07:00,15:30,weekends",
                "transport,paid_minutes\nMorning,07:00,15:30,weekends,480")
            .append(HISTORY, "n3,2027-01-02,off")
            .write(
                PINS,
                """
                id,date,shift,task,weight
                Sample Gamma,2027-01-03,night,,40
                007,2027-01-04,Morning,Charge,
                007,2027-02-04,Morning,,
                """)
            .read();
    Ward ward = checked.input().wards().get(0);

    assertThat(ward.getPins())
        .containsExactly(
            new Pin("007", WEEK.plusDays(1), "Morning", "charge", null),
            new Pin("n3", WEEK, "Night", null, 40));
    assertThat(checked.notices()).contains("wards/A/pins.csv: Set aside 1 pin for other days.");
    assertThat(ward.getDaysOff()).containsExactly(new DayOff("n3", WEEK.minusDays(1)));
    assertThat(checked.input().hospital().getCalendar().getShifts())
        .extracting(Shift::getPaidMinutes)
        .containsExactly(480, null, null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "007,2027-01-03,Night,; refuses this shift",
        "n3,2027-01-04,Morning,; no place for n3",
        "n3,2027-01-03,Night,charge; is not a task of n3",
        "n2,2027-01-03,Night,general; pinned to this shift twice"
      })
  void refusesAPinThatCannotHold(String row, String error) {
    assertThat(
            new SampleFolder(parent)
                .write(PINS, "id,date,shift,task\nn2,2027-01-03,Night\n" + row)
                .errors())
        .singleElement()
        .asString()
        .contains("pins.csv, row 3", error);
  }
}
