package org.wardline.files.forms;

import static org.wardline.files.example.SyntheticHospital.EVENING;
import static org.wardline.files.example.SyntheticHospital.MORNING;
import static org.wardline.files.example.SyntheticHospital.NIGHT;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardline.files.hospital.RulesTable;
import org.wardline.files.value.Text;
import org.wardline.files.write.TableText;
import org.wardline.planning.BadInputException;

/** Ready rules for a new hospital, written for the shifts of its sample workbook. */
public enum RuleSet {
  EU("rest and weekly hours after the EU Working Time Directive 2003/88/EC"),
  NIGHTS("weighted rules for short runs of nights, with rest after them"),
  WEEKENDS("weighted rules for whole weekends, and for every other one free");

  public static final String CAUTION = "a starting point, and no legal advice";

  private record ReadyRule(
      String kind,
      String shifts,
      String value,
      String weight,
      String then,
      String period,
      String note) {}

  private final String summary;

  RuleSet(String summary) {
    this.summary = summary;
  }

  public static RuleSet named(String typed) {
    return Stream.of(values())
        .filter(set -> set.word().equals(Text.keyword(typed)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--rules: there is no rule set %s. Write one of %s."
                        .formatted(
                            Text.quote(typed),
                            Stream.of(values())
                                .map(RuleSet::word)
                                .collect(Collectors.joining(", ")))));
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String summary() {
    return summary;
  }

  /** A rules table, with a note beside each rule. */
  static TableText table(List<RuleSet> sets) {
    TableText table =
        TableText.withNotes(
            RulesTable.LAYOUT, "Check each rule against your own law and agreements.");
    sets.stream()
        .distinct()
        .flatMap(set -> set.rules().stream())
        .forEach(
            it ->
                table.add(
                    it.kind(),
                    "",
                    it.shifts(),
                    "",
                    it.value(),
                    it.weight(),
                    it.then(),
                    "",
                    it.period(),
                    it.note()));
    return table;
  }

  private List<ReadyRule> rules() {
    return switch (this) {
      case EU ->
          List.of(
              new ReadyRule(
                  "min_rest_hours", "", "11", "", "", "", "Article 3: 11 hours of rest each day."),
              new ReadyRule(
                  "min_weekly_rest_hours",
                  "",
                  "35",
                  "",
                  "",
                  "",
                  "Article 5: 24 hours of rest each week, joined to the daily 11."),
              new ReadyRule(
                  "max_hours",
                  "",
                  String.valueOf(48 * 17),
                  "",
                  "",
                  "17 weeks",
                  "Articles 6 and 16: 48 hours a week on average, over at most four months. Breaks, annual leave and the limit on night work are not covered here."));
      case NIGHTS ->
          List.of(
              new ReadyRule(
                  "max_consecutive", NIGHT, "3", "30", "", "", "At most three nights in a row."),
              new ReadyRule(
                  "min_rest_after",
                  NIGHT,
                  "46",
                  "30",
                  MORNING + "|" + EVENING,
                  "",
                  "46 hours of rest between nights and day work."),
              new ReadyRule(
                  "max_shifts",
                  NIGHT,
                  "8",
                  "20",
                  "",
                  "4 weeks",
                  "At most eight nights in four weeks."));
      case WEEKENDS ->
          List.of(
              new ReadyRule(
                  "whole_weekends", "", "", "10", "", "", "All of a weekend, or none of it."),
              new ReadyRule(
                  "max_weekends", "", "2", "30", "", "4 weeks", "At most two weekends in four."));
    };
  }
}
