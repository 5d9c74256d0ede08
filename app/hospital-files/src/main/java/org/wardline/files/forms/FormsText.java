package org.wardline.files.forms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wardline.files.proposal.ProposedWard;
import org.wardline.planning.text.Shell;
import org.wardline.planning.text.Words;

/** Which workbooks were written or refreshed, and what to do next, as plain text. */
public final class FormsText {
  private FormsText() {}

  public static List<String> written(NewForms forms, List<RuleSet> sets) {
    List<String> rows = new ArrayList<>();
    forms.files().forEach(file -> rows.add("Wrote " + file));
    sets.forEach(set -> rows.add("The rules sheet has " + set.summary() + "."));
    if (!sets.isEmpty()) {
      rows.add(
          "These rules are "
              + RuleSet.CAUTION
              + ". Check them against your own law and agreements.");
    }
    return rows;
  }

  public static List<String> nextSteps(NewForms forms, Path folder) {
    List<String> rows = new ArrayList<>();
    rows.addAll(
        forms
            .proposal()
            .map(FormsText::proposed)
            .orElse(
                List.of(
                    "Replace the sample rows with your own, on the requests and history sheets too.")));
    rows.add("Then check them with:");
    rows.add("  wardline check " + Shell.word(folder) + " --week " + forms.firstDay());
    return rows;
  }

  public static List<String> refreshed(RefreshedForms forms) {
    List<String> rows = new ArrayList<>();
    forms.changed().forEach(file -> rows.add("Refreshed " + file));
    if (forms.unchanged() > 0) {
      rows.add(
          "The drop-downs of "
              + Words.count(forms.unchanged(), "workbook")
              + " were up to date already.");
    } else if (forms.changed().isEmpty()) {
      rows.add("No ward has a workbook from wardline init, so there are no drop-downs to refresh.");
    }
    return rows;
  }

  private static List<String> proposed(ProposedWard proposal) {
    List<String> rows = new ArrayList<>();
    rows.add("From the old roster, Wardline proposes:");
    proposal.findings().forEach(row -> rows.add("  " + row));
    if (!proposal.blanks().isEmpty()) {
      rows.add("Fill in what the roster does not say:");
      proposal.blanks().forEach(row -> rows.add("  " + row));
    }
    rows.add(
        "Correct the proposal, and add tasks, towns and rules. Leave and history were not copied.");
    return rows;
  }
}
