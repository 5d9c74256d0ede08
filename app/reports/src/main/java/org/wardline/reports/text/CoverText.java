package org.wardline.reports.text;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.wardline.planning.revise.RepairStart;
import org.wardline.planning.revise.Vacancy;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.ward.roster.WardRepair.StandIn;

/** Who could cover each shift that is short, as plain text. */
public final class CoverText {
  private CoverText() {}

  public static List<String> of(SettledWeek week, RepairStart start, List<Vacancy> vacancies) {
    TextReport report = new TextReport();
    report.add(
        "Run %s from %s: %s short of people."
            .formatted(
                week.run(),
                Words.moment(start.at(), week.week().zone()),
                Words.count(vacancies.size(), "shift")));
    for (Vacancy vacancy : vacancies) {
      report.section(
          vacancy.ward()
              + ", "
              + Words.shift(week.week(), vacancy.slot().day(), vacancy.slot().shift()),
          rows(vacancy, week.hospital().getCurrency()));
    }
    if (!vacancies.isEmpty()) {
      report.add("");
      report.add(
          "Nothing was changed. `wardline replan` chooses, or takes your choice with --call-in ID DATE SHIFT.");
    }
    return report.rows();
  }

  private static List<String> rows(Vacancy vacancy, String currency) {
    TextTable table =
        new TextTable().row("Id", "Name", "Points lost", "Transport", "Total, " + currency, "");
    for (Vacancy.Offer offer : vacancy.free()) {
      StandIn who = offer.standIn();
      table.row(
          who.person().getId(),
          Words.name(who.person()),
          Words.number(who.points()),
          Words.amount(offer.transport(), currency),
          Words.amount(offer.total(), currency),
          who.retasked() == 0
              ? ""
              : "with a change of task for " + Words.count(who.retasked(), "other"));
    }
    List<String> rows =
        new ArrayList<>(
            vacancy.free().isEmpty()
                ? List.of("Nobody can simply take it. `wardline replan --draft` tries swaps too.")
                : table.rows());
    vacancy.stopped().stream()
        .collect(
            groupingBy(
                it -> it.obstacle().orElseThrow(),
                TreeMap::new,
                mapping(it -> Words.name(it.person()), joining(", "))))
        .forEach((obstacle, names) -> rows.add(obstacle + ": " + names + "."));
    return rows;
  }
}
