package org.wardline.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.files.hospital.AgencyTable;
import org.wardline.files.hospital.RulesTable;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.FilePosition;
import org.wardline.files.value.Names;
import org.wardline.files.value.Spelling;
import org.wardline.files.value.Text;
import org.wardline.files.ward.WardFolder;
import org.wardline.planning.text.Words;

/** The checks that need every ward: rules and agencies that fit none, and wards without rest. */
final class CrossWardChecks {
  private static final Set<String> RULES_ON_REST =
      Set.of("min_rest_hours", "min_rest_after", "min_weekly_rest_hours");

  private record UnknownInWard(Cell cell, Names ownWard) {}

  private final Names tasks = new Names("a task in any ward", "");
  private final Names groupsAndIds = new Names("a group or an id in any ward", "");
  private final List<UnknownInWard> unknownInWards = new ArrayList<>();

  void add(WardFolder folder) {
    Names own = folder.staff().groupsAndIds();
    own.all().forEach(groupsAndIds::intern);
    if (!own.isComplete()) {
      groupsAndIds.acceptAnything();
    }
    folder
        .rules()
        .unknownPeople(own)
        .forEach(cell -> unknownInWards.add(new UnknownInWard(cell, own)));
    folder.tasks().all().forEach(tasks::intern);
  }

  void checkAgencies(AgencyTable ofHospital) {
    for (Cell cell : ofHospital.unknownTasks(tasks)) {
      cell.notice(
          "%s is not a task in any ward, so nobody is hired for it.%s"
              .formatted(Text.quote(cell.text()), Spelling.hint(cell.text(), tasks.all())));
    }
  }

  static void checkRest(List<Ward> wards, Diagnostics diagnostics) {
    List<String> lacking =
        wards.stream()
            .filter(
                ward ->
                    ward.getRules().stream().map(Rule::getKind).noneMatch(RULES_ON_REST::contains))
            .map(Ward::getName)
            .toList();
    if (!lacking.isEmpty()) {
      diagnostics.notice(
          new FilePosition(RulesTable.LAYOUT.name()),
          "There is no rule on rest %s. Unless other rules prevent it, someone may be given one shift straight after another. Add a row such as min_rest_hours with the value 11."
              .formatted(
                  lacking.size() == wards.size() ? "in any ward" : "in " + Words.few(lacking)));
    }
  }

  /**
   * A group may be empty for a while, so a rule for it is an error only if it looks like a slip.
   */
  void checkRules(RulesTable hospitalRules) {
    for (Cell cell : hospitalRules.unknownPeople(groupsAndIds)) {
      if (Spelling.slipFor(cell.text(), groupsAndIds.all()).isPresent()) {
        cell.optional(groupsAndIds::parse);
      } else {
        meansNobody(cell, "any ward", groupsAndIds);
      }
    }
    for (UnknownInWard unknown : unknownInWards) {
      Cell cell = unknown.cell();
      if (!groupsAndIds.has(cell.text())) {
        cell.optional(unknown.ownWard()::parse);
      } else {
        meansNobody(cell, "this ward", unknown.ownWard());
      }
    }
  }

  private static void meansNobody(Cell cell, String where, Names known) {
    cell.notice(
        "%s is not a group or an id in %s, so it means nobody.%s"
            .formatted(Text.quote(cell.text()), where, Spelling.hint(cell.text(), known.all())));
  }
}
