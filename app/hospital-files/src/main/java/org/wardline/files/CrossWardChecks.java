package org.wardline.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wardline.events.Person;
import org.wardline.files.hospital.RulesTable;
import org.wardline.files.table.Cell;
import org.wardline.files.table.FilePosition;
import org.wardline.files.value.Names;
import org.wardline.files.value.Spelling;
import org.wardline.files.value.Text;
import org.wardline.files.ward.StaffTable.Member;
import org.wardline.files.ward.WardFolder;

/** The checks that need every ward: one person in two of them, and rules that mean nobody. */
final class CrossWardChecks {
  private record Identity(String id, String name) {}

  private record Stranger(Cell cell, Names ownWard) {}

  private final Map<Identity, FilePosition> listed = new HashMap<>();
  private final Names groupsAndIds = new Names("a group or an id in any ward", "");
  private final List<Stranger> strangers = new ArrayList<>();

  void add(WardFolder folder) {
    Names own = folder.staff().groupsAndIds();
    own.all().forEach(groupsAndIds::intern);
    if (!own.isComplete()) {
      groupsAndIds.acceptAnything();
    }
    folder.rules().strangers(own).forEach(cell -> strangers.add(new Stranger(cell, own)));
    boolean told = false;
    for (Member member : folder.staff().members()) {
      Person person = member.person();
      FilePosition other =
          listed.putIfAbsent(
              new Identity(Text.fold(person.getId()), Text.fold(person.getName())),
              member.cell().position());
      if (other == null || other.file().equals(member.cell().position().file())) {
        continue;
      }
      String twice =
          "%s has the same id and name in %s, row %s."
              .formatted(Text.quote(person.getName()), other.file(), other.row());
      if (!isNamedAfterId(person)) {
        member
            .cell()
            .error(
                twice
                    + " One person cannot be rostered by two wards: keep one row, or give two"
                    + " people different ids.");
      } else if (!told) {
        member.cell().notice(twice + " Names that only repeat an id are taken as two people.");
        told = true;
      }
    }
  }

  /**
   * True of "n1" and "Nurse n1", and of "Nurse 1" with the id n01: they say nothing of who it is.
   */
  private static boolean isNamedAfterId(Person person) {
    String id = Text.fold(person.getId());
    String name = Text.fold(person.getName());
    String number = id.replaceAll("\\D", "").replaceFirst("^0+(?=.)", "");
    return name.equals(id)
        || (name.endsWith(" " + id) && (!number.isEmpty() || id.length() <= 2))
        || (!number.isEmpty() && name.matches("\\D*0*" + number));
  }

  /**
   * A group may be empty for a while, so a rule for it is an error only if it looks like a slip.
   */
  void checkRules(RulesTable hospitalRules) {
    for (Cell cell : hospitalRules.strangers(groupsAndIds)) {
      if (Spelling.slipFor(cell.text(), groupsAndIds.all()).isPresent()) {
        cell.optional(groupsAndIds::parse);
      } else {
        meansNobody(cell, "any ward", groupsAndIds);
      }
    }
    for (Stranger stranger : strangers) {
      Cell cell = stranger.cell();
      if (groupsAndIds.find(cell.text()).isEmpty()) {
        cell.optional(stranger.ownWard()::parse);
      } else {
        meansNobody(cell, "this ward", stranger.ownWard());
      }
    }
  }

  private static void meansNobody(Cell cell, String where, Names known) {
    cell.notice(
        "%s is not a group or an id in %s, so it means nobody.%s"
            .formatted(Text.quote(cell.text()), where, Spelling.hint(cell.text(), known.all())));
  }
}
