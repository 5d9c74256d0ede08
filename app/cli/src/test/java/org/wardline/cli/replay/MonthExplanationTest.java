package org.wardline.cli.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.compare.NegotiatedChanges;
import org.wardline.replay.explain.PersonExplanation;
import org.wardline.replay.explain.WardExplanation;
import org.wardline.replay.explain.WeekDiff;
import org.wardline.replay.explain.WeekWords;
import org.wardline.reports.VariedHospital;
import org.wardline.reports.text.TextReport;

class MonthExplanationTest {
  @Test
  void aMonthIsExplainedByItsNameWithLabelsHoursAndAgencies(@TempDir Path folder) {
    VariedHospital hospital = new VariedHospital(folder);
    SettledWeek month = hospital.plan(VariedHospital.MARCH, 31);
    NegotiatedChanges acute = NegotiatedChanges.of(month, ward -> true).get(0);
    TextReport report = new TextReport();
    WardExplanation.write(month, acute, report);
    acute
        .ward()
        .ward()
        .getStaff()
        .forEach(
            person -> new PersonExplanation(new WeekWords(month), acute, person).write(report));

    assertThat(String.join("\n", report.rows()))
        .contains(
            "Acute, in March 2027",
            "Mon 1 Mar Morning, lead",
            "Sat 6 Mar Morning, in Births",
            "The balance goes from -2 to +7.15.",
            "Wed 17 Mar Split, meals: 1 from Staff bank, at 100.00 EUR")
        .doesNotContain("06:00-14:00");

    hospital.add("wards/Acute/requests.csv", "id,date,shift,preference", "ann,2027-03-30,,refuse");
    WeekDiff diff = new WeekDiff(month, hospital.plan(VariedHospital.MARCH, 31));
    assertThat(diff.rosters()).containsExactly("Acute ann: no longer works Tue 30 Mar Morning");
    assertThat(diff.costs("A", "B"))
        .anyMatch(row -> row.matches("Agency cost +600.00 EUR +600.00 EUR"));
  }
}
