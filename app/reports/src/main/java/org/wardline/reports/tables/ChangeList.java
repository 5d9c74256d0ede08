package org.wardline.reports.tables;

import static org.wardline.reports.folder.Csv.key;

import java.util.ArrayList;
import java.util.List;
import org.wardline.planning.text.Words;
import org.wardline.reports.folder.Csv;
import org.wardline.reports.text.TextTable;
import org.wardline.reports.view.RevisionChanges;

/** Who must be told what after a plan has changed, for the screen and as a table. */
public final class ChangeList {
  private static final int MOST_ON_SCREEN = 12;

  private ChangeList() {}

  /** For a period that was planned anew, in which nearly everything may have changed. */
  public static List<String> rowsOrCounts(RevisionChanges changes) {
    if (changes.nurses().size() + changes.rides().size() <= MOST_ON_SCREEN) {
      return rows(changes);
    }
    return List.of(
        "Tell %s of %s, and the transport company of %s. They are listed in changes.csv."
            .formatted(
                Words.count(changes.people(), "nurse"),
                Words.count(changes.nurses().size(), "change"),
                Words.count(changes.rides().size(), "ride")));
  }

  public static List<String> rows(RevisionChanges changes) {
    TextTable nurses = new TextTable();
    for (RevisionChanges.ForNurse it : changes.nurses()) {
      nurses.row(
          " ", it.ward(), it.person().getId(), Words.name(it.person()), it.when(), it.sentence());
    }
    List<String> rows = new ArrayList<>();
    rows.add(
        changes.nurses().isEmpty()
            ? "No nurse need be told anything."
            : "Tell " + Words.count(changes.people(), "nurse") + ":");
    rows.addAll(nurses.rows());
    rows.add(
        changes.rides().isEmpty()
            ? "No vehicle changes."
            : "Tell the transport company of " + Words.count(changes.rides().size(), "ride") + ":");
    for (RevisionChanges.ForCompany it : changes.rides()) {
      rows.add(
          "   "
              + it.ride()
              + " is "
              + it.change()
              + (it.after().isEmpty() ? "" : ": " + it.after()));
    }
    return rows;
  }

  public static Csv table(RevisionChanges changes) {
    Csv csv = Csv.withHeadings("tell,ward,id,name,line,ride,date,shift,change,before,after");
    for (RevisionChanges.ForNurse it : changes.nurses()) {
      csv.row(
          "nurse",
          key(it.ward()),
          key(it.person().getId()),
          it.person().getName(),
          null,
          null,
          it.day(),
          key(it.shift()),
          it.change(),
          it.before(),
          it.after());
    }
    for (RevisionChanges.ForCompany it : changes.rides()) {
      csv.row(
          "transport",
          null,
          null,
          null,
          key(it.trip().getLine()),
          it.ride(),
          it.trip().getDay(),
          key(it.shift()),
          it.change(),
          it.before(),
          it.after());
    }
    return csv;
  }
}
