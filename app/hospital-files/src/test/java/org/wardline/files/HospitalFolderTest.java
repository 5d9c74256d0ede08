package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.wardline.files.SampleFolder.DEMAND;
import static org.wardline.files.SampleFolder.HISTORY;
import static org.wardline.files.SampleFolder.REQUESTS;
import static org.wardline.files.SampleFolder.STAFF;
import static org.wardline.files.SampleFolder.WEEK;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.events.Demand;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Rule;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.events.Weekday;
import org.wardline.negotiation.WeekInput;

/** What clean files mean, and the odd hospitals that are allowed. */
class HospitalFolderTest {
  private SampleFolder folder;

  @BeforeEach
  void writeSample(@TempDir Path temporary) {
    folder = new SampleFolder(temporary);
  }

  @Test
  void readsTheHospital() {
    CheckedInput checked = folder.read();
    Hospital hospital = checked.input().hospital();

    assertThat(checked.notices()).isEmpty();
    assertThat(hospital.getName()).isEqualTo("sample");
    assertThat(hospital.getPointPrice()).isEqualTo(50_000);
    assertThat(hospital.getMinPassengers()).isEqualTo(3);
    assertThat(hospital.getCalendar().getWeekend())
        .containsExactly(Weekday.FRIDAY, Weekday.SATURDAY);
    assertThat(hospital.getCalendar().getHolidays())
        .containsExactly(WEEK.plusDays(2), LocalDate.of(2027, 4, 22));
    assertThat(hospital.getCalendar().getShifts().get(1))
        .extracting(Shift::getName, Shift::getStart, Shift::getEnd, Shift::getTransport)
        .containsExactly("Evening", LocalTime.of(15, 30), LocalTime.MIDNIGHT, Service.ALWAYS);
    assertThat(hospital.getTowns())
        .containsExactly(new Town("Ashford", "North", 40), new Town("ערד", "North", 20));
    assertThat(hospital.getFares())
        .containsExactly(
            new Fare("North", "fallback", List.of(), 1, 9_990L, 1, 0L, 1),
            new Fare(
                "North", "minibus", List.of("Morning", "Evening"), 11, 115_035L, 2, 5_000L, 4));
  }

  @Test
  void readsAWard() {
    Ward ward = folder.ward();

    assertThat(ward.getStaff())
        .extracting(Person::getId, Person::getTown, Person::getTasks, Person::getMaxShifts)
        .containsExactly(
            tuple("n2", "ערד", List.of("general"), 3),
            tuple("n3", null, List.of("general"), null),
            tuple("007", "Ashford", List.of("charge", "general"), 5));
    assertThat(ward.getDemand().stream().filter(demand -> demand.getShift().equals("Night")))
        .extracting(Demand::getDay, Demand::getPeople)
        .containsExactly(tuple(WEEK, 1), tuple(WEEK.plusDays(6), 2));
    assertThat(folder.requests())
        .containsExactly(
            "n2 5 Night DISLIKE", "n3 9 all LIKE", "007 3 all REFUSE", "007 4 Morning ASK");
    assertThat(ward.getRules())
        .extracting(Rule::getKind, Rule::getWho, Rule::getValue, Rule::getWeight)
        .containsExactly(
            tuple("max_shifts", List.of("student"), 1.0, 20),
            tuple("min_rest_hours", List.of(), 10.5, null));
    assertThat(ward.getHistory())
        .containsExactly(
            new PastShift("n2", WEEK.minusDays(1), "Night"),
            new PastShift("007", WEEK.minusDays(3), "Morning"));
  }

  @Test
  void aSettingNamesTheHospital() {
    folder.append("settings.csv", "hospital,North General");

    assertThat(folder.read().input().hospital().getName()).isEqualTo("North General");
  }

  @Test
  void leadingZerosTellPeopleApart() {
    folder
        .append(STAFF, "07,B,,general,,,", "7,C,,general,,,")
        .append(REQUESTS, "7,2027-01-06,,ask");

    assertThat(folder.ward().getStaff()).extracting(Person::getId).contains("007", "07", "7");
    assertThat(folder.requests()).contains("7 6 all ASK");
  }

  @Test
  void repeatedDemandAddsUp() {
    folder.append(DEMAND, "Night,General,2");

    assertThat(folder.ward().getDemand().get(1))
        .extracting(Demand::getTask, Demand::getPeople)
        .containsExactly("general", 3);
  }

  @Test
  void aRuleForAGroupThatAWardLacksBindsNobodyThere() {
    folder.replace(STAFF, "student", "");

    assertThat(folder.ward().getRules())
        .extracting(Rule::getKind)
        .containsExactly("min_rest_hours");
    assertThat(folder.read().notices())
        .singleElement()
        .asString()
        .contains("rules.csv, row 3, column who", "means nobody");
  }

  @Test
  void historyOfSomeoneWhoHasLeftIsSetAside() {
    folder.append(HISTORY, "n9,2027-01-01,Retired shift", "n3,2027-01-03,Night");

    assertThat(folder.ward().getHistory()).hasSize(2);
    assertThat(String.join("\n", folder.read().notices()))
        .contains("\"n9\" is not on the staff", "Set aside 1 record of this period or later");
  }

  @Test
  void anEarlierRosterServesAsHistory() {
    folder.write(
        HISTORY,
        "ward,id,name,date,shift,task\nA,n2,x,2027-01-01,Night,general\nB,n2,y,2027-01-02,Night,general");

    assertThat(folder.ward().getHistory())
        .containsExactly(new PastShift("n2", WEEK.minusDays(2), "Night"));
  }

  @Test
  void aLineThatNobodyLivesOnNeedsNoFares() {
    folder.append("towns.csv", "Ashdale,North,5", "Elmwood,South,10");

    assertThat(folder.read().input().hospital().getTowns())
        .extracting(Town::getName)
        .containsExactly("Ashdale", "Ashford", "ערד");
    assertThat(folder.read().notices())
        .singleElement()
        .asString()
        .contains("\"South\"", "set aside");
  }

  @Test
  void otherFaresForARunAreReadUnderAnyNameAndNeedTheirFallbacks() {
    WeekInput input = folder.read().input();
    Path offer = folder.path.resolve("offer.2027");
    String fares = SampleFolder.FILES.get("fares.csv");
    folder.write("offer.2027", fares.replace("99.90", "80"));
    assertThat(FaresFile.reprice(input, offer, notice -> {}).getFares())
        .extracting(Fare::getBaseFare)
        .containsExactly(8_000L, 115_035L);
    folder.write("offer.2027", fares.replace("fallback,,", "fallback,Night,"));
    assertThatThrownBy(() -> FaresFile.reprice(input, offer, notice -> {}))
        .hasMessageStartingWith(
            offer + ": The line \"North\" has no fallback fare for Morning, Evening.");
  }

  @Test
  void aHospitalWithoutCommutersNeedsNoTransport() {
    folder
        .remove("towns.csv", "fares.csv", REQUESTS, HISTORY)
        .write(STAFF, "id,town,tasks\nn1,,charge|general");

    assertThat(folder.read().input().hospital().getFares()).isEmpty();
  }

  @Test
  void aTaskThatNobodyHasIsLeftToBecomeAGap() {
    folder.append(DEMAND, "Night,triage,1");

    assertThat(folder.read().notices()).singleElement().asString().contains("\"triage\"", "gaps");
  }

  @Test
  void wardsMayShareIds() {
    String headings = "id,name,town,tasks\n";
    folder.write("wards/B/demand.csv", "shift,task,Sun,Mon,Tue,Wed,Thu,Fri,Sat\nNight,general,1");

    assertThat(
            folder
                .write("wards/B/staff.csv", headings + "n3,Sample Delta,,general")
                .read()
                .notices())
        .isEmpty();
    assertThat(folder.write("wards/B/staff.csv", headings + "N3,sample gamma,,general").errors())
        .singleElement()
        .asString()
        .contains("wards/B/staff.csv, row 2, column id", "wards/A/staff.csv, row 4");
    folder
        .replace(STAFF, "Sample Gamma", "Nurse n3")
        .write("wards/B/staff.csv", headings + "n3,Nurse n3,,general");
    assertThat(folder.read().notices()).singleElement().asString().contains("taken as two people");
  }

  @Test
  void filesThatAreNotReadAreNamed() {
    folder.write("wards/A/phones.csv", "a,b");

    assertThat(folder.read().notices())
        .singleElement()
        .asString()
        .startsWith("wards/A/phones.csv: This is not read");
  }

  @Test
  void aWardsNameInAnEarlierRosterMayStartWithTotal() {
    folder
        .write("wards/Total Care/staff.csv", "id,town,tasks\nb,,general")
        .write("wards/Total Care/demand.csv", "shift,task,Sun\nNight,general,1")
        .write(
            "wards/Total Care/history.csv",
            "ward,id,date,shift\nTotal Care,b,2027-01-01,Night\nTotal shifts,,,1");
    assertThat(folder.read().input().wards().get(1).getHistory())
        .containsExactly(new PastShift("b", WEEK.minusDays(2), "Night"));
  }
}
