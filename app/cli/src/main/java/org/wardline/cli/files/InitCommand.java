package org.wardline.cli.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.files.forms.FormsText;
import org.wardline.files.forms.NewForms;
import org.wardline.files.forms.RefreshedForms;
import org.wardline.files.forms.RuleSet;
import org.wardline.planning.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes workbooks to fill in, for a new hospital or for more wards of one that exists. */
@Command(
    name = "init",
    description = "Writes workbooks to fill in: a hospital's, and one for each ward.")
public final class InitCommand extends Subcommand {
  @Parameters(
      paramLabel = "HOSPITAL",
      description = "A new folder, or a hospital's to add wards to.")
  private Path folder;

  @Option(
      names = "--ward",
      paramLabel = "NAME",
      description = "A ward to make. Repeat it for more.")
  private List<String> wards = new ArrayList<>();

  @Option(
      names = "--week",
      paramLabel = "DATE",
      description = "The first day of the week to take requests for, or next (the default).")
  private String week = "next";

  @Option(
      names = "--rules",
      split = ",",
      paramLabel = "NAME",
      completionCandidates = RuleSets.class,
      description =
          "Ready rules for a new hospital, as "
              + RuleSet.CAUTION
              + ". Give one or more of: ${COMPLETION-CANDIDATES}.")
  private List<String> rules = new ArrayList<>();

  @Option(
      names = "--from-roster",
      paramLabel = "FILE",
      description = "A ward's old roster, to propose its staff, shifts, codes and demand from.")
  private Optional<Path> oldRoster = Optional.empty();

  @Option(
      names = "--refresh",
      description =
          "Only bring the drop-downs of the wards' workbooks up to date. What people typed stays.")
  private boolean refresh;

  /** The rule sets as the help lists them. */
  static final class RuleSets implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(RuleSet.values())
          .map(set -> set.word() + " (" + set.summary() + ")")
          .iterator();
    }
  }

  @Override
  public Integer call() {
    if (refresh) {
      refresh();
    } else {
      write();
    }
    return Exit.DONE;
  }

  private void refresh() {
    if (typedOptions() > 1) {
      throw new BadInputException(
          "--refresh is for all the wards, and takes no other option. Give it alone.");
    }
    screen().print(FormsText.refreshed(RefreshedForms.in(folder)));
  }

  private void write() {
    List<RuleSet> sets = rules.stream().map(RuleSet::named).distinct().toList();
    NewForms forms = NewForms.write(folder, wards, week, sets, oldRoster);
    screen().print(FormsText.written(forms, sets));
    forms.proposal().ifPresent(it -> errors().print(it.notices()));
    screen().print(FormsText.nextSteps(forms, folder));
  }
}
